// The rows for price, solar and load, and the grid.
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Scene } from "../scene";
import { slotAt } from "../story";
import { key, row, rules } from "./row";
import { curve, type Read, scaleFor, steps, valuesOf } from "./shapes";

const PRICE_PX = 104;
const POWER_PX = 76;

const kilowatts = (scene: Scene) => (watts: number) => scene.format.number(watts / 1000, 1);

const title = (name: string, unit: string, keys: unknown) =>
  html`<span class="name">${name} <small>${unit}</small></span><span class="keys">${keys}</span>`;

export function pricePanel(scene: Scene): TemplateResult {
  const { axis, format } = scene;
  const { say } = format;
  const prices = valuesOf(axis.slots, (slot) => slot.import_price);
  const scale = scaleFor(prices, PRICE_PX, 0.01);
  const only = (estimated: boolean) =>
    steps(axis, scale, (slot) =>
      (slot.kind === "estimated") === estimated ? slot.import_price : null,
    );
  const [known, estimated] = [only(false), only(true)];
  const top = scale.y(Math.max(0, ...prices));
  const bottom = Math.max(top + 1, prices.length ? scale.y(Math.min(...prices)) : 0);
  const present = slotAt(axis.slots, scene.now)?.import_price;
  const digits = Math.max(...scale.ticks.map((tick) => `${tick}`.split(".")[1]?.length ?? 0));
  return row(scene, {
    kind: "panel",
    height: PRICE_PX,
    label: title(say("part_price"), `${format.currency}/kWh`, [
      present == null ? nothing : key("price", say("price_now", { price: format.price(present) })),
      estimated.line ? key("estimate", say("kind_estimated")) : nothing,
    ]),
    drawing: svg`<defs>
        <linearGradient id="dear" gradientUnits="userSpaceOnUse" x2="0" y1=${bottom} y2=${top}>
          <stop class="cheap" offset="0" /><stop class="middle" offset=".45" /><stop class="dear" offset="1" />
        </linearGradient>
      </defs>
      ${rules(scene, scale, (tick) => format.number(tick, digits, { minimumFractionDigits: digits }))}
      <path class="price area" fill="url(#dear)" d=${known.area} />
      <path class="price line" stroke="url(#dear)" d=${known.line} />
      <path class="estimate area" fill="url(#dear)" d=${estimated.area} />
      <path class="estimate line" stroke="url(#dear)" d=${estimated.line} />`,
  });
}

export function energyPanel(scene: Scene): TemplateResult {
  const { axis, format } = scene;
  const solarW = valuesOf(axis.slots, (slot) => slot.pv_w);
  const scale = scaleFor(
    [...solarW, ...valuesOf(axis.slots, (slot) => slot.load_w)],
    POWER_PX,
    1000,
  );
  const hasSolar = scene.plan.timeline.slots.some((slot) => slot.pv_w);
  const solar = curve(axis, scale, (slot) => slot.pv_w, 0.5);
  const load = steps(axis, scale, (slot) => slot.load_w);
  const keys = [key("solar", format.say("solar")), key("load", format.say("load"))];
  return row(scene, {
    kind: "panel",
    height: POWER_PX,
    label: title(format.say(hasSolar ? "part_energy" : "load"), "kW", hasSolar ? keys : nothing),
    drawing: svg`${rules(scene, scale, kilowatts(scene))}
      ${hasSolar ? svg`<path class="solar area" d=${solar.area} />` : nothing}
      <path class="load line" d=${load.line} />`,
  });
}

export function gridPanel(scene: Scene): TemplateResult {
  const { axis, format } = scene;
  const { import_limit_w: most, export_limit_w: least } = scene.plan.timeline;
  const watts = valuesOf(axis.slots, (slot) => slot.grid_w);
  const exports = watts.some((each) => each < 0);
  const lowered = valuesOf(axis.slots, (slot) => slot.limit_w);
  const limits = [most ?? [], exports && least != null ? -least : []].flat();
  const scale = scaleFor([...watts, ...limits, ...lowered], POWER_PX, 1000);
  const limitsText = limits.map((limit) => format.power(limit)).join(" / ");
  const side =
    (pick: (a: number, b: number) => number): Read =>
    (slot) =>
      slot.grid_w == null ? null : pick(0, slot.grid_w);
  return row(scene, {
    kind: "panel",
    height: POWER_PX,
    label: title(format.say("part_grid"), "kW", [
      key("import", `↑ ${format.say("import")}`),
      exports ? key("export", `↓ ${format.say("export")}`) : nothing,
      limits.length ? key("limit", format.say("limit", { power: limitsText })) : nothing,
    ]),
    drawing: svg`${rules(scene, scale, kilowatts(scene))}
      <path class="import area" d=${steps(axis, scale, side(Math.max)).area} />
      <path class="export area" d=${steps(axis, scale, side(Math.min)).area} />
      <path class="lowered line" d=${steps(axis, scale, (slot) => slot.limit_w).line} />
      ${limits.map((limit) => {
        const y = scale.y(limit);
        return svg`<line class="limit" x2=${axis.width} y1=${y} y2=${y} />`;
      })}`,
  });
}
