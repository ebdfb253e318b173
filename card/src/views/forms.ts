// What the card's small forms share.
import { html, type TemplateResult } from "lit";
import type { Format } from "../format";
import { SLOT } from "../types";

const QUARTERS = Array.from({ length: 96 }, (_, index) =>
  new Date(index * SLOT).toISOString().slice(11, 16),
);

export function submitted(send: (fields: FormData) => void) {
  return (event: SubmitEvent) => {
    event.preventDefault();
    send(new FormData(event.target as HTMLFormElement));
  };
}

/** A list, since a time field would follow the browser's 12 or 24 hours and not the profile's. */
export function clockOptions(format: Format, chosen: string): TemplateResult[] {
  return [...new Set([...QUARTERS, chosen])]
    .sort()
    .map(
      (time) =>
        html`<option value=${time} ?selected=${time === chosen}>${format.clock(time)}</option>`,
    );
}

/** Settings are on the home's clock, whichever one the user looks at. */
export const homeZoneNote = (format: Format): string =>
  format.zone === format.homeZone ? "" : ` (${format.homeZone})`;
