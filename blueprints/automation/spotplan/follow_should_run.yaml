blueprint:
  name: "Spotplan: follow the plan with any device"
  description: >-
    Turns anything on and off with an appliance's "Should run" sensor. Meant for an appliance that
    is set up without a switch. Never use it for a cooker, or for anything else that must not start
    unattended. It follows the plan also while Spotplan's control is off.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    should_run:
      name: Appliance
      description: The appliance's "Should run" sensor.
      selector:
        entity:
          filter:
            integration: spotplan
            domain: binary_sensor
            device:
              model: Appliance
    target:
      name: Turn on and off
      description: Switches, lights, fans, or whatever else can be turned on and off.
      default: {}
      selector:
        target:
    start_actions:
      name: Further actions at the start
      default: []
      selector:
        action:
    stop_actions:
      name: Further actions at the end
      default: []
      selector:
        action:

mode: queued

triggers:
  - trigger: state
    entity_id: !input should_run
    to: ["on", "off"]
  - trigger: homeassistant
    event: start

variables:
  should_run: !input should_run
  target: !input target
  wanted: "{{ trigger.to_state.state if trigger.platform == 'state' else states(should_run) }}"

conditions:
  - "{{ wanted in ['on', 'off'] }}"

actions:
  - if: "{{ target | count > 0 }}"
    then:
      - action: "homeassistant.turn_{{ wanted }}"
        target: "{{ target }}"
  # After a restart or reload the target is brought in line, but no programme is started twice.
  - condition: template
    value_template: >-
      {{ trigger.platform == 'state' and trigger.from_state is not none
         and trigger.from_state.state in ['on', 'off'] }}
  - if: "{{ wanted == 'on' }}"
    then: !input start_actions
    else: !input stop_actions
