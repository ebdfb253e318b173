"""A house with every kind of device. They are slow, so the clock runs while Spotplan waits."""

import asyncio
import math
from datetime import timedelta

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockEntityPlatform,
    async_fire_time_changed,
)

from custom_components.spotplan.core.simulation.house import SimulatedHouse

from . import machines, settings, whole_settings
from .house import ZONE, House, base_load_w
from .wires import DELAY, POLL, Device, Gauge

# The sun gives this share of its forecast.
CLOUDS = 0.85
LONGEST_CALL = timedelta(minutes=3)


def forecast_w(when):
    local = when.astimezone(ZONE)
    return max(0.0, 7000 * math.cos((local.hour + local.minute // 15 / 4 - 13) * math.pi / 12))


class WholeHouse(House):
    def __init__(self, hass, freezer, aioclient_mock):
        super().__init__(hass, freezer, aioclient_mock)
        self.washer = machines.Load("washer", settings.WASHER_W)
        self.computer = machines.Load("computer", [settings.COMPUTER_W])
        self.dishwasher = machines.Dishwasher("dishwasher", settings.DISHWASHER_W)
        self.dryer = machines.Scripted("dryer", [900])
        self.steamer = machines.Connected("steamer", 1200, 30)
        self.boiler = machines.Boiler("boiler", 2000)
        self.heating = machines.Heating("heating", 1200)
        self.car = machines.Car("car")
        self.inverter = machines.Inverter("inverter", 10, 3000)
        self.garage = machines.SelectInverter("garage", 5, 2000)
        self.panels = machines.Panels("panels")
        self.plugs = (self.washer, self.computer, self.dishwasher, self.boiler, self.car)
        self.appliances = (*self.plugs, self.dryer, self.steamer, self.heating)
        # Both by the id of the subentry that the house starts with. The cooker has no device.
        self.batteries = {"battery": self.inverter, "garage": self.garage}
        self.devices = {each.key: each for each in self.appliances} | self.batteries
        # What people use besides.
        self.extra_w = 0.0
        # Whether plans are made with CP-SAT.
        self.uses_worker = False
        self.battery_models = [each.battery for each in self.batteries.values()]
        self._physics = SimulatedHouse(self.battery_models)
        self._measure()
        self.meter = Device("meter")
        for name, key in (("grid", "grid_w"), ("house", "load_w"), ("solar", "pv_w")):
            Gauge(self.meter, f"sensor.{name}_power", lambda k=key: getattr(self.powers, k), "W")
        self.parts = (*self.devices.values(), self.panels, self.meter)
        self._jobs = set()
        self._forecast_on = None

    async def build(self):
        hass = self.hass
        await hass.config.async_set_time_zone(ZONE.key)
        hass.config.currency = "EUR"
        self._follow_threads()
        for domain in ("switch", "number", "select", "button", "climate"):
            assert await async_setup_component(hass, domain, {})
        for device in self.parts:
            await self._add(device)
        hass.services.async_register("house", "inverter", self._command)
        hass.services.async_register("house", "dryer", self._dry)
        self.entry = whole_settings.config_entry(self.steamer.entities[0].device_entry.id)
        self.entry.add_to_hass(hass)
        self.report()

    async def add_appliance(self, device):
        await self._add(device)
        self.appliances += (device,)
        self.parts += (device,)
        self.devices[device.key] = device
        self.report()

    async def _add(self, device):
        entry = MockConfigEntry(domain=device.integration)
        entry.add_to_hass(self.hass)
        for entity in device.entities:
            entity._attr_device_info = dr.DeviceInfo(identifiers={(entry.domain, device.key)})
            domain = entity.entity_id.partition(".")[0]
            platform = MockEntityPlatform(self.hass, domain=domain, platform_name=entry.domain)
            platform.config_entry = entry
            await platform.async_add_entities([entity])

    def _follow_threads(self):
        run_in_executor = self.hass.loop.run_in_executor

        def followed(*args):
            self._jobs.add(job := run_in_executor(*args))
            job.add_done_callback(self._jobs.discard)
            return job

        self.hass.loop.run_in_executor = followed

    async def settle(self):
        """Until nothing more can happen without the clock moving."""
        quiet = 0
        while quiet < 2:
            await (asyncio.wait(self._jobs) if self._jobs else asyncio.sleep(0))
            quiet = 0 if self._jobs or self.hass.loop._ready else quiet + 1

    async def finish(self, work):
        """Awaits it, and lets the time pass that it takes."""
        task, began = asyncio.ensure_future(work), dt_util.utcnow()
        await self.settle()
        while not task.done():
            assert dt_util.utcnow() - began < LONGEST_CALL, f"{work} does not return"
            await self.step(1)
        return task.result()

    async def set_up(self, *, control=True):
        assert await self.finish(self.hass.config_entries.async_setup(self.entry.entry_id))
        if control:
            for name in ("spotplan", *self.batteries):
                await self.call("switch.turn_on", entity_id=f"switch.{name}_control")

    async def reload(self):
        await self.finish(self.hass.config_entries.async_reload(self.entry.entry_id))

    async def unload(self):
        if self.entry.state is ConfigEntryState.LOADED:
            await self.finish(self.hass.config_entries.async_unload(self.entry.entry_id))

    async def call(self, action, *, response=False, **data):
        call = self.hass.services.async_call
        return await self.finish(
            call(*action.split("."), data, blocking=True, return_response=response)
        )

    async def live(self, each_stop=None, **span):
        end = dt_util.utcnow() + timedelta(**span)
        while (left := (end - dt_util.utcnow()).total_seconds()) > 0:
            await self.next_stop(left)
            if each_stop:
                await each_stop()

    async def next_stop(self, most_seconds):
        """The clock also stops when a device obeys, and when its sensors show that."""
        now = dt_util.utcnow()
        into = now.timestamp() % 900
        step = next(stop for stop in self.stops if stop > into) - into
        if any(each.pending for each in self.parts):
            step = min(step, DELAY.seconds)
        elif any(abs(now - each.busy_at) < DELAY + POLL for each in self.parts):
            step = min(step, POLL.seconds)
        await self.step(min(step, most_seconds))

    async def step(self, seconds):
        self.pass_time(seconds)
        self.report()
        async_fire_time_changed(self.hass)
        await self.settle()

    @property
    def load_w(self):
        own_w = sum(each.power_w for each in self.appliances)
        return base_load_w(dt_util.utcnow()) + self.extra_w + own_w

    def pass_time(self, seconds):
        self._measure()
        self._physics.advance(self.load_w, CLOUDS * forecast_w(dt_util.utcnow()), seconds / 3600)
        for device in self.parts:
            device.run(seconds)
        self._freezer.tick(seconds)

    def move_clock(self, span):
        """Before Spotplan is set up; the devices stay as they are."""
        self._freezer.tick(span)
        self.report()

    def set_clock_back(self, span):
        super().set_clock_back(span)
        for device in self.parts:
            device.pending = [(when - span, change) for when, change in device.pending]

    def report(self):
        for device in self.parts:
            device.catch_up()
        self._measure()
        for device in self.parts:
            for entity in device.entities:
                entity.show()
        if (today := dt_util.start_of_local_day()) != self._forecast_on:
            self._forecast_on = today
            times = (dt_util.as_utc(today) + timedelta(minutes=15 * n) for n in range(3 * 96))
            watts = {when.isoformat(): round(forecast_w(when)) for when in times}
            self.hass.states.async_set("sensor.sunshine", today.day, {"watts": watts})

    def _measure(self):
        physics, batteries = self._physics, self.batteries.values()
        physics.orders = [each.order for each in batteries]
        physics.export_limit_w = self.panels.limit.actual
        self.powers = physics.meters(self.load_w, CLOUDS * forecast_w(dt_util.utcnow()))
        for each, kwh, watts in zip(
            batteries, physics.levels_kwh, self.powers.battery_w, strict=True
        ):
            each.percent, each.flow_w = 100 * kwh / each.battery.capacity_kwh, watts

    @callback
    def _command(self, call):
        self.inverter.command(call.data["mode"], float(call.data["power_w"] or 0))

    @callback
    def _dry(self, call):
        self.dryer.plug.command(call.data["run"])
