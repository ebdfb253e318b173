// A room's or a tank's row: its temperature within its band, above bars of its planned power.
import { mdiHomeThermometerOutline, mdiWaterThermometerOutline } from "@mdi/js";
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Scene } from "../scene";
import type { Zone, ZoneSlot } from "../types";
import { wishes } from "../views/device_controls";
import { drawerButton, zoneDrawer } from "../views/drawers";
import { icon } from "../views/icon";
import { zoneStatus } from "../zones";
import { key, place, row, rules } from "./row";
import { band, curve, type Read, scaleAround, steps, valuesOf } from "./shapes";

const TEMPERATURE_PX = 76;
const POWER_PX = 16;
const LEAST_SPAN_K = 3;

export function zoneRow(scene: Scene, zone: Zone): TemplateResult {
  const { axis, format, now } = scene;
  const { say } = format;
  const part =
    (name: Exclude<keyof ZoneSlot, "reason">): Read =>
    (slot) =>
      slot.zones?.[zone.id]?.[name];
  const shown =
    (name: Exclude<keyof ZoneSlot, "reason" | "power_w">): Read =>
    (slot) => {
      const celsius = part(name)(slot);
      return celsius == null ? null : format.inUsersUnit(celsius);
    };
  const reads = [shown("measured_c"), shown("planned_c"), shown("min_c"), shown("max_c")] as const;
  const [measured, planned, low, high] = reads;
  const present = zone.temperature_c == null ? [] : [format.inUsersUnit(zone.temperature_c)];
  const values = [...reads.flatMap((read) => valuesOf(axis.slots, read)), ...present];
  const scale = scaleAround(values, TEMPERATURE_PX, LEAST_SPAN_K);

  const mostW = Math.max(0, ...valuesOf(axis.slots, part("power_w")));
  const floor = TEMPERATURE_PX + POWER_PX - 2;
  const bars = { y: (watts: number) => floor - (watts / (mostW || 1)) * (POWER_PX - 2), ticks: [] };
  const course = curve(axis, scale, planned, 1).line;
  const comfort = band(axis, scale, low, high);
  const plannedWord = zone.advice ? "advised" : "kind_planned";
  const quiet = (scene.plan.controls?.[zone.id]?.quiet ?? []).filter((period) =>
    axis.overlaps(...period),
  );
  return html`${row(scene, {
    kind: "panel",
    height: TEMPERATURE_PX + POWER_PX,
    label: html`<span class="device ${zone.working ? "running" : ""}">
        ${icon(zone.kind === "tank" ? mdiWaterThermometerOutline : mdiHomeThermometerOutline)}
        <span class="name" title=${zone.name}>${zone.name}</span>
        <span class="status">${zoneStatus(zone, format)}${wishes(scene, zone.id)}</span>
      </span>
      <span class="keys modes">
        ${key("measured", say("kind_measured"))}
        ${course ? key("foreseen", say(zone.kind === "tank" ? `${plannedWord}_mean` : plannedWord)) : nothing}
        ${comfort ? key("band", say("band")) : nothing}
        ${mostW ? key("heat", `≤ ${format.power(mostW)}`) : nothing}
      </span>`,
    drawing: svg`<path class="band" d=${comfort} />
      ${rules(scene, scale, (tick) => `${format.number(tick, 1)}°`)}
      <path class="heat area" d=${steps(axis, bars, part("power_w")).area} />
      <path class="foreseen line" d=${course} />
      <path class="measured line" d=${curve(axis, scale, measured, 0.5).line} />
      ${present.map((value) => svg`<circle class="measured" r="3.5" cx=${axis.x(now)} cy=${scale.y(value)} />`)}`,
    overlay: quiet.map((period) => html`<i class="hush low" style=${place(scene, ...period)}></i>`),
    buttons: drawerButton(scene, zone),
  })}${zoneDrawer(scene, zone)}`;
}
