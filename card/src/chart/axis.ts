// The time axis that all rows share. It is linear in real time, so a day may have 23 or 25 hours.
import type { Format } from "../format";
import { HOUR, SLOT, type Slot } from "../types";

const LABEL_PX = 46;
const HOUR_STEPS = [1, 2, 3, 4, 6, 12, 24];

export interface Tick {
  time: number;
  label: string;
  midnight: boolean;
}

export class Axis {
  readonly slots: Slot[];
  readonly start: number;
  readonly end: number;
  readonly ticks: Tick[];

  constructor(
    all: Slot[],
    now: number,
    hours: { past: number; ahead: number },
    readonly width: number,
    format: Format,
  ) {
    const present = Math.floor(now / SLOT) * SLOT;
    const [from, to] = [present - hours.past * HOUR, present + hours.ahead * HOUR];
    this.slots = all.filter(({ start }) => from <= start && start < to);
    this.start = Math.min(present, this.slots[0]?.start ?? present);
    this.end = to;
    this.ticks = this.findTicks(format);
  }

  /** Times outside the axis land on its ends. */
  x(time: number): number {
    const part = (time - this.start) / (this.end - this.start);
    return Math.round(Math.min(1, Math.max(0, part)) * this.width * 10) / 10;
  }

  timeAt(x: number): number {
    return this.clamp(this.start + (x / this.width) * (this.end - this.start));
  }

  clamp(time: number): number {
    return Math.min(this.end - 1, Math.max(this.start, time));
  }

  overlaps(start: number, end: number): boolean {
    return start < this.end && end > this.start;
  }

  private findTicks(format: Format): Tick[] {
    const hourPx = (this.width * HOUR) / (this.end - this.start);
    const step = HOUR_STEPS.find((hours) => hours * hourPx >= LABEL_PX) ?? 24;
    const ticks: Tick[] = [];
    let yesterday = format.wall(this.start - SLOT).day;
    for (let time = this.start; time < this.end; time += SLOT) {
      const { day, hour, minute } = format.wall(time);
      // By the date, since some zones skip 00:00 in spring.
      const midnight = day !== yesterday;
      yesterday = day;
      const last = ticks.at(-1);
      const crowded = last && this.x(time) - this.x(last.time) < LABEL_PX * 0.75;
      if (midnight || (minute === 0 && hour % step === 0 && !crowded)) {
        ticks.push({ time, midnight, label: midnight ? format.weekday(time) : format.hour(time) });
      }
    }
    return ticks;
  }
}
