"""SPOTPLAN_SEEDS=FIRST-LAST plays other games, and SPOTPLAN_MOVES sets their length."""

import logging
import os
import random
from datetime import timedelta
from pathlib import Path

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_dumps
from homeassistant.util import dt as dt_util

from tests.house.heat import add_heat

from .move_claims import move_claims
from .moves import DECK
from .outside import add_outside
from .owner import Owner
from .watch import SETTLING, Watch

FIRST, _, LAST = os.environ.get("SPOTPLAN_SEEDS", "1-3").rpartition("-")
SEEDS = range(int(FIRST or 1), int(LAST) + 1)
MOVES = int(os.environ.get("SPOTPLAN_MOVES", len(DECK)))


class Game:
    def __init__(self, house, seed):
        self.house, self.rng = house, random.Random(seed)
        self.owner = Owner(house)
        self.watch = Watch(self.owner)

    async def begin(self):
        house, rng = self.house, self.rng
        house.move_clock(timedelta(seconds=rng.randrange(24 * 3600)))
        house.stops = (10, 150, 300, 450, 600, 750, 870, 900)
        await house.set_up()
        self.owner.open_card()
        # A start is believed only of a machine that has been seen idle.
        await self.wait(330)
        for device in rng.sample([house.car, house.dishwasher, house.steamer], 2):
            self.watch.tell(f"{device.key}: load it, or plug it in")
            device.load()

    async def play(self, moves):
        deck = []
        for _ in range(moves):
            deck = deck or self.rng.sample(DECK, len(DECK))
            await self.wait(self._pause())
            if move := deck.pop()(self.owner, self.rng):
                self.owner.busy_with = move.key or self.owner.busy_with
                before = dict(self.owner.feed)
                await self._make(move)
                if self.rng.random() < 0.3:
                    await self.wait(self.rng.choice([0, 0.5]))
                    await self._make(move)
                for text in move_claims(self.owner, move, before):
                    self.watch.breach("move", move.key, text)
        await self.wait(900)

    def _pause(self):
        """Mostly seconds or minutes, and now and then until just before or after a boundary."""
        rng, to_boundary = self.rng, 900 - dt_util.utcnow().timestamp() % 900
        near_boundary = max(1, to_boundary + rng.randint(-35, 10))
        pauses = [rng.randint(1, 10), rng.randint(20, 150), near_boundary, rng.randint(900, 1800)]
        return rng.choices(pauses, [3, 8, 2, 1])[0]

    async def _make(self, move):
        self.watch.tell("")
        line, outcome = len(self.watch.story) - 1, ""
        try:
            await self.house.finish(move.do())
        except HomeAssistantError as error:
            outcome = f" (refused: {error.translation_key or error})"
        finally:
            self.watch.story[line] += f"{move.key or 'home'}: {move.text}{outcome}"
        await self.watch.look()

    async def wait(self, seconds):
        """A claim that is in doubt is looked at often, so that no short truth is missed."""
        end = dt_util.utcnow() + timedelta(seconds=seconds)
        while (left := (end - dt_util.utcnow()).total_seconds()) > 0:
            await self.house.next_stop(
                min(left, SETTLING.seconds / 4 if self.watch.in_doubt else left)
            )
            await self.watch.look()


@pytest.mark.parametrize("seed", SEEDS)
async def test_what_is_shown_is_what_happens(whole_house, tmp_path, seed):
    await add_heat(whole_house)
    await add_outside(whole_house)
    game = Game(whole_house, seed)
    watch = game.watch
    logging.getLogger().addHandler(watch)
    try:
        await game.begin()
        await game.play(MOVES)
    except Exception as error:
        error.add_note("\n".join([f"Seed {seed}:", *watch.story]))
        raise
    finally:
        logging.getLogger().removeHandler(watch)
    if watch.breaches:
        record = Path(os.environ.get("SPOTPLAN_RECORDS", tmp_path)) / f"game-{seed}.json"
        feeds = {str(key): feed for key, feed in watch.breaches.items()}
        record.write_text(json_dumps({"story": watch.story, "feeds": feeds}))
        heading = f"SPOTPLAN_SEEDS={seed}-{seed} SPOTPLAN_MOVES={MOVES}, recorded in {record}"
        pytest.fail("\n".join([heading, *watch.story]), pytrace=False)
