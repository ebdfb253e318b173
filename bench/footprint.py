"""What Spotplan costs a real Home Assistant: the demo's loop, start, memory and processes."""

import argparse
import asyncio
import statistics
import tempfile
import time
from pathlib import Path

import psutil

from demo.__main__ import CONFIGURATION_YAML
from demo.client import until
from demo.house.const import DOMAIN as HOUSE
from demo.house.const import PRICES_FILE
from demo.house.physics.market import Market
from demo.instance import SPOTPLAN, Instance
from demo.provision import provision

ROOT = Path(__file__).parents[1]
SETTLED_AFTER = 50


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

    async def collection_ms(self) -> float:
        return float((await self.instance.client.call("probe.collect", response=True))["ms"])

    async def replan(self, times: int) -> None:
        for _ in range(times):
            await self.instance.client.call("spotplan.replan")

    async def reload(self) -> None:
        path = f"/api/config/config_entries/entry/{self.entry_id}/reload"
        await self.instance.client.request("POST", path)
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

    async def start_seconds(self, starts: int) -> float:
        """The median time until Home Assistant is running."""
        seconds: list[float] = []
        for _ in range(starts):
            await self.instance.stop()
            began = time.time()
            await self.instance.start()
            found = await self.instance.client.call("probe.read", response=True)
            seconds.append(found["started_at"] - began)
        return statistics.median(seconds)

    async def starting(self, starts: int) -> None:
        with_s = await self.start_seconds(starts)
        await self.planned()
        with_ms = await self.collection_ms()
        # Without an entry, Home Assistant does not even import the integration.
        path = f"/api/config/config_entries/entry/{self.entry_id}"
        await self.instance.client.request("DELETE", path)
        without_s = await self.start_seconds(starts)
        print(
            f"start: {with_s:.2f} s with Spotplan, {without_s:.2f} s without "
            f"({with_s - without_s:+.2f} s, {with_s / without_s:.2f}x; medians of {starts})"
        )
        without_ms = await self.collection_ms()
        print(
            f"a full garbage collection: {with_ms:.0f} ms with Spotplan, {without_ms:.0f} ms "
            f"without ({with_ms - without_ms:+.0f} ms, {with_ms / without_ms:.2f}x)"
        )
        await self.held()
        await asyncio.sleep(30)
        await self.held("in 30 s without Spotplan")


async def measure(folder: Path, options: argparse.Namespace) -> None:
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
        footprint = Footprint(instance, entry["entry_id"])
        await footprint.running(options.replans, options.reloads)
        await footprint.orphans(kill=True)
        await footprint.orphans(kill=False)
        await footprint.starting(options.starts)


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench footprint", description=__doc__)
    parser.add_argument("--replans", type=int, default=500)
    parser.add_argument("--reloads", type=int, default=10)
    parser.add_argument("--starts", type=int, default=7)
    options = parser.parse_args(argv)
    with tempfile.TemporaryDirectory() as folder:
        asyncio.run(measure(Path(folder), options))
