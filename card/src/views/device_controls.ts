// A device's boost, target, quiet hours and settings, as rows in its drawer.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Scene } from "../scene";
import { type Controls, HOUR, type QuietHours, type Setting } from "../types";
import { clockOptions, homeZoneNote, submitted } from "./forms";

const BOOST_HOURS = [0.25, 0.5, 1, 2, 4, 8];
const TARGET_PERCENTS = Array.from({ length: 19 }, (_, index) => 100 - 5 * index);
const TARGET_DAYS = 14;
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const A_MONDAY = Date.UTC(2024, 0, 1);

type Send = (action: string, data?: object) => void;

const line = (text: string, button: string, press: () => void) =>
  html`<div class="line"><b>${text}</b><button aria-label="${button}: ${text}" @click=${press}>${button}</button></div>`;

function boost({ format, now }: Scene, { boost_until, gets_hot }: Controls, send: Send) {
  const { say } = format;
  if (boost_until) {
    const text = say("boost_until", { time: format.when(boost_until, now) });
    return line(text, say("end_boost"), () => send("end_boost"));
  }
  const start = submitted((fields) =>
    send("boost", fields.get("hours") ? { minutes: Number(fields.get("hours")) * 60 } : {}),
  );
  return html`<form @submit=${start}>
    <select name="hours" aria-label=${say("boost_length")}>
      ${gets_hot ? html`<option value="">${say("boost_usual")}</option>` : nothing}
      ${BOOST_HOURS.map(
        (hours) =>
          html`<option value=${hours} ?selected=${hours === 1 && !gets_hot}>${hours < 1 ? `${hours * 60} min` : `${hours} h`}</option>`,
      )}
    </select>
    <button>${say("boost")}</button>
  </form>`;
}

/** The home's next days, each as its date and its name. */
function days({ format, now }: Scene): [value: string, label: string][] {
  const today = Date.parse(
    new Intl.DateTimeFormat("sv", { timeZone: format.homeZone }).format(now),
  );
  const named = new Intl.DateTimeFormat(format.language, {
    timeZone: "UTC",
    weekday: "short",
    day: "numeric",
    month: "short",
  });
  return Array.from({ length: TARGET_DAYS + 1 }, (_, index) => {
    const day = new Date(today + index * 24 * HOUR);
    return [day.toISOString().slice(0, 10), named.format(day)];
  });
}

export const targetText = (
  { format, now }: Scene,
  { percent, by }: NonNullable<Controls["target"]>,
) => format.say("target_by", { percent: format.percent(percent), time: format.when(by, now) });

function target(scene: Scene, controls: Controls, send: Send) {
  const { format } = scene;
  const { say } = format;
  if (controls.target) {
    return line(targetText(scene, controls.target), say("clear_target"), () =>
      send("clear_target"),
    );
  }
  const set = submitted((fields) =>
    send("set_target", {
      percent: Number(fields.get("percent")),
      by: `${fields.get("day")} ${fields.get("time")}`,
    }),
  );
  return html`<form @submit=${set}>
    <small class="title">${say("target_form")}${homeZoneNote(format)}</small>
    <select name="percent" aria-label=${say("target_level")}>
      ${TARGET_PERCENTS.map((each) => html`<option value=${each}>${format.percent(each)}</option>`)}
    </select>
    <select name="day" aria-label=${say("target_day")}>
      ${days(scene).map(
        ([value, label], index) =>
          html`<option value=${value} ?selected=${index === 1}>${label}</option>`,
      )}
    </select>
    <select name="time" aria-label=${say("target_time")}>${clockOptions(format, "07:00")}</select>
    <button>${say("set_target")}</button>
  </form>`;
}

