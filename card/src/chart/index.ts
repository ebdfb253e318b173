// All rows on one axis, with the tooltip and the keys that move it.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Part } from "../config";
import { type Details, pointedDetails, slotDetails, spoken } from "../details";
import type { Scene } from "../scene";
import { HOUR, SLOT } from "../types";
import { applianceLane } from "./appliance";
import { batteryRow } from "./battery";
import { energyPanel, gridPanel, pricePanel } from "./panels";
import { hourLabels } from "./row";
import { zoneRow } from "./zone";

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -SLOT,
  ArrowDown: -SLOT,
  ArrowRight: SLOT,
  ArrowUp: SLOT,
  PageDown: -HOUR,
  PageUp: HOUR,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};
const GAP_PX = 14;

export function chart(scene: Scene): TemplateResult {
  const { plan, shows } = scene;
  const panel = (part: Part) => shows(part) && scene.axis.slots.length > 0;
  const byId = ({ id }: { id: string }) => id;
  const details = pointedDetails(scene);
  return html`<div
    class="chart"
    @keydown=${(event: KeyboardEvent) => event.key === "Escape" && scene.point(undefined)}
  >
    ${scrubber(scene)}
    ${panel("price") ? pricePanel(scene) : nothing}
    ${panel("energy") ? energyPanel(scene) : nothing}
    ${panel("grid") ? gridPanel(scene) : nothing}
    ${repeat(shows("batteries") ? plan.batteries : [], byId, (each) => batteryRow(scene, each))}
    ${repeat(shows("zones") ? (plan.zones ?? []) : [], byId, (each) => zoneRow(scene, each))}
    ${repeat(shows("appliances") ? plan.appliances : [], byId, (each) => applianceLane(scene, each))}
    <div class="row axis" aria-hidden="true"><div class="plot">${hourLabels(scene, false)}</div></div>
    ${details ? tooltip(details) : nothing}
  </div>`;
}

/** The upper axis is a slider, by which the keyboard and screen readers walk through the slots. */
function scrubber(scene: Scene): TemplateResult {
  const { axis, format, now, pointed } = scene;
  const time = axis.clamp(pointed?.time ?? now);
  const index = (when: number) => Math.floor((when - axis.start) / SLOT);
  const show = (when: number) => scene.point({ time: axis.clamp(when), y: GAP_PX });
  const move = (event: KeyboardEvent) => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    show(time + step);
  };
  return html`<div class="row axis">
    <div
      class="plot scrubber"
      role="slider"
      tabindex="0"
      aria-label=${format.say("scrubber")}
      aria-valuemin="0"
      aria-valuemax=${index(axis.end - 1)}
      aria-valuenow=${index(time)}
      aria-valuetext=${spoken(slotDetails(scene, time))}
      @keydown=${move}
      @focus=${({ target }: Event) => (target as Element).matches(":focus-visible") && show(now)}
      @blur=${() => scene.point(undefined)}
    >${hourLabels(scene, true)}</div>
  </div>`;
}

function tooltip({ title, tag, figures, reasons }: Details): TemplateResult {
  return html`<div class="tooltip" role="tooltip">
    <header><b>${title}</b><span class="tag">${tag}</span></header>
    <dl>${figures.map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
    ${reasons.map(({ name, text }) => html`<p>${name ? html`<b>${name}:</b> ` : nothing}${text}</p>`)}
  </div>`;
}

/** Beside the pointer where there is room, and else above or below it, clear of a finger. */
export function placeTooltip(root: ParentNode, { axis, pointed }: Scene): void {
  const find = (selector: string) => root.querySelector<HTMLElement>(selector);
  const [tip, whole, plot] = [find(".tooltip"), find(".chart"), find(".scrubber")];
  if (!(tip && whole && plot && pointed)) return;
  const room = whole.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = tip;
  const x = plot.getBoundingClientRect().left - room.left + axis.x(pointed.time);
  const within = (value: number, most: number) => Math.max(0, Math.min(most, value));
  const beside = [x + GAP_PX, x - GAP_PX - width].find(
    (left) => left >= 0 && left + width <= room.width,
  );
  const above = pointed.y - height - 2 * GAP_PX;
  const overOrUnder = above >= 0 && room.top + above >= 0 ? above : pointed.y + 2 * GAP_PX;
  const top =
    beside === undefined ? overOrUnder : within(pointed.y - height / 2, room.height - height);
  tip.style.left = `${beside ?? within(x - width / 2, room.width - width)}px`;
  tip.style.top = `${top}px`;
}
