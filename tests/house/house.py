"""Puts the devices into Home Assistant, moves the clock, and keeps the bill."""

from datetime import timedelta
from zoneinfo import ZoneInfo

from homeassistant.core import callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import (
    async_fire_time_changed,
    setup_test_component_platform,
)

from custom_components.spotplan.core.physics.bill import energy_cost

from . import settings
from .devices import BATTERY, Dishwasher, Inverter, Plug
from .market import Market, spot

ZONE = ZoneInfo("Europe/Riga")
# Seconds into each slot at which the clock stops: the boundary, a look just after it, and the
# time for the next slot's plan.
STOPS = (10, 300, 600, 870, 900)


def base_load_w(when):
    hour = when.astimezone(ZONE).hour
    parts = ((6, 6, 0.1425), (9, 3, 0.24), (16, 7, 0.21), (22, 6, 0.36), (24, 2, 0.0475))
    return next(1000 * settings.DAILY_KWH * share / n for end, n, share in parts if hour < end)


def import_price(when):
    return (spot(when) + settings.FEE) * settings.VAT


def money(when, grid_w, hours):
    return energy_cost(grid_w, import_price(when), spot(when), hours)


class House:
    def __init__(self, hass, freezer, aioclient_mock):
        self.hass, self._freezer = hass, freezer
        self.market = Market(aioclient_mock)
        self.entry = settings.config_entry()
        self.washer = Plug("washer", settings.WASHER_W, self.report)
        self.computer = Plug("computer", [settings.COMPUTER_W], self.report)
        self.dishwasher = Dishwasher("dishwasher", settings.DISHWASHER_W, self.report)
        self.plugs = (self.washer, self.computer, self.dishwasher)
        self.inverter = Inverter()
        self.stops = STOPS
        self.bill = 0.0
        self.highest_import_w = 0.0
        # By entity id: a function from its true (value, unit) to what it shows, or to None.
        self.sensor_faults = {}

    async def build(self):
        await self.hass.config.async_set_time_zone(ZONE.key)
        self.hass.config.currency = "EUR"
        setup_test_component_platform(self.hass, "switch", self.plugs)
        assert await async_setup_component(self.hass, "switch", {"switch": {"platform": "test"}})
        self.hass.services.async_register("house", "inverter", self._command)
        await self.hass.async_block_till_done()
        self.report()
        self.entry.add_to_hass(self.hass)

    async def set_up(self, *, control=True):
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.settle()
        if control:
            await self.call("switch.turn_on", entity_id="switch.spotplan_control")

    async def reload(self):
        await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.settle()

    async def settle(self):
        await self.hass.async_block_till_done(wait_background_tasks=True)

    async def call(self, action, *, response=False, context=None, **data):
        result = await self.hass.services.async_call(
            *action.split("."), data, blocking=True, return_response=response, context=context
        )
        await self.settle()
        return result

    def state(self, entity_id):
        return self.hass.states.get(entity_id).state

    def issues(self):
        return {issue.translation_key for issue in ir.async_get(self.hass).issues.values()}

    @property
    def load_w(self):
        return base_load_w(dt_util.utcnow()) + sum(plug.power_w for plug in self.plugs)

    async def live(self, each_stop=None, **span):
        end = dt_util.utcnow() + timedelta(**span)
        while (now := dt_util.utcnow()) < end:
            into = now.timestamp() % 900
            step = next(stop for stop in self.stops if stop > into) - into
            self.pass_time(min(step, (end - now).total_seconds()))
            self.report()
            async_fire_time_changed(self.hass)
            await self.settle()
            if each_stop:
                await each_stop()

    def pass_time(self, seconds):
        """Moves the house and the clock on, without telling Home Assistant."""
        hours = seconds / 3600
        grid_w = self.inverter.advance(self.load_w, 0.0, hours).grid_w
        self.bill += money(dt_util.utcnow(), grid_w, hours)
        self.highest_import_w = max(self.highest_import_w, grid_w)
        for plug in self.plugs:
            plug.run(seconds)
        self._freezer.tick(seconds)

    def set_clock_back(self, span):
        """The frozen clock drags the monotonic one along, which timers must not feel."""
        self._freezer.tick(-span)
        for timer in self.hass.loop._scheduled:
            timer._when -= span.total_seconds()

    def report(self):
        meters = self.inverter.meters(self.load_w, 0.0)
        readings = {plug.sensor: (plug.power_w, "W") for plug in self.plugs} | {
            "sensor.house_power": (meters.load_w, "W"),
            "sensor.grid_power": (meters.grid_w, "W"),
            "sensor.inverter_power": (meters.battery_w[0], "W"),
            "sensor.inverter_level": (100 * self.inverter.level_kwh / BATTERY.capacity_kwh, "%"),
        }
        for entity_id, (value, unit) in readings.items():
            shown = (round(value, 1), unit)
            if fault := self.sensor_faults.get(entity_id):
                shown = fault(*shown)
            if shown:
                self.hass.states.async_set(entity_id, shown[0], {"unit_of_measurement": shown[1]})

    @callback
    def _command(self, call):
        self.inverter.command(call.data["mode"], float(call.data["power_w"] or 0))
        self.report()
