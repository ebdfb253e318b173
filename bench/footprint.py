"""What Spotplan costs a real Home Assistant: the demo's loop, start, memory and processes."""

import argparse
import asyncio
import tempfile
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from statistics import median

import psutil

from demo.__main__ import CONFIGURATION_YAML
from demo.client import ENTRIES_API, until
from demo.house.const import DOMAIN as HOUSE
from demo.house.const import PRICES_FILE
from demo.house.physics.market import Market
from demo.instance import SPOTPLAN, Instance
from demo.provision import provision

ROOT = Path(__file__).parents[1]
SETTLED_AFTER = 50
# Time for the first plan.
SETTLE_SECONDS = 3


class Footprint:
    def __init__(self, instance: Instance, entry_id: str) -> None:
        self.instance, self.entry_id = instance, entry_id

    @property
    def process(self) -> psutil.Process:
        return psutil.Process(self.instance.process.pid)

    def memory_mb(self) -> float:
        return float(self.process.memory_info().rss / 1e6)

    async def held(self, during: str | None = None) -> None:
        found = await self.instance.client.call("probe.read", response=True)
        if during:
            print(
                f"loop held {during}: at most {found['ms']:.0f} ms, "
                f"{found['without_gc_ms']:.0f} ms without garbage collection; "
                f"{found['full_collections']} full collections"
            )

    async def replan(self, times: int) -> None:
        for _ in range(times):
            await self.instance.client.call("spotplan.replan")

    async def reload(self) -> None:
        await self.instance.client.request("POST", f"{ENTRIES_API}/entry/{self.entry_id}/reload")
        await self.planned()

    async def planned(self) -> None:
        async def stands() -> bool:
            status = (await self.instance.client.states()).get("sensor.spotplan_status")
            return status in ("ok", "shortfall", "stale")

        await until(stands, "a plan")

    async def running(self, replans: int, reloads: int) -> None:
        await self.held()
        await self.replan(SETTLED_AFTER)
        settled_mb = self.memory_mb()
        await self.replan(replans - SETTLED_AFTER)
        last_mb = self.memory_mb()
        await self.held(f"in {replans} replans")
        print(
            f"memory: {settled_mb:.1f} MB after replan {SETTLED_AFTER}, {last_mb:.1f} MB after "
            f"replan {replans} ({last_mb / settled_mb:.3f}x)"
        )
        for _ in range(reloads):
            await self.reload()
        await self.held(f"in {reloads} reloads")
        reloaded_mb = self.memory_mb()
        print(f"memory: {reloaded_mb:.1f} MB after those reloads ({reloaded_mb / last_mb:.3f}x)")

    async def orphans(self, *, kill: bool) -> None:
        await self.planned()
        await self.replan(1)
        workers = self.process.children(recursive=True)
        await self.instance.stop(kill=kill)
        await asyncio.sleep(2)
        left = [each for each in workers if each.is_running() and each.status() != "zombie"]
        how = "kill -9" if kill else "a stop"
        print(f"workers: {len(workers)} before {how}, {len(left)} after")
        await self.instance.start()

    async def start(self) -> tuple[float, float]:
        """Seconds until Home Assistant is running, and ms of a full garbage collection in it."""
        began = time.time()
        await self.instance.start()
        found = await self.instance.client.call("probe.read", response=True)
        await asyncio.sleep(SETTLE_SECONDS)
        collection = await self.instance.client.call("probe.collect", response=True)
        await self.instance.stop()
        return found["started_at"] - began, collection["ms"]

    async def remove_spotplan(self) -> None:
        """Without an entry, Home Assistant does not even import the integration."""
        await self.instance.client.request("DELETE", f"{ENTRIES_API}/entry/{self.entry_id}")
        await self.instance.stop()
        await self.instance.start()
        await self.held()
        await asyncio.sleep(30)
        await self.held("in 30 s without Spotplan")


async def compare_starts(home: Footprint, bare: Footprint, starts: int) -> None:
    """In turns, since a shared machine's speed drifts by more than the difference."""
    pairs = [(await home.start(), await bare.start()) for _ in range(starts)]
    for index, (what, unit) in enumerate((("start", "s"), ("a full garbage collection", "ms"))):
        with_it, without = ([pair[side][index] for pair in pairs] for side in (0, 1))
        added = [one - other for one, other in zip(with_it, without, strict=True)]
        print(
            f"{what}: {median(with_it):.2f} {unit} with Spotplan, {median(without):.2f} without "
            f"({median(with_it) / median(without):.2f}x); {median(added):+.2f} in the median of "
            f"{starts} pairs, from {min(added):+.2f} to {max(added):+.2f}"
        )


@asynccontextmanager
async def demo_in(folder: Path) -> AsyncIterator[Footprint]:
    market = Market()
    components = {"spotplan": SPOTPLAN, HOUSE: ROOT / "demo/house", "probe": ROOT / "bench/probe"}
    async with Instance(
        folder,
        components=components,
        configuration_yaml=f"{CONFIGURATION_YAML}probe:\n",
        files={PRICES_FILE: market.to_dict()},
        environment={"PYTHONDONTWRITEBYTECODE": ""},
    ) as instance:
        # Installed once, as in a real home, so that later starts find its bytecode.
        instance.components = {}
        await provision(instance, market, None)
        (entry,) = await instance.client.entries("spotplan")
        yield Footprint(instance, entry["entry_id"])


async def measure(folder: Path, options: argparse.Namespace) -> None:
    async with demo_in(folder / "home") as home:
        await home.running(options.replans, options.reloads)
        await home.orphans(kill=True)
        await home.orphans(kill=False)
        await home.instance.stop()
        async with demo_in(folder / "bare") as bare:
            await bare.remove_spotplan()
            await bare.instance.stop()
            await compare_starts(home, bare, options.starts)


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench footprint", description=__doc__)
    parser.add_argument("--replans", type=int, default=500)
    parser.add_argument("--reloads", type=int, default=10)
    parser.add_argument("--starts", type=int, default=11)
    options = parser.parse_args(argv)
    with tempfile.TemporaryDirectory() as folder:
        asyncio.run(measure(Path(folder), options))
