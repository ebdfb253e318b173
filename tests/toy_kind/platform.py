"""The lamp on Home Assistant's side."""

from dataclasses import dataclass

import probatio as vol
from homeassistant.const import Platform

from custom_components.spotplan.common.descriptions import ButtonDescription, SensorDescription
from custom_components.spotplan.common.device_flow import Claim, DeviceFlow
from custom_components.spotplan.devices.api import DevicePlatform

from .rules import KIND, Lamp, Shine


@dataclass(frozen=True)
class LampConfig:
    name: str
    switch: str
    power_w: float = 400

    @property
    def wiring(self):
        return self.switch

    @property
    def claims(self):
        return {"switch": Claim(self.switch)}


class LampLink:
    saved = None

    def __init__(self, hass, device_id, config):
        self._hass, self._id, self.entity_ids = hass, device_id, [config.switch]
        self.reconfigure(config)

    def reconfigure(self, config):
        self.config, self.settings = config, Lamp(self._id, config.name, config.power_w)

    async def async_load(self):
        pass

    def read(self):
        return self._hass.states.is_state(self.config.switch, "on")

    async def async_send(self, on):
        action, target = "turn_on" if on else "turn_off", {"entity_id": self.config.switch}
        await self._hass.services.async_call("switch", action, target, blocking=True)

    def problems(self):
        return ()


class LampFlow(DeviceFlow):
    async def async_step_user(self, given=None):
        if given and Claim(given["switch"]) not in self.taken():
            return self.save("Lamp", given)
        schema = vol.Schema({vol.Required("switch"): str})
        return self.async_show_form(step_id="user", data_schema=schema)


PLATFORM = DevicePlatform(
    kind=KIND,
    key="lamp",
    config=lambda name, data: LampConfig(name, **data),
    link=LampLink,
    form=LampFlow.using,
    entities=lambda lamp: {
        Platform.SENSOR: [SensorDescription(key="light", value_fn=lambda view: view)],
        Platform.BUTTON: [ButtonDescription(key="shine", request=Shine(hours=0.75))],
    },
)
