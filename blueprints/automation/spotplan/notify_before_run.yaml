blueprint:
  name: "Spotplan: notify before a run"
  description: >-
    Tells a phone shortly before an appliance starts, or before the best time to start it yourself,
    with buttons to run it now or skip it. The notification goes away when the run starts or is
    skipped.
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
            device:
              model: Appliance
    phone:
      name: Phone
      description: A device with the Home Assistant companion app.
      selector:
        device:
          filter:
            integration: mobile_app
    message:
      name: Message
      description: >-
        May use `name`, `start` (a date and time), `cost`, which can be none, and `advice`, which
        is true if Spotplan will not start it.
      default: >-
        {% set time = as_timestamp(start) | timestamp_custom('%H:%M') -%}
        {% if advice %}The best time to start {{ name }} is {{ time }}.
        {%- else %}{{ name }} starts at {{ time }}.{% endif %}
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
              # Android reads HTML in a message, and iOS would show its escapes.
              name: "{{ device_name(run_event) | replace('<', '‹') | replace('>', '›') }}"
              advice: "{{ trigger.to_state.attributes.get('advice', false) }}"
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
