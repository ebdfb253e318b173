// What opens under a device's row: why it is planned so, and the means to change that.
import { mdiChevronDown, mdiChevronUp } from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import type { Scene } from "../scene";
import { currentRun } from "../story";
import type { Appliance, Battery } from "../types";
import { icon } from "./icon";

const OVERRIDE_HOURS = [0.5, 1, 2, 4, 8, 24];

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

export function applianceDrawer(scene: Scene, appliance: Appliance) {
  if (scene.opened !== appliance.id) return nothing;
  const { format, now } = scene;
  const { say } = format;
  const { entities } = appliance;
  const run = currentRun(appliance);
  const press = (word: "request" | "run_now" | "skip") =>
    entities[word]
      ? html`<button @click=${() => scene.act("button.press", { entity_id: entities[word] })}>${say(word)}</button>`
      : nothing;
  const setReadyBy = submitted((fields) =>
    scene.act("time.set_value", { entity_id: entities.ready_by, time: fields.get("time") }),
  );
  // The setting is on the home's clock, whichever one the user looks at.
  const zone = format.zone === format.homeZone ? "" : ` (${format.homeZone})`;
  const readyBy = html`<form @submit=${setReadyBy}>
    <label>
      ${say("ready_by")}${zone}
      <input name="time" type="time" required .value=${appliance.ready_by ?? ""} />
    </label>
    <button>${say("set")}</button>
  </form>`;
  const why = run?.reason ? format.reason(run.reason, now) : "";
  return drawer(appliance.name, run ? why : say("no_run"), [
    run?.state === "running" ? nothing : press("run_now"),
    press(run ? "skip" : "request"),
    entities.ready_by ? readyBy : nothing,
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
