// The figures and reasons of a slot or a run, for the tooltip and for screen readers.
import type { Scene } from "./scene";
import { explained, isOnDuring, isOpen, slotAt, stateWord } from "./story";
import { type Appliance, type Run, SLOT } from "./types";
import { slotFigures } from "./zones";

export interface Details {
  title: string;
  tag: string;
  figures: [label: string, value: string][];
  reasons: { name?: string; text: string }[];
}

const FAILURES = ["no_response", "no_draw", "no_heat", "machine_error"] as const;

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
  const past = slot.kind === "measured";
  const marked = (name: string, advice: boolean) => (advice ? say("name_advised", { name }) : name);
  for (const battery of plan.batteries) {
    const { id, name } = battery;
    const advice = battery.advice && !past;
    const { mode, power_w, percent, reason } = slot.batteries[id] ?? {};
    const parts = [
      mode && (past ? say("was_set", { mode: say(`mode_${mode}`) }) : say(`mode_${mode}`)),
      power_w && `${power_w > 0 ? "+" : "−"}${power(power_w)}`,
      percent != null && format.percent(percent),
    ].filter(Boolean);
    if (parts.length) figures.push([marked(name, advice), parts.join(" · ")]);
    if (reason) reasons.push({ name, text: explained(reason, advice, format, now) });
  }
  for (const zone of plan.zones ?? []) {
    const { name } = zone;
    const [own = {}, advice] = [slot.zones?.[zone.id], zone.advice && !past];
    const shown = slotFigures(own, format);
    if (shown) figures.push([marked(name, advice), shown]);
    // The figures already say that it holds its temperature, or rests.
    if (own.reason && !/^zone_(holds|rests)$/.test(own.reason.key)) {
      reasons.push({ name, text: explained(own.reason, advice, format, now) });
    }
  }
  const on = plan.appliances.flatMap(({ name, runs }) => {
    const run = runs.find((each) => isOnDuring(each, start, start + SLOT));
    // Nobody knows whether past advice was followed.
    return run && !(past && run.advice) ? marked(name, run.advice) : [];
  });
  if (on.length) figures.push([say("part_appliances"), on.join(", ")]);
  return { title, tag: say(`kind_${slot.kind}`), figures, reasons };
}

export function runReason({ format, now }: Scene, run: Run): string | undefined {
  const failure = run.state === "failed" && FAILURES.find((each) => each === run.detail);
  if (failure) return format.say(`failed_${failure}`);
  const end = run.periods.at(-1)?.[1];
  if (run.reason?.key === "task_running" && end && run.cost != null) {
    // The planner knows only the rest of the run, in whole slots.
    const text = format.say("finish", { end: format.when(end, now), cost: format.money(run.cost) });
    return format.say(run.advice ? "as_advice" : "as_plan", { text });
  }
  return run.reason ? explained(run.reason, run.advice, format, now) : undefined;
}

export function sunStory({ format }: Scene, { sun }: Run): string | undefined {
  if (!sun) return undefined;
  const figures = { share: format.percent(sun.percent), energy: format.energy(sun.energy_kwh) };
  return format.say("sun_story", figures);
}

export function runDetails(scene: Scene, appliance: Appliance, run: Run): Details {
  const { format, now } = scene;
  const { say } = format;
  const unseen = run.state === "running" && !run.advice && !appliance.running;
  const times = run.advice ? "advised" : isOpen(run) ? "kind_planned" : "ran";
  const text = runReason(scene, run);
  const money = (amount: number) => format.money(amount);
  return {
    title: appliance.name,
    tag: say(unseen ? "state_due" : stateWord(run)),
    figures: [
      ...run.periods.map(([start, end], index): [string, string] => [
        index ? "" : say(times),
        format.span(start, end, now),
      ]),
      [say("window"), format.span(run.earliest, run.latest_end, now)],
      ...known([
        [say("charged"), run.sun?.energy_kwh, (kwh) => format.energy(kwh)],
        [say("from_sun"), run.sun?.percent, (percent) => format.percent(percent)],
        [say("cost"), run.cost, money],
        [say(run.advice ? "possible_saving" : "saving"), run.saving || null, money],
      ]),
    ],
    reasons: text ? [{ text }] : [],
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
