// The plan in words: what happens now and next, and how each device stands.
import type { Format } from "./format";
import {
  type Appliance,
  type Battery,
  type Mode,
  type Plan,
  type Run,
  SLOT,
  type Slot,
} from "./types";

export interface Stretch {
  mode: Mode;
  start: number;
  end: number;
}

export const isOpen = (run: Run): boolean => !["done", "skipped", "failed"].includes(run.state);

export const slotAt = (slots: Slot[], time: number): Slot | undefined =>
  slots.find((slot) => slot.start <= time && time < slot.start + SLOT);

export const isOnDuring = (run: Run, start: number, end: number): boolean =>
  run.periods.some(([from, to]) => from < end && start < to);

/** The run under way, or else the next. */
export const currentRun = ({ runs }: Appliance): Run | undefined =>
  runs.find((run) => run.state === "running") ?? runs.find(isOpen);

/** What the skip button would do, if anything: a programme under way is never dropped. */
export function skipWord(appliance: Appliance): "skip" | "skip_next" | "skip_pauses" | undefined {
  const open = appliance.runs.filter(isOpen);
  if (!open.length) return undefined;
  if (appliance.kind === "heating") return "skip_pauses";
  const notBegun = open.filter(({ state }) => state === "waiting" || state === "planned");
  if (appliance.interruptible || notBegun.length === open.length) return "skip";
  return notBegun.length ? "skip_next" : undefined;
}

/** Neighbouring slots in the same mode, joined. */
export function stretches(slots: Slot[], battery: Battery): Stretch[] {
  const joined: Stretch[] = [];
  for (const { start, batteries } of slots) {
    const mode = batteries[battery.id]?.mode;
    const last = joined.at(-1);
    if (last && last.mode === mode && last.end === start) last.end += SLOT;
    else if (mode) joined.push({ mode, start, end: start + SLOT });
  }
  return joined;
}

function nextStart({ runs }: Appliance, now: number): number | undefined {
  const starts = runs.filter(isOpen).flatMap((run) => run.periods.map(([start]) => start));
  const coming = starts.filter((start) => start > now);
  return coming.length ? Math.min(...coming) : undefined;
}

/** What Spotplan only advises may well not happen. */
const isSwitched = ({ home }: Plan, { control, switched }: Appliance): boolean =>
  home.control && control && switched;

function happening(plan: Plan, format: Format): string[] {
  const { say } = format;
  const running = plan.appliances.filter((each) => each.run_state === "running");
  const names = (followed: boolean) =>
    running.filter((each) => isSwitched(plan, each) === followed).map((each) => each.name);
  const phrases = [];
  for (const [word, list] of [
    ["now_running", names(true)],
    ["now_due", names(false)],
  ] as const) {
    const name = format.list(list);
    if (list.length) phrases.push(say(`${word}_${list.length > 1 ? "many" : "one"}`, { name }));
  }
  for (const { name, commanded, mode, flow } of plan.batteries) {
    if (commanded && commanded !== "auto") {
      phrases.push(say(`now_${commanded}`, { name }));
    } else if (!commanded && (mode === "charge" || mode === "discharge")) {
      phrases.push(say(`now_should_${mode}`, { name }));
    } else if (flow) {
      phrases.push(say(`now_${flow}`, { name }));
    }
  }
  return phrases;
}

function upcoming(plan: Plan, format: Format, now: number): string | undefined {
  // That a device goes on with what it does now, after a pause, is not what comes next.
  const resting = plan.appliances.filter((each) => each.run_state !== "running");
  const starts = [
    ...resting.map((each) => ({
      word: isSwitched(plan, each) ? ("next_run" as const) : ("next_due" as const),
      name: each.name,
      start: nextStart(each, now) ?? 0,
    })),
    ...plan.batteries.flatMap((each) =>
      stretches(plan.timeline.slots, each).flatMap(({ mode, start }) =>
        (mode === "charge" || mode === "discharge") && mode !== (each.commanded ?? each.mode)
          ? { word: `next_${mode}` as const, name: each.name, start }
          : [],
      ),
    ),
  ];
  const [next] = starts.filter(({ start }) => start > now).sort((a, b) => a.start - b.start);
  return next && format.say(next.word, { name: next.name, time: format.when(next.start, now) });
}

export function headline(plan: Plan, format: Format, now: number): string {
  const { say } = format;
  if (plan.home.status === "no_plan") return say("no_plan");
  const phrases = happening(plan, format);
  const present = phrases.length ? phrases.join(", ") : say("now_nothing");
  const next = upcoming(plan, format, now);
  return next ? `${present}; ${next}.` : `${present}.`;
}

export function applianceStatus(
  plan: Plan,
  appliance: Appliance,
  format: Format,
  now: number,
): string {
  const { say } = format;
  const run = currentRun(appliance);
  const start = nextStart(appliance, now);
  if (run?.state === "running") {
    const end = run.periods.find(([, to]) => to > now)?.[1];
    const word = isSwitched(plan, appliance) ? "running_until" : "due_until";
    return end ? say(word, { time: format.when(end, now) }) : say("state_running");
  }
  if (appliance.run_state === "failed" || !run || !start)
    return say(`state_${appliance.run_state}`);
  const word = run.state === "paused" ? "resumes_at" : "starts_at";
  return say(isSwitched(plan, appliance) ? word : "due_at", {
    time: format.when(start, now),
  });
}
