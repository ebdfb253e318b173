// Rooms and tanks in words. As elsewhere, only what is measured is said to happen.
import type { Format } from "./format";
import type { Zone, ZoneSlot } from "./types";

const SG_READY = ["blocked", "normal", "raised", "ordered"] as const;

export function zoneStatus(zone: Zone, format: Format): string {
  const { say } = format;
  const { temperature_c, mode } = zone;
  return [
    temperature_c == null ? say("temperature_unknown") : format.temperature(temperature_c),
    mode === "off" ? say("zone_off") : zone.working && say(mode === "cool" ? "cooling" : "heating"),
    !zone.control && say("device_off"),
  ]
    .filter(Boolean)
    .join(" · ");
}

function command({ way, commanded }: Zone, format: Format): string {
  const { say } = format;
  if (commanded == null) return say("no_command");
  if (way === "target") return format.temperature(commanded);
  if (way === "switch") return say(commanded ? "zone_on" : "zone_off");
  if (way === "offset") return say("curve_offset", { offset: format.number(commanded, 1) });
  return `SG Ready: ${say(`sg_${SG_READY[commanded - 1] ?? "normal"}`)}`;
}

/** The owner's target, the plan, the command and the measurement side by side. */
export function zoneFacts(zone: Zone, format: Format): [string, string][] {
  const { say } = format;
  const shown = (celsius: number | null) => (celsius == null ? "–" : format.temperature(celsius));
  const facts: [string, string][] = [
    [say("own_target"), shown(zone.target_c)],
    [say(zone.advice ? "advised" : "kind_planned"), shown(zone.planned_c)],
    [say("commanded"), command(zone, format)],
    [say("kind_measured"), shown(zone.temperature_c)],
  ];
  return zone.target_c == null ? facts.slice(1) : facts;
}

export function modelText({ kind, model }: Zone, format: Format): string {
  const { say } = format;
  if (kind === "tank") return say(model.state === "ready" ? "tank_ready" : "tank_learning");
  const text = say(`room_${model.state}`, { days: format.number(model.days) });
  if (model.error_k == null) return text;
  return `${text} ${say("room_error", { error: format.degrees(model.error_k) })}`;
}

export function legionellaText({ legionella }: Zone, format: Format, now: number) {
  if (!legionella) return undefined;
  const { last, next } = legionella;
  return [
    last && format.say("legionella_last", { time: format.when(last, now) }),
    next > now
      ? format.say("legionella_next", { time: format.when(next, now) })
      : format.say("legionella_due"),
  ]
    .filter(Boolean)
    .join(" ");
}

/** For the tooltip: the temperature, its band, and the planned power. */
export function slotFigures(slot: ZoneSlot, format: Format): string {
  const { min_c, max_c, power_w } = slot;
  const celsius = slot.measured_c ?? slot.planned_c;
  const band =
    min_c != null && max_c != null && `(${format.scaled(min_c, 1)}–${format.scaled(max_c, 1)})`;
  return [
    celsius != null && [format.temperature(celsius), band].filter(Boolean).join(" "),
    power_w && format.power(power_w),
  ]
    .filter(Boolean)
    .join(" · ");
}
