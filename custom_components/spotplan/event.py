"""Events to automate on: the plan changed, or a run did."""

from datetime import timedelta
from typing import Any

from homeassistant.components.event import EventEntity, EventEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import SIGNAL_PLAN_CHANGED, SIGNAL_RUN, SUBENTRY_APPLIANCE
from .coordinator import SpotplanConfigEntry
from .core.home.moment import RunEvent
from .core.home.views import RUN_STATES
from .entity import SpotplanEntity, async_add_per_device

PARALLEL_UPDATES = 0
NOTICE = timedelta(minutes=15)
PLAN = EventEntityDescription(key="plan", event_types=["changed"])
RUN = EventEntityDescription(key="run", event_types=[*RUN_STATES, "upcoming"])


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    home = entry.runtime_data
    add([PlanEvents(home, PLAN)])
    async_add_per_device(entry, add, SUBENTRY_APPLIANCE, lambda sub: [RunEvents(home, RUN, sub)])


def _cents(amount: float | None) -> float | None:
    return None if amount is None else round(amount, 2) + 0


class PlanEvents(SpotplanEntity, EventEntity):
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        signal = SIGNAL_PLAN_CHANGED.format(self.owner_id)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self._changed))

    @callback
    def _changed(self) -> None:
        if latest := self.coordinator.data.standing.latest:
            plan = latest.plan
            self._trigger_event(
                "changed",
                {
                    "cost": _cents(plan.cost),
                    "saving": _cents(plan.baseline_cost - plan.cost),
                    "shortfalls": len(plan.shortfalls),
                },
            )
            self.async_write_ha_state()


class RunEvents(SpotplanEntity, EventEntity):
    # The run and start that were last announced as upcoming.
    _announced: tuple[Any, Any] | None = None

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        last = await self.async_get_last_event_data()
        if last and last.last_event_type == "upcoming" and (said := last.last_event_attributes):
            self._announced = said.get("run"), said.get("start")
        signal = SIGNAL_RUN.format(self.owner_id)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self._changed))

    @callback
    def _changed(self, run: RunEvent) -> None:
        self._fire(
            run.state,
            run=run.run,
            detail=run.detail,
            start=run.start and run.start.isoformat(),
            energy_kwh=run.energy_kwh and round(run.energy_kwh, 3),
            cost=_cents(run.cost),
            saving=_cents(run.saving),
            metered=run.metered if run.cost is not None else None,
        )

    @callback
    def _handle_coordinator_update(self) -> None:
        home = self.coordinator.data
        for run in home.appliances[self.owner_id].runs:
            if run.state != "planned" or not run.periods:
                continue
            start = run.periods[0][0]
            notice = (run.id, start.isoformat())
            if home.now < start <= home.now + NOTICE and notice != self._announced:
                self._announced = notice
                self._fire(
                    "upcoming",
                    run=run.id,
                    start=start.isoformat(),
                    cost=_cents(run.cost),
                    saving=_cents(run.saving),
                )
                return

    def _fire(self, kind: str, **details: Any) -> None:
        self._trigger_event(kind, {key: each for key, each in details.items() if each is not None})
        self.async_write_ha_state()
