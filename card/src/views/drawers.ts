// What opens under a device's row: why it is planned so, and the means to change that.
import { mdiChevronDown, mdiChevronUp } from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Scene } from "../scene";
import { currentRun, skipWord } from "../story";
import { type Appliance, type Battery, SLOT } from "../types";
import type { Word } from "../words";
import { icon } from "./icon";

const OVERRIDE_HOURS = [0.5, 1, 2, 4, 8, 24];
const QUARTERS = Array.from({ length: 96 }, (_, index) =>
  new Date(index * SLOT).toISOString().slice(11, 16),
);
// Kinds of appliance whose every run ends by the ready-by time.
const WITHOUT_WINDOWS = ["car", "plug", "connected"];

export function drawerButton(scene: Scene, { id, name }: Appliance | Battery) {
  if (!scene.shows("controls")) return nothing;
  const open = scene.opened === id;
  const label = scene.format.say("more");
  return html`<button
    class="round quiet"
    title=${label}
    aria-label="${label}: ${name}"
    aria-expanded=${open}
    @click=${() => scene.toggle(id)}
  >${icon(open ? mdiChevronUp : mdiChevronDown)}</button>`;
}

function drawer(name: string, text: string, controls: unknown): TemplateResult {
  return html`<div class="drawer" role="group" aria-label=${name}>
    ${text ? html`<p>${text}</p>` : nothing}
    <div class="controls">${controls}</div>
  </div>`;
}

function submitted(send: (fields: FormData) => void) {
  return (event: SubmitEvent) => {
    event.preventDefault();
    send(new FormData(event.target as HTMLFormElement));
  };
}

/** A list, since a time field would follow the browser's 12 or 24 hours and not the profile's. */
function readyByForm({ format, act }: Scene, { entities, ready_by, kind }: Appliance) {
  if (!(entities.ready_by && ready_by)) return nothing;
  const { say } = format;
  const set = submitted((fields) =>
    act("time.set_value", { entity_id: entities.ready_by, time: fields.get("time") }),
  );
  // The setting is on the home's clock, whichever one the user looks at.
  const zone = format.zone === format.homeZone ? "" : ` (${format.homeZone})`;
  const options = [...new Set([...QUARTERS, ready_by])]
    .sort()
    .map(
      (time) =>
        html`<option value=${time} ?selected=${time === ready_by}>${format.clock(time)}</option>`,
    );
  return html`<form @submit=${set}>
    <label>${say("ready_by")}${zone} ${keyed(ready_by, html`<select name="time">${options}</select>`)}</label>
    <button>${say("set")}</button>
    ${WITHOUT_WINDOWS.includes(kind) ? nothing : html`<small>${say("ready_by_help")}</small>`}
  </form>`;
}

export function applianceDrawer(scene: Scene, appliance: Appliance) {
  if (scene.opened !== appliance.id) return nothing;
  const { format, now } = scene;
  const { entities } = appliance;
  const run = currentRun(appliance);
  const press = (button: "request" | "run_now" | "skip", word: Word = button) =>
    entities[button]
      ? html`<button @click=${() => scene.act("button.press", { entity_id: entities[button] })}>${format.say(word)}</button>`
      : nothing;
  const skip = skipWord(appliance);
  const why = run?.reason ? format.reason(run.reason, now) : "";
  return drawer(appliance.name, run ? why : format.say("no_run"), [
    run?.state === "running" ? nothing : press("run_now"),
    skip ? press("skip", skip) : nothing,
    run ? nothing : press("request"),
    readyByForm(scene, appliance),
  ]);
}

export function batteryDrawer(scene: Scene, battery: Battery) {
  if (scene.opened !== battery.id) return nothing;
  const { format, now } = scene;
  const { say } = format;
  const override = (data: object) =>
    scene.act("spotplan.override_battery", { entity_id: battery.entity, ...data });
  const apply = submitted((fields) =>
    override({ mode: fields.get("mode"), duration: { minutes: Number(fields.get("hours")) * 60 } }),
  );
  const chosen = battery.override?.mode ?? "charge";
  const form = html`<form @submit=${apply}>
    <label>
      ${say("mode")}
      <select name="mode">
        ${battery.modes.map(
          (mode) =>
            html`<option value=${mode} ?selected=${mode === chosen}>${say(`mode_${mode}`)}</option>`,
        )}
      </select>
    </label>
    <label>
      ${say("duration")}
      <select name="hours">
        ${OVERRIDE_HOURS.map(
          (hours) =>
            html`<option value=${hours} ?selected=${hours === 1}>${format.number(hours, 1)} h</option>`,
        )}
      </select>
    </label>
    <button>${say("override")}</button>
  </form>`;
  const back = html`<button @click=${() => override({ mode: "none" })}>${say("back_to_plan")}</button>`;
  const why = battery.reason ? format.reason(battery.reason, now) : "";
  return drawer(
    battery.name,
    why,
    battery.entity ? [form, battery.override ? back : nothing] : nothing,
  );
}
