// The words for what holds for the whole home for a time.
import type { Format } from "./format";
import type { Arrangement } from "./types";

export function whatItIs(each: Arrangement, format: Format): string {
  const { say } = format;
  if (each.kind === "away") return say("away");
  if (each.kind === "import_limit") {
    const power = format.power(each.power_w);
    return say(each.devices_only ? "devices_limited" : "import_limited", { power });
  }
  const signed = (price: number) => ({
    change: `${price > 0 ? "+" : "\u2212"}\u2060${format.price(Math.abs(price))}`,
  });
  return [
    each.free && say("import_free"),
    each.import_change && say("import_changed", signed(each.import_change)),
    each.export_change && say("export_changed", signed(each.export_change)),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function whenItIs({ start, end, source }: Arrangement, format: Format, now: number): string {
  const { say } = format;
  if (start > now) {
    return end ? format.span(start, end, now) : say("from_time", { time: format.when(start, now) });
  }
  if (end) return say("until", { time: format.when(end, now) });
  return source ? say("since_time", { time: format.when(start, now) }) : say("until_ended");
}

/** As a date and time field holds it, on that zone's clock. */
export function fieldTime(time: number, timeZone: string): string {
  return new Date(time).toLocaleString("sv-SE", { timeZone }).slice(0, 16).replace(" ", "T");
}
