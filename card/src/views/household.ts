// The controls for the whole home: a time away, an import limit and a price event.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fieldTime } from "../arrangements";
import type { Scene } from "../scene";
import { type Arrangement, HOUR } from "../types";
import { homeZoneNote, submitted } from "./forms";
import { icon } from "./icon";
import { ARRANGEMENT_ICONS, mayArrange } from "./in_force";

type Kind = Arrangement["kind"];

const drawerId = (kind: Kind) => `home/${kind}`;
const nextHour = (now: number) => Math.ceil(now / HOUR) * HOUR;

function timeField({ format }: Scene, name: string, label: string, time?: number) {
  return html`<label>
    ${label}${homeZoneNote(format)}
    <input type="datetime-local" name=${name} ?required=${name === "end"}
      value=${time ? fieldTime(time, format.homeZone) : ""} />
  </label>`;
}

const numberField = (name: string, label: string, least?: number) =>
  html`<label>
    ${label}
    <input type="number" step="any" name=${name} min=${least ?? nothing} ?required=${least != null} />
  </label>`;

const tick = (name: string, label: string) =>
  html`<label class="tick"><input type="checkbox" name=${name} />${label}</label>`;

/** It closes once the action has gone through; a refusal leaves what was typed. */
function form(
  scene: Scene,
  kind: Kind,
  action: string,
  parts: unknown[],
  more: (fields: FormData) => object = () => ({}),
): TemplateResult {
  const send = submitted((fields) => {
    const times = ["start", "end", "until"].filter((name) => fields.get(name));
    const data = {
      config_entry_id: scene.plan.home.arranged.entry_id,
      ...Object.fromEntries(times.map((name) => [name, fields.get(name)])),
      ...more(fields),
    };
    scene.hass.callService("spotplan", action, data).then(
      () => scene.toggle(drawerId(kind)),
      // Home Assistant itself shows the refusal.
      () => {},
    );
  });
  const { say } = scene.format;
  return html`<form class="drawer arrange" aria-label=${say(`arrange_${kind}`)} @submit=${send}>
    <p>${say(`help_${kind}`)}</p>
    ${parts}
    <button>${say("set")}</button>
  </form>`;
}

function carryOn(scene: Scene) {
  const { devices } = scene.plan.home.arranged;
  if (!devices.length) return nothing;
  return html`<fieldset>
    <legend>${scene.format.say("carry_on")}</legend>
    ${devices.map(
      ({ name, carry_on, entity }) => html`<label class="tick">
        <input type="checkbox" .checked=${live(carry_on)} ?disabled=${!entity}
          @change=${() => scene.act(carry_on ? "switch.turn_off" : "switch.turn_on", { entity_id: entity })} />
        ${name}
      </label>`,
    )}
  </fieldset>`;
}

const FORMS: Record<Kind, (scene: Scene) => TemplateResult> = {
  away(scene) {
    const { say } = scene.format;
    return form(scene, "away", "set_away", [
      timeField(scene, "start", say("from_or_now")),
      timeField(scene, "until", say("back_at")),
      carryOn(scene),
    ]);
  },
  import_limit(scene) {
    const { say } = scene.format;
    const parts = [
      timeField(scene, "start", say("from_or_now")),
      timeField(scene, "end", say("end_field"), nextHour(scene.now) + HOUR),
      numberField("power_kw", say("limit_kw"), 0),
      tick("devices_only", say("devices_only")),
    ];
    return form(scene, "import_limit", "limit_import", parts, (fields) => ({
      power_w: Math.round(Number(fields.get("power_kw")) * 1000),
      devices_only: fields.has("devices_only"),
    }));
  },
  price_event(scene) {
    const { say, currency } = scene.format;
    const parts = [
      timeField(scene, "start", say("from_or_now"), nextHour(scene.now)),
      timeField(scene, "end", say("end_field"), nextHour(scene.now) + HOUR),
      numberField("import_change", say("import_change", { currency })),
      numberField("export_change", say("export_change", { currency })),
      tick("free", say("import_free")),
    ];
    return form(scene, "price_event", "add_price_event", parts, (fields) => ({
      import_change: Number(fields.get("import_change")),
      export_change: Number(fields.get("export_change")),
      free: fields.has("free"),
    }));
  },
};

export function household(scene: Scene) {
  if (!mayArrange(scene)) return nothing;
  const kinds = Object.keys(FORMS) as Kind[];
  const opened = kinds.find((kind) => scene.opened === drawerId(kind));
  return html`<div class="household">
      ${kinds.map(
        (kind) =>
          html`<button aria-expanded=${kind === opened} @click=${() => scene.toggle(drawerId(kind))}>
            ${icon(ARRANGEMENT_ICONS[kind])}${scene.format.say(`arrange_${kind}`)}
          </button>`,
      )}
    </div>
    ${kinds.map((kind) => (kind === opened ? FORMS[kind](scene) : nothing))}`;
}
