"""The part of a link that only a car has: its charger's preset, and its own sensors."""

from dataclasses import replace

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ...core.devices.appliance import ApplianceReading, Car
from . import car_sensors
from .chargers import BY_PLATFORM, CURRENT, MODE, PHASES
from .chargers.reader import ChargerReader
from .config import ApplianceConfig
from .plug_states import own_plug

# Their current settings are kept in flash memory.
_WEARING = ("alfen_wallbox",)


class CarLink:
    def __init__(self, hass: HomeAssistant, config: ApplianceConfig) -> None:
        self._hass, self._config = hass, config
        preset = config.charger_preset
        self.charger = ChargerReader(hass, preset, config.charger_entities) if preset else None
        self._limit = config.limit_entity or car_sensors.own_limit_entity(hass, config.level_sensor)
        self._rates = car_sensors.rate_entities(hass, config.external_entity)

    @property
    def controls(self) -> list[str]:
        """The preset's entities that commands need."""
        roles = (MODE, CURRENT, *([PHASES] if self._config.switches_phases else []))
        return [each for role, each in self._config.charger_entities.items() if role in roles]

    @property
    def entity_ids(self) -> list[str]:
        return [*self.controls, *([self._limit] if self._limit else [])]

    def settings(self, car: Car) -> Car:
        """A charger that was picked by hand has what is known of its make too."""
        config = self._config
        car = replace(car, senses_limit=self._limit is not None)
        make = self._platform(config.current_entity)
        if known := BY_PLATFORM.get(make):
            car = replace(
                car, may_follow=known.may_follow, write_gap_seconds=known.write_gap_seconds
            )
        elif make in _WEARING:
            car = replace(car, may_follow=False)
        makes = {self._platform(each) for each in (config.switch, config.current_entity) if each}
        # Actions may go anywhere.
        if (
            makes
            and makes <= BY_PLATFORM.keys()
            and not (config.start_action or config.current_action)
        ):
            car = replace(car, stays_home=True)
        return car

    def _platform(self, entity_id: str | None) -> str:
        entry = er.async_get(self._hass).async_get(entity_id or "")
        return entry.platform if entry else ""

    def read(self, reading: ApplianceReading) -> ApplianceReading:
        hass, config = self._hass, self._config
        if charger := self.charger:
            on, current_a = charger.on, charger.current_a
            if on is False and not charger.preset.start:
                # Its pause hides the current that it would charge at.
                current_a = config.max_current_a
            reading = replace(
                reading,
                on=on,
                setting=current_a,
                phases=charger.phases,
                own_modes=charger.own_modes,
                session_kwh=charger.session_kwh,
            )
        return replace(
            reading,
            at_home=car_sensors.is_at_home(hass, config.home_entity),
            car_plugged=own_plug(hass, config.car_plug_entity),
            limit_percent=car_sensors.read_limit_percent(hass, self._limit),
            scheduled_elsewhere=car_sensors.is_scheduled_elsewhere(hass, config.external_entity),
            dispatches=car_sensors.read_dispatches(hass, config.external_entity),
            dispatch_rates=car_sensors.read_dispatch_rates(hass, self._rates),
        )
