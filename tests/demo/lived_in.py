"""The demo's house and settings under the controller, on a simulated clock."""

from dataclasses import replace
from datetime import UTC, timedelta
from itertools import batched
from statistics import fmean
from zoneinfo import ZoneInfo

from custom_components.spotplan.core.devices.api import MeterReading
from custom_components.spotplan.core.devices.appliance import ApplianceReading
from custom_components.spotplan.core.devices.battery import BatteryReading
from custom_components.spotplan.core.devices.heat.dial import Dial
from custom_components.spotplan.core.devices.heat.messages import (
    Fit,
    HeatPast,
    HeatReading,
    ReadPast,
)
from custom_components.spotplan.core.forecast.outlook import (
    OUTLOOK_SLOTS,
    HouseholdOutlook,
    Outlook,
    PriceOutlook,
)
from custom_components.spotplan.core.heat.hours import RecordedHour
from custom_components.spotplan.core.home import events
from custom_components.spotplan.core.home.controller import decide
from custom_components.spotplan.core.home.metering.capacity import CapacityTariff
from custom_components.spotplan.core.home.state import Home, Memory, Readings, initial_state
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.slots import SLOT, slot_start
from custom_components.spotplan.devices.appliance.kinds import appliance_config, appliance_of
from custom_components.spotplan.devices.battery.config import battery_config, home_battery
from custom_components.spotplan.devices.heat.config import device_of, heat_config, steering_of
from demo import settings
from demo.house.physics import weather
from demo.house.physics.house import House
from demo.house.physics.market import Market
from demo.house.physics.past import STEP, at_rest, simulate

ZONE = ZoneInfo("Europe/Riga")
TICK = timedelta(seconds=30)
# Each with the place of its thermometer.
HEATERS = {"heat_pump": "room", "tank": "tank"}


def _home():
    """A device's id is its name in the house."""
    appliances, heaters = [], []
    for kind, form in settings.APPLIANCES:
        name, data = form["name"], {"kind": kind, **form, **form.get("more", {})}
        key = name.lower().replace(" ", "_")
        if key in HEATERS:
            config = heat_config(name, data)
            heaters.append(device_of(key, config, steering_of(config)))
        elif kind != "advice":
            if profile := data.get("profile_w"):
                data["profile_w"] = profile.split(",")
            appliances.append(appliance_of(key, appliance_config(name, data)))
    battery = {"driver": "mode_select", **settings.BATTERY["mode_options"]}
    battery["control"] = battery["control"] | settings.BATTERY["mode_select"]
    return Home(
        zone=ZONE,
        import_limit_w=settings.LINE_LIMIT_W,
        capacity=CapacityTariff(
            price_per_kw=settings.CAPACITY["price_per_kw"],
            target_w=1000 * settings.CAPACITY["target_kw"],
        ),
        appliances=tuple(appliances),
        batteries=(home_battery("inverter", battery_config("Battery", battery)),),
        others={"heat": tuple(heaters)},
        has_grid_power=True,
        has_house_meter=True,
    )


class LivedIn:
    """A demo that has just been started for the first time. Its forecasts are the weather's own."""

    def __init__(self, local, past=timedelta(days=15)):
        self.now, self.home, before = local.astimezone(UTC), _home(), House()
        begin = self.now.replace(minute=0) - past
        self._past = simulate(begin, self.now, ZONE, before)
        self.house = at_rest(before)
        self._answers = {key: {} for key in HEATERS}
        self.state = initial_state(self.home, Memory(control=True))
        self.tell(events.Start())

    @property
    def local(self):
        return self.now.astimezone(ZONE)

    def step(self):
        self.house.advance(self.local, TICK / timedelta(hours=1))
        self.now += TICK
        self.tell(events.Tick())

    def tell(self, event):
        decision = decide(self.home, self.state, event, self.now, self._readings())
        self.state, house = decision.state, self.house
        for key, command in decision.appliance_commands:
            getattr(house, key).switch(command.on)
            if key == "car":
                house.car.current_a = command.current_a or command.setting or house.car.current_a
        for _, order in decision.battery_commands:
            house.inverter.mode = str(order.mode or "auto")
            house.inverter.setpoint_w = order.power_w
        for key, command in decision.commands:
            if key in HEATERS:
                self._heat(key, command)
        if decision.scenario:
            self.tell(events.Solved(solve(decision.scenario, cp_sat=None)))
        elif decision.commands:
            self.tell(events.Tick())
        elif decision.wants_outlook:
            self.tell(events.Forecasted(self._outlook()))

    def _heat(self, key, command):
        match command:
            case ReadPast():
                self._answers[key]["past"] = HeatPast(tuple(self._recorded(key)))
            case Fit():
                self._answers[key]["fit"] = command.run()
            case _:
                getattr(self.house, key).dial.set(command.value)

    def _recorded(self, key):
        for hour in batched(self._past, timedelta(hours=1) // STEP, strict=False):
            yield RecordedHour(
                start=hour[0].start,
                temperature_c=fmean(each.temperatures_c[HEATERS[key]] for each in hour),
                power_w=fmean(each.powers_w[key] for each in hour),
                outdoor_c=fmean(each.temperatures_c["outdoor"] for each in hour),
                sun_w=fmean(each.powers_w["solar"] for each in hour),
            )

    def _readings(self):
        house, car = self.house, self.house.car
        powers, temperatures = house.powers_w(self.local), house.temperatures_c(self.local)
        appliances = {
            key: ApplianceReading(on=getattr(house, key).plug, power_w=powers[key])
            for key in ("washer", "dishwasher", "computer", "boiler")
        }
        appliances["boiler"] = replace(
            appliances["boiler"], temperature_c=house.boiler.temperature_c
        )
        appliances["car"] = ApplianceReading(
            on=car.charger_on,
            setting=car.current_a,
            plugged=car.connected,
            power_w=car.power_w,
            level_percent=round(car.percent),
        )
        heaters = {
            key: HeatReading(
                dial=Dial(value=dial.setpoint_c, step=dial.step_c),
                temperature_c=temperatures[place],
                target_c=dial.setpoint_c,
                power_w=powers[key],
                **self._answers[key],
            )
            for key, place in HEATERS.items()
            if (dial := getattr(house, key).dial)
        }
        battery = BatteryReading(level_kwh=house.inverter.level_kwh, power_w=powers["inverter"])
        return Readings(
            appliances=appliances,
            batteries={"inverter": battery},
            meters=MeterReading(
                grid_w=powers["grid"],
                load_w=powers["house"],
                pv_w=powers["solar"],
                outdoor_c=temperatures["outdoor"],
            ),
            others={"heat": heaters},
        )

    def _outlook(self):
        start = slot_start(self.now)
        starts = [start + slot * SLOT for slot in range(OUTLOOK_SLOTS)]
        middles = [(each + SLOT / 2).astimezone(ZONE) for each in starts]
        spot = tuple(Market().price(each, ZONE) for each in starts)
        fee, vat = settings.TARIFF["fee_per_kwh"], 1 + settings.TARIFF["vat_percent"] / 100
        return Outlook(
            PriceOutlook(
                start=start,
                import_price=tuple((each + fee) * vat for each in spot),
                export_price=spot,
                known_slots=len(spot),
            ),
            HouseholdOutlook(
                start=start,
                base_load_w=tuple(map(weather.base_load_w, middles)),
                pv_w=tuple(map(weather.expected_solar_w, middles)),
                outdoor_c=tuple(map(weather.expected_outdoor_c, middles)),
            ),
        )
