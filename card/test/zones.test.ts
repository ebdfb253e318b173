import assert from "node:assert/strict";
import { test } from "node:test";
import { Format } from "../src/format";
import type { Zone } from "../src/types";
import { modelText, slotFigures, zoneFacts, zoneStatus } from "../src/zones";

const CELSIUS = new Format({ language: "en-GB" }, "UTC", "EUR");
const FAHRENHEIT = new Format({ language: "en-US" }, "UTC", "USD", "°F");

const room = (more: object = {}) =>
  ({
    kind: "room",
    mode: "heat",
    control: true,
    temperature_c: 20.5,
    target_c: 21,
    planned_c: 21.4,
    way: "target",
    commanded: 22,
    model: { state: "ready", days: 14, error_k: 0.5 },
    ...more,
  }) as Zone;

const plain = (text: string) => text.replace(/\s/g, " ");
const facts = (zone: Zone) => plain(zoneFacts(zone, CELSIUS).flat().join(" "));

test("a zone is heating only when that is measured", () => {
  const status = (more: object) => plain(zoneStatus(room(more), CELSIUS));
  assert.equal(status({ working: null }), "20.5 °C");
  assert.equal(status({ working: true }), "20.5 °C · heating");
  assert.equal(status({ working: true, mode: "cool" }), "20.5 °C · cooling");
  assert.equal(status({ temperature_c: null, mode: "off" }), "Temperature unknown · off");
});

test("target, plan, command and measurement are kept apart", () => {
  assert.equal(facts(room()), "Your target 21 °C Planned 21.4 °C Commanded 22 °C Measured 20.5 °C");
  assert.match(facts(room({ way: "sg_ready", commanded: 1 })), /Commanded SG Ready: blocked/);
  assert.match(facts(room({ advice: true, commanded: null })), /Advised 21.4 °C Commanded nothing/);
});

test("temperatures and their differences are in the user's unit", () => {
  const slot = { planned_c: 21, min_c: 20, max_c: 22, power_w: 1500 };
  assert.equal(plain(slotFigures(slot, FAHRENHEIT)), "69.8 °F (68–71.6) · 1.5 kW");
  assert.match(plain(modelText(room(), FAHRENHEIT)), /14 days.*about 0.9 °F/);
});
