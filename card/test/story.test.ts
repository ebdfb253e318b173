import assert from "node:assert/strict";
import { test } from "node:test";
import { Format } from "../src/format";
import { headline, skipWord } from "../src/story";
import { type Appliance, HOUR, type Plan } from "../src/types";

const NOW = Date.parse("2026-01-12T03:05:00Z");
const FORMAT = new Format({ language: "en-GB" }, "UTC", "EUR");

function said(home: object, battery: object, more: object = {}): string {
  const appliance = (name: string, state: string, start: number) => ({
    name,
    control: true,
    switched: true,
    ...more,
    run_state: state,
    runs: [{ state, periods: [[start, start + HOUR]] }],
  });
  const plan = {
    home: { status: "ok", control: true, ...home },
    timeline: { slots: [] },
    appliances: [
      appliance("Car", "planned", NOW + 3 * HOUR),
      appliance("Washer", "running", NOW + 1),
      appliance("Boiler", "planned", NOW + HOUR),
    ],
    batteries: [{ name: "Battery", ...battery }],
  };
  return headline(plan as unknown as Plan, FORMAT, NOW);
}

test("the headline says what happens now and what comes first", () => {
  assert.equal(
    said({}, { mode: "charge", commanded: "charge" }),
    "Washer is running, Battery is charging; next, Boiler starts at 04:05.",
  );
});

test("with control off it claims nothing that may not be happening", () => {
  assert.equal(
    said({ control: false }, { mode: "charge" }),
    "Washer should run now, Battery should charge now; next, Boiler is due at 04:05.",
  );
});

test("an appliance of any kind with nothing to command is only advised", () => {
  assert.equal(
    said({}, {}, { kind: "programme", switched: false }),
    "Washer should run now; next, Boiler is due at 04:05.",
  );
});

test("a battery on its own is described by its meter", () => {
  assert.match(said({}, { mode: "auto", commanded: "auto", flow: "storing" }), /is storing solar/);
  assert.doesNotMatch(said({}, { mode: "auto", commanded: "auto" }), /Battery/);
});

test("the skip button says what it would drop", () => {
  const word = (more: object, ...states: string[]) =>
    skipWord({ runs: states.map((state) => ({ state })), ...more } as Appliance);
  assert.equal(word({}, "done", "planned"), "skip");
  assert.equal(word({}, "running", "planned"), "skip_next");
  assert.equal(word({}, "running"), undefined);
  assert.equal(word({ interruptible: true }, "paused", "planned"), "skip");
  assert.equal(word({ kind: "heating" }, "running"), "skip_pauses");
});
