// A battery's row: its level, above a strip of its modes.
import { mdiHomeBatteryOutline } from "@mdi/js";
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Scene } from "../scene";
import { batteryStatus, lastingRestriction, stretches } from "../story";
import type { Battery } from "../types";
import { wishes } from "../views/device_controls";
import { batteryDrawer, drawerButton } from "../views/drawers";
import { icon } from "../views/icon";
import { key, place, row, rules } from "./row";
import { curve, scaleFor } from "./shapes";

const LEVEL_PX = 76;
const STRIP_PX = 18;

export function batteryRow(scene: Scene, battery: Battery): TemplateResult {
  const { axis, format, now } = scene;
  const { say } = format;
  const scale = { ...scaleFor([100], LEVEL_PX, 100), ticks: [0, 50, 100] };
  const level = curve(axis, scale, (slot) => slot.batteries[battery.id]?.percent, 1);
  const modes = stretches(axis.slots, battery);
  const { percent } = battery;
  const target = scene.plan.controls?.[battery.id]?.target;
  const restriction = lastingRestriction(battery);
  return html`${row(scene, {
    kind: "panel",
    height: LEVEL_PX + STRIP_PX,
    label: html`<span class="device">
        ${icon(mdiHomeBatteryOutline)}
        <span class="name" title=${battery.name}>${battery.name}</span>
        <span class="status">${batteryStatus(battery, format, now)}${wishes(scene, battery.id)}</span>
      </span>
      <span class="keys modes">
        ${[...new Set(modes.map(({ mode }) => mode))].sort().map((mode) => key(`mode ${mode}`, say(`mode_${mode}`)))}
      </span>`,
    drawing: svg`${rules(scene, scale, (tick) => format.percent(tick))}
      <path class="level area" d=${level.area} /><path class="level line" d=${level.line} />
      ${percent == null ? nothing : svg`<circle class="level" r="3.5" cx=${axis.x(now)} cy=${scale.y(percent)} />`}
      ${target && axis.overlaps(target.by, target.by) ? svg`<circle class="target" r="5" cx=${axis.x(target.by)} cy=${scale.y(target.percent)} />` : nothing}`,
    overlay: modes.map(
      ({ mode, start, end }) =>
        html`<i class="strip mode ${mode}" style=${place(scene, start, end)}></i>`,
    ),
    buttons: drawerButton(scene, battery),
  })}
  ${restriction ? html`<p class="restriction" role="status">${format.reason(restriction, now)}</p>` : nothing}
  ${batteryDrawer(scene, battery)}`;
}
