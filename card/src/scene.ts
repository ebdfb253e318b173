// What every view is given to draw from.
import type { Axis } from "./chart/axis";
import type { Part } from "./config";
import type { Format } from "./format";
import type { Hass } from "./hass";
import type { Plan } from "./types";

/** What is pointed at: the slot at a time, or a run. `y` is in pixels from the chart's top. */
export interface Pointed {
  time: number;
  y: number;
  run?: { applianceId: string; id: string };
}

export interface Scene {
  hass: Hass;
  plan: Plan;
  format: Format;
  now: number;
  axis: Axis;
  pointed: Pointed | undefined;
  /** The id of the device whose drawer is open. */
  opened: string | undefined;
  shows(part: Part): boolean;
  point(at: Pointed | undefined): void;
  toggle(deviceId: string): void;
  /** Resolves to whether it was done. */
  act(action: string, data: object): Promise<boolean>;
}