function quietHours({ format }: Scene, rows: QuietHours[], send: Send) {
  const { say } = format;
  const store = (quiet_hours: object[]) => send("set_quiet_hours", { quiet_hours });
  const weekday = new Intl.DateTimeFormat(format.language, { timeZone: "UTC", weekday: "short" });
  const text = ({ start, end, days }: QuietHours) =>
    [
      say("quiet_from", { start: format.clock(start), end: format.clock(end) }),
      ...days.map((day) => weekday.format(A_MONDAY + WEEKDAYS.indexOf(day) * 24 * HOUR)),
    ].join(", ");
  const add = submitted((fields) => {
    const row = { start: fields.get("start"), end: fields.get("end") };
    const same = (each: QuietHours) => each.start === row.start && each.end === row.end;
    store([...rows.filter((each) => !same(each)), row]);
  });
  return [
    rows.map((row) =>
      line(text(row), say("remove"), () => store(rows.filter((each) => each !== row))),
    ),
    html`<form @submit=${add}>
      <small class="title">${say("quiet_hours")}${homeZoneNote(format)}</small>
      <select name="start" aria-label=${say("quiet_start")}>${clockOptions(format, "22:00")}</select>
      –
      <select name="end" aria-label=${say("quiet_end")}>${clockOptions(format, "07:00")}</select>
      <button aria-label="${say("add")}: ${say("quiet_hours")}">${say("add")}</button>
    </form>`,
  ];
}

function settingField({ hass, format, act }: Scene, setting: Setting): TemplateResult {
  const { entity, domain, key } = setting;
  /** What is refused goes back to the stored value. */
  const change =
    (action: (field: HTMLInputElement) => [string, object]) => async (event: Event) => {
      const field = event.target as HTMLInputElement;
      const [name, data] = action(field);
      if (!(await act(`${domain}.${name}`, { entity_id: entity, ...data }))) {
        field.form?.reset();
        field.dispatchEvent(new Event("input"));
      }
    };
  if (setting.domain === "switch") {
    const flip = change(({ checked }) => [checked ? "turn_on" : "turn_off", {}]);
    return html`<input type="checkbox" role="switch" ?checked=${setting.value} ?disabled=${!entity} @change=${flip}>`;
  }
  if (setting.domain === "select") {
    const name = (option: string) =>
      hass.localize(`component.spotplan.entity.select.${key}.state.${option}`) || option;
    return html`<select ?disabled=${!entity} @change=${change(({ value }) => ["select_option", { option: value }])}>
      ${setting.options.map(
        (each) =>
          html`<option value=${each} ?selected=${each === setting.value}>${name(each)}</option>`,
      )}
    </select>`;
  }
  const { min, max, step, unit, slider, value } = setting;
  const shown = (number: number | null) =>
    [slider && number != null && format.number(number, 2), unit].filter(Boolean).join("\u00a0");
  // Lit keeps away from the text, as the slider writes to it too.
  const show = ({ target }: Event) => {
    const field = target as HTMLInputElement;
    field.nextElementSibling?.setAttribute("data-text", shown(field.valueAsNumber));
  };
  return html`<input
    type=${slider ? "range" : "number"}
    min=${min}
    max=${max}
    step=${step}
    value=${value ?? ""}
    ?disabled=${!entity}
    @input=${show}
    @change=${change((field) => ["set_value", { value: field.value }])}
  ><span class="amount" aria-hidden="true" data-text=${shown(value)}></span>`;
}

function settingRow(scene: Scene, setting: Setting): TemplateResult {
  const { domain, key, value } = setting;
  const name = scene.hass.localize(`component.spotplan.entity.${domain}.${key}.name`) || key;
  return html`<form class="setting" @submit=${submitted(() => {})}>
    <label><span>${name}</span>${keyed(value, settingField(scene, setting))}</label>
  </form>`;
}

export function deviceControls(scene: Scene, deviceId: string) {
  const controls = scene.plan.controls?.[deviceId];
  if (!controls?.entity) return nothing;
  const send: Send = (action, data) =>
    scene.act(`spotplan.${action}`, { entity_id: controls.entity, ...data });
  const parts = [
    controls.can_boost && boost(scene, controls, send),
    controls.takes_target && target(scene, controls, send),
    controls.settings.length && controls.settings.map((each) => settingRow(scene, each)),
    controls.quiet_hours && quietHours(scene, controls.quiet_hours, send),
  ];
  return parts.filter(Boolean).map((part) => html`<div class="part">${part}</div>`);
}

/** What is in force for a device, for beside its name. */
export function wishes(scene: Scene, deviceId: string): string {
  const { boost_until, target } = scene.plan.controls?.[deviceId] ?? {};
  const parts = [boost_until && scene.format.say("boosted"), target && targetText(scene, target)];
  return parts.map((part) => (part ? ` · ${part}` : "")).join("");
}
