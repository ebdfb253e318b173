// The card's settings, and the form from which Home Assistant makes their visual editor.
import type { Hass } from "./hass";
import { type Word, wordsFor } from "./words";

export const CARD = "spotplan-card";
export const PARTS = [
  "price",
  "energy",
  "grid",
  "batteries",
  "zones",
  "appliances",
  "controls",
] as const;
export const RANGES = [12, 24, 36];
export const PAST_HOURS = 4;

export type Part = (typeof PARTS)[number];

export interface Config {
  title?: string;
  config_entry_id?: string;
  hours?: number;
  past_hours?: number;
  hide?: Part[];
}

const LIMITS = { hours: { min: 3, max: 36 }, past_hours: { min: 0, max: 12 } };

/** For texts that are asked for before the card is given the user's locale. */
export const pageWords = () => wordsFor(document.documentElement.lang);

/** The editor hands over every keystroke, such as the 1 of 12, so no number may be an error. */
export function hoursOf(config: Config, name: keyof typeof LIMITS): number | undefined {
  const { min, max } = LIMITS[name];
  const value = config[name];
  if (value == null) return undefined;
  if (typeof value !== "number" || Number.isNaN(value)) {
    throw new Error(`${name} must be a number from ${min} to ${max}`);
  }
  return Math.min(max, Math.max(min, value));
}

export function checkConfig(config: Config): void {
  hoursOf(config, "hours");
  hoursOf(config, "past_hours");
  const hide = config.hide ?? [];
  if (!Array.isArray(hide) || hide.some((part) => !PARTS.includes(part))) {
    throw new Error(`hide must be a list of: ${PARTS.join(", ")}`);
  }
}

/** Offers the card to whoever picks one of Spotplan's entities, for that entity's home. */
export function suggestion({ entities, devices }: Hass, entityId: string) {
  const homeOf = (deviceId = "") => devices[deviceId]?.primary_config_entry;
  const ours = Object.values(entities).filter(({ platform }) => platform === "spotplan");
  const picked = ours.find((each) => each === entities[entityId]);
  if (!picked) return null;
  const home = homeOf(picked.device_id);
  const several = ours.some(({ device_id }) => homeOf(device_id) !== home);
  return { config: { type: `custom:${CARD}`, ...(several && { config_entry_id: home }) } };
}

export function configForm() {
  const say = pageWords();
  const hours = (name: keyof typeof LIMITS) => ({
    name,
    selector: { number: { ...LIMITS[name], mode: "box", unit_of_measurement: "h" } },
  });
  const options = PARTS.map((value) => ({ value, label: say(`part_${value}`) }));
  const word = (prefix: string, name: string) => (name ? say(`${prefix}_${name}` as Word) : "");
  return {
    schema: [
      { name: "title", selector: { text: {} } },
      { name: "config_entry_id", selector: { config_entry: { integration: "spotplan" } } },
      { name: "", type: "grid", schema: [hours("past_hours"), hours("hours")] },
      { name: "hide", selector: { select: { multiple: true, mode: "list", options } } },
    ],
    computeLabel: ({ name }: { name: string }) => word("config", name),
    computeHelper: ({ name }: { name: string }) => word("help", name),
    assertConfig: checkConfig,
  };
}
