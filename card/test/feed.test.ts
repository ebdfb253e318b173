import assert from "node:assert/strict";
import { test } from "node:test";
import { suggestion } from "../src/config";
import { follow } from "../src/feed";
import type { Connection, Hass } from "../src/hass";

test("a lost connection is shown, and its subscription is not ended on the next one", async () => {
  const listeners: Record<string, () => void> = {};
  const states: string[] = [];
  let ended = 0;
  const connection = {
    addEventListener: (event: string, listener: () => void) => {
      listeners[event] = listener;
    },
    removeEventListener: () => {},
    subscribeMessage: async (send: (message: object) => void) => {
      send({ state: "ready" });
      return async () => ended++;
    },
  };
  const end = follow(connection as unknown as Connection, undefined, ({ state }) =>
    states.push(state),
  );
  await Promise.resolve();
  listeners.disconnected?.();
  end();
  assert.deepEqual([states, ended], [["ready", "starting"], 0]);
});

test("the card suggested for an entity shows that entity's home", () => {
  const suggested = (...homes: string[]) => {
    const each = (make: (home: string) => object) =>
      Object.fromEntries(homes.map((home) => [home, make(home)]));
    const entities = each((home) => ({ platform: "spotplan", device_id: home }));
    const devices = each((home) => ({ primary_config_entry: home }));
    return suggestion({ entities, devices } as Hass, "cottage")?.config;
  };
  assert.equal(suggested("flat", "cottage")?.config_entry_id, "cottage");
  assert.deepEqual(suggested("cottage"), { type: "custom:spotplan-card" });
  assert.equal(suggested("flat"), undefined);
});
