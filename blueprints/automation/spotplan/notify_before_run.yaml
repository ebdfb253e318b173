blueprint:
  name: "Spotplan: notify before a run"
  description: >-
    Tells a phone shortly before an appliance starts, with buttons to run it now or skip it.
    The notification goes away when the run starts or is skipped.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    run_event:
      name: Appliance
      description: The appliance's "Run" event entity.
      selector:
        entity:
          filter:
            integration: spotplan
            domain: event
    phone:
      name: Phone
      description: A device with the Home Assistant companion app.
      selector:
        device:
          filter:
            integration: mobile_app
    message:
      name: Message
      description: May use `name`, `start` (a date and time) and `cost`, which can be none.
      default: "{{ name }} starts at {{ as_timestamp(start) | timestamp_custom('%H:%M') }}."
      selector:
        template:
    run_now_label:
      name: Label of the "run now" button
      default: Run now
      selector:
        text:
    skip_label:
      name: Label of the "skip" button
      default: Skip
      selector:
        text:

# Every event and every button is a trigger of its own, with no waiting in between, so the buttons
# still work after a restart.
mode: queued

triggers:
  - id: run
    trigger: state
    entity_id: !input run_event
    not_to: [unavailable, unknown]
    not_from: unavailable
  - id: button
    trigger: event
    event_type: mobile_app_notification_action

variables:
  run_event: !input run_event
  tag: "spotplan_{{ device_id(run_event) }}"
  # The buttons name their run, so that an old notification cannot skip a later one.
  subject: "{{ tag }}_{{ state_attr(run_event, 'upcoming') }}"
  is_upcoming: "{{ state_attr(run_event, 'upcoming') is not none }}"

actions:
  - choose:
      - conditions:
          - condition: trigger
            id: run
          - "{{ trigger.to_state.attributes.event_type == 'upcoming' }}"
        sequence:
          - variables:
              name: "{{ device_name(run_event) }}"
              start: "{{ trigger.to_state.attributes.start }}"
              cost: "{{ trigger.to_state.attributes.get('cost') }}"
          - domain: mobile_app
            type: notify
            device_id: !input phone
            message: !input message
            data:
              tag: "{{ tag }}"
              actions:
                - action: "run_now_{{ subject }}"
                  title: !input run_now_label
                - action: "skip_{{ subject }}"
                  title: !input skip_label

      - conditions:
          - condition: trigger
            id: run
          - "{{ trigger.from_state is not none and 'upcoming' in trigger.from_state.attributes }}"
          - "{{ 'upcoming' not in trigger.to_state.attributes }}"
        sequence:
          - domain: mobile_app
            type: notify
            device_id: !input phone
            message: clear_notification
            data:
              tag: "{{ tag }}"

      - conditions:
          - condition: trigger
            id: button
          - "{{ is_upcoming and trigger.event.data.get('action') == 'run_now_' ~ subject }}"
        sequence:
          - action: spotplan.run_now
            target:
              entity_id: !input run_event

      - conditions:
          - condition: trigger
            id: button
          - "{{ is_upcoming and trigger.event.data.get('action') == 'skip_' ~ subject }}"
        sequence:
          - action: spotplan.skip
            target:
              entity_id: !input run_event
