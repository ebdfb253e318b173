// From one value per slot to SVG paths. An unknown value or a missing slot leaves a gap.
import { ticks } from "d3-array";
import { area, curveLinear, curveMonotoneX, line } from "d3-shape";
import { SLOT, type Slot } from "../types";
import type { Axis } from "./axis";

export type Read = (slot: Slot) => number | null | undefined;
export type Point = [time: number, value: number];

export interface Scale {
  y(value: number): number;
  ticks: number[];
}

export interface Shape {
  line: string;
  area: string;
}

const GAP: Point = [Number.NaN, Number.NaN];
const PADDING_PX = 7;

export const valuesOf = (slots: Slot[], read: Read): number[] =>
  slots.flatMap((slot) => read(slot) ?? []);

/** Always includes zero, and spans at least `least`. */
export function scaleFor(values: number[], height: number, least: number): Scale {
  const low = Math.min(0, ...values);
  return scaleOver(low, Math.max(low + least, 0, ...values), height);
}

/** For values far from zero, such as temperatures. */
export function scaleAround(values: number[], height: number, least: number): Scale {
  if (!values.length) return { y: () => height, ticks: [] };
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max(0, least - (high - low)) / 2;
  return scaleOver(low - margin, high + margin, height);
}

function scaleOver(low: number, high: number, height: number): Scale {
  const y = (value: number) =>
    PADDING_PX + ((high - value) / (high - low)) * (height - 2 * PADDING_PX);
  const [few, fewer] = [ticks(low, high, 3), ticks(low, high, 2)];
  return { y, ticks: few.length * 18 > height && fewer.length > 1 ? fewer : few };
}

function points(slots: Slot[], read: Read, draw: (start: number, value: number) => Point[]) {
  return slots.flatMap((slot, index) => {
    const value = read(slot);
    const apart = (slots[index - 1]?.start ?? slot.start) < slot.start - SLOT;
    if (value == null) return [GAP];
    return [...(apart ? [GAP] : []), ...draw(slot.start, value)];
  });
}

export function trace(axis: Axis, scale: Scale, path: Point[], curve = curveLinear): Shape {
  const known = ([time]: Point) => !Number.isNaN(time);
  const x = ([time]: Point) => axis.x(time);
  const y = ([, value]: Point) => scale.y(value);
  return {
    line: line(x, y).defined(known).curve(curve)(path) ?? "",
    area: area(x, scale.y(0), y).defined(known).curve(curve)(path) ?? "",
  };
}

/** For what holds through a slot, such as its price. */
export function steps(axis: Axis, scale: Scale, read: Read): Shape {
  const path = points(axis.slots, read, (start, value) => [
    [start, value],
    [start + SLOT, value],
  ]);
  return trace(axis, scale, path);
}

/** The area between two values of each slot. */
export function band(axis: Axis, scale: Scale, low: Read, high: Read): string {
  const edge = (read: Read) =>
    points(axis.slots, read, (start, value) => [
      [start, value],
      [start + SLOT, value],
    ]);
  const tops = edge(high);
  const shape = area<Point>()
    .defined(([time]) => !Number.isNaN(time))
    .x(([time]) => axis.x(time))
    .y0(([, value]) => scale.y(value))
    .y1((_, index) => scale.y(tops[index]?.[1] ?? 0));
  return shape(edge(low)) ?? "";
}

/** For what changes smoothly. `at` is how far into its slot each value lies. */
export function curve(axis: Axis, scale: Scale, read: Read, at: number): Shape {
  const path = points(axis.slots, read, (start, value) => [[start + at * SLOT, value]]);
  const [first] = path;
  if (first && first !== GAP) path.unshift([first[0] - at * SLOT, first[1]]);
  return trace(axis, scale, path, curveMonotoneX);
}
