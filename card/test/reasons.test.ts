import assert from "node:assert/strict";
import { test } from "node:test";
import { Format } from "../src/format";
import { wordsFor } from "../src/words";

const NOW = Date.parse("2026-01-12T03:00:00Z");
const REASON = {
  key: "battery_charge_for",
  text: "The planner's text.",
  values: { price: 0.08, later: "2026-01-12T19:00:00+02:00", later_price: 0.41 },
};

const said = (language: string, reason: object) =>
  new Format({ language }, "Europe/Berlin", "EUR")
    .reason({ ...REASON, ...reason }, NOW)
    .replace(/\s/g, " ");

test("a reason is worded in the user's language, currency and time zone", () => {
  assert.equal(said("en-GB", {}), "Charge at €0.080 for 18:00, when it costs €0.410.");
  assert.equal(said("de", {}), "Laden zu 0,080 € für 18:00, wenn Strom 0,410 € kostet.");
});

test("an unknown key or a missing value falls back on the planner's text", () => {
  assert.equal(said("nl", { key: "new" }), REASON.text);
  assert.equal(said("nl", { values: { price: 0.08 } }), REASON.text);
});

test("a name stays as the user wrote it", () => {
  const words = wordsFor("en")("next_run", { name: "{time} $&", time: "07:00" });
  assert.equal(words, "next, {time} $& is planned for 07:00");
});

test("a cheaper course with the same start is not called another start", () => {
  const start = new Date(NOW).toISOString();
  const values = { start, cheaper_start: start, cost: 2, earliest_cost: 3, cheaper_cost: 1 };
  assert.match(said("en", { key: "task_capacity", values }), /With more of it at/);
  assert.match(said("de", { key: "task_capacity", values }), /Mehr davon/);
  assert.match(said("nl", { key: "task_capacity", values }), /Meer ervan/);
});
