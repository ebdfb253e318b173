// What opens under a device's row: why it is planned so, and the means to change that.
import { mdiChevronDown, mdiChevronUp } from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { runReason, sunStory } from "../details";
import type { Scene } from "../scene";
import {
  batteryFacts,
  explained,
  isOpen,
  lastingRestriction,
  mayRunNow,
  presentRun,
  skipLabel,
} from "../story";
import type { Appliance, Battery, Button, Zone } from "../types";
import { legionellaText, modelText, zoneFacts } from "../zones";
import { deviceControls } from "./device_controls";
import { clockOptions, homeZoneNote, submitted } from "./forms";
import { icon } from "./icon";

const OVERRIDE_HOURS = [0.5, 1, 2, 4, 8, 24];
// Kinds of appliance whose every run ends by the ready-by time.
const WITHOUT_WINDOWS = ["car", "plug", "connected"];

export function drawerButton(scene: Scene, { id, name }: Appliance | Battery | Zone) {
  const open = scene.opened === id;
  const label = scene.format.say(scene.shows("controls") ? "more" : "details");
  return html`<button
    class="round quiet"
    title=${label}
    aria-label="${label}: ${name}"
    aria-expanded=${open}
    @click=${() => scene.toggle(id)}
  >${icon(open ? mdiChevronUp : mdiChevronDown)}</button>`;
}

function drawer(
  scene: Scene,
  { id, name }: { id: string; name: string },
  texts: unknown[],
  controls: unknown,
): TemplateResult {
  return html`<div class="drawer" role="group" aria-label=${name}>
    ${texts.filter(Boolean).map((text) => html`<p>${text}</p>`)}
    ${scene.shows("controls") ? html`<div class="controls">${controls}</div>` : nothing}
    ${scene.shows("controls") ? deviceControls(scene, id) : nothing}
  </div>`;
}

/** Nothing, where the user may not operate that entity. */
export function actionButton(scene: Scene, action: string, entity: string | null, label: string) {
  return entity && scene.shows("controls")
    ? html`<button @click=${() => scene.act(action, { entity_id: entity })}>${label}</button>`
    : nothing;
}

const facts = (pairs: [string, string][]) =>
  pairs.map(([label, value]) => html`<span class="fact">${label} <b>${value}</b></span> `);

/** Why nothing is sent to a device. */
function adviceNote({ format, plan }: Scene, commandable: boolean): string {
  if (!commandable) return format.say("advice_nothing_to_command");
  return format.say(plan.home.control ? "advice_device_off" : "advice_home_off");
}

function readyByForm({ format, act }: Scene, { entities, ready_by, kind }: Appliance) {
  if (!(entities.ready_by && ready_by)) return nothing;
  const { say } = format;
  const set = submitted((fields) =>
    act("time.set_value", { entity_id: entities.ready_by, time: fields.get("time") }),
  );
  const options = clockOptions(format, ready_by);
  return html`<form @submit=${set}>
    <label>${say("ready_by")}${homeZoneNote(format)} ${keyed(ready_by, html`<select name="time">${options}</select>`)}</label>
    <button>${say("set")}</button>
    ${WITHOUT_WINDOWS.includes(kind) ? nothing : html`<small>${say("ready_by_help")}</small>`}
  </form>`;
}

export function applianceDrawer(scene: Scene, appliance: Appliance) {
  if (scene.opened !== appliance.id) return nothing;
  const { format, now } = scene;
  const { say } = format;
  const { entities, switched, run_state } = appliance;
  const run = presentRun(appliance);
  const press = (button: Button, label = say(button)) =>
    actionButton(scene, "button.press", entities[button], label);
  const skip = skipLabel(appliance, format, now);
  const ended = appliance.runs.filter((each) => !isOpen(each) && each.state === run_state).at(-1);
  const resting =
    appliance.reason?.key === "run_away" && !ended ? format.reason(appliance.reason, now) : null;
  const texts = [
    appliance.guest && say("guest"),
    appliance.scheduled_elsewhere
      ? say("scheduled_elsewhere")
      : appliance.advice && adviceNote(scene, switched),
    ended && runReason(scene, ended),
    ended && sunStory(scene, ended),
    run ? runReason(scene, run) : (resting ?? say("no_run")),
    run && sunStory(scene, run),
  ];
  // Skipping a machine's wait is the same as running it now.
  const startable =
    mayRunNow(appliance) && run?.state !== "running" && appliance.skip_effect !== "starts_machine";
  return drawer(scene, appliance, texts, [
    switched && !appliance.control
      ? actionButton(scene, "switch.turn_on", entities.control, say("take_device_control"))
      : nothing,
    startable ? press("run_now", say(appliance.advice ? "advise_now" : "run_now")) : nothing,
    skip ? press("skip", skip) : nothing,
    appliance.undo_run ? press("undo_skip") : nothing,
    appliance.may_claim ? press("plugged_in") : nothing,
    run || appliance.kind === "heating" || appliance.scheduled_elsewhere
      ? nothing
      : press("request"),
    appliance.scheduled_elsewhere ? nothing : readyByForm(scene, appliance),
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
    <button>${say(battery.advice ? "override_advice" : "override")}</button>
  </form>`;
  const back = html`<button @click=${() => override({ mode: "none" })}>${say("back_to_plan")}</button>`;
  const { reason, advice } = battery;
  const texts = [
    facts(batteryFacts(battery, format)),
    advice && !battery.testing && adviceNote(scene, battery.driven),
    // A lasting restriction already stands above the drawer.
    reason && !lastingRestriction(battery) && explained(reason, advice, format, now),
  ];
  const controls = battery.entity ? [form, battery.override ? back : nothing] : nothing;
  return drawer(scene, battery, texts, controls);
}

export function zoneDrawer(scene: Scene, zone: Zone) {
  if (scene.opened !== zone.id) return nothing;
  const { format, now } = scene;
  const { reason, summary, advice } = zone;
  const texts = [
    facts(zoneFacts(zone, format)),
    advice && adviceNote(scene, true),
    reason && explained(reason, advice, format, now),
    summary && format.say("over_the_plan", { text: format.reason(summary, now) }),
    modelText(zone, format),
    legionellaText(zone, format, now),
  ];
  const label = format.say("take_device_control");
  const takeControl = actionButton(scene, "switch.turn_on", zone.entity, label);
  return drawer(scene, zone, texts, zone.control ? nothing : takeControl);
}
