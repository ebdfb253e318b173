import assert from "node:assert/strict";
import { test } from "node:test";
import { type Config, checkConfig, hoursOf } from "../src/config";

test("no number on the way to another breaks the card", () => {
  for (const typed of [1, 2, 0, -1, 120]) checkConfig({ hours: typed, past_hours: typed });
  assert.deepEqual(
    [1, 12, 120, undefined].map((hours) => hoursOf({ hours }, "hours")),
    [3, 12, 36, undefined],
  );
});

test("what is no number is refused by name", () => {
  assert.throws(
    () => checkConfig({ hours: "soon" } as unknown as Config),
    /hours must be a number/,
  );
});
