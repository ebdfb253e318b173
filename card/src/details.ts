// The figures and reasons of a slot or a run, for the tooltip and for screen readers.
import type { Scene } from "./scene";
import { isOnDuring, slotAt, stretches } from "./story";
import { type Appliance, type Run, SLOT } from "./types";

export interface Details {
  title: string;
  tag: string;
  figures: [label: string, value: string][];
  reasons: { name?: string; text: string }[];
}

type Figure = [label: string, value: number | null | undefined, show: (value: number) => string];

const known = (figures: Figure[]): Details["figures"] =>
  figures.flatMap(([label, value, show]) => (value == null ? [] : [[label, show(value)]]));

export function slotDetails({ plan, format, now }: Scene, time: number): Details {
  const { say } = format;
  const start = Math.floor(time / SLOT) * SLOT;
  const title = format.span(start, start + SLOT, now);
  const slot = slotAt(plan.timeline.slots, time);
  if (!slot) return { title, tag: say("kind_unknown"), figures: [], reasons: [] };

  const price = (value: number) => `${format.price(value)}/kWh`;
  const power = (value: number) => format.power(Math.abs(value));
  const figures = known([
    [say("part_price"), slot.import_price, price],
    [say("export_price"), slot.pv_w || plan.batteries.length ? slot.export_price : null, price],
    [say("solar"), slot.pv_w || null, power],
    [say("load"), slot.load_w, power],
    [say((slot.grid_w ?? 0) < 0 ? "export" : "import"), slot.grid_w, power],
  ]);
  const reasons: Details["reasons"] = [];
  for (const battery of plan.batteries) {
    const { id, name } = battery;
    const { mode, power_w, percent, reason } = slot.batteries[id] ?? {};
    const parts = [
      mode && say(`mode_${mode}`),
      power_w && `${power_w > 0 ? "+" : "−"}${power(power_w)}`,
      percent != null && format.percent(percent),
    ].filter(Boolean);
    if (parts.length) figures.push([name, parts.join(" · ")]);
    if (!reason) continue;
    // A reason's prices are means over its whole stretch, and so differ from the slot's.
    const whole = stretches(plan.timeline.slots, battery).find(({ end }) => end > start);
    const longer = whole && whole.end - whole.start > SLOT;
    reasons.push({
      name: longer ? `${name}, ${format.span(whole.start, whole.end, now)}` : name,
      text: format.reason(reason, now),
    });
  }
  const on = plan.appliances.filter(({ runs }) =>
    runs.some((run) => isOnDuring(run, start, start + SLOT)),
  );
  if (on.length) figures.push([say("part_appliances"), on.map(({ name }) => name).join(", ")]);
  return { title, tag: say(`kind_${slot.kind}`), figures, reasons };
}

export function runDetails({ format, now }: Scene, appliance: Appliance, run: Run): Details {
  const { say } = format;
  const money = (amount: number) => format.money(amount);
  return {
    title: appliance.name,
    tag: say(`state_${run.state}`),
    figures: [
      ...run.periods.map(([start, end], index): [string, string] => [
        index ? "" : say("runs"),
        format.span(start, end, now),
      ]),
      [say("window"), format.span(run.earliest, run.latest_end, now)],
      ...known([
        [say("cost"), run.cost, money],
        [say("saving"), run.saving || null, money],
      ]),
    ],
    reasons: run.reason ? [{ text: format.reason(run.reason, now) }] : [],
  };
}

export function pointedDetails(scene: Scene): Details | undefined {
  const { pointed, plan } = scene;
  if (!pointed) return undefined;
  const appliance = plan.appliances.find(({ id }) => id === pointed.run?.applianceId);
  const run = appliance?.runs.find(({ id }) => id === pointed.run?.id);
  return appliance && run ? runDetails(scene, appliance, run) : slotDetails(scene, pointed.time);
}

export function spoken({ title, tag, figures, reasons }: Details): string {
  return [
    `${title}, ${tag}`,
    ...figures.map((figure) => figure.join(" ")),
    ...reasons.map(({ name, text }) => (name ? `${name}: ${text}` : text)),
  ].join(". ");
}
