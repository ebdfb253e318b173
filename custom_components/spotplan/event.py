"""Events to automate on: the plan changed, or a run did."""

from datetime import timedelta
from typing import Any

from homeassistant.components.event import EventEntity, EventEntityDescription
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.descriptions import RunEventDescription
from .const import SIGNAL_PLAN_CHANGED, SIGNAL_RUN
from .core.devices.api import RunEvent
from .entity import SpotplanEntity, async_add_entities
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
NOTICE = timedelta(minutes=15)
NOT_BEGUN = ("waiting", "planned")
PLAN = EventEntityDescription(key="plan", event_types=["changed"])


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    add([PlanEvents(entry.runtime_data, PLAN)])
    async_add_entities(entry, add, RunEvents)


def _cents(amount: float | None) -> float | None:
    return None if amount is None else round(amount, 2) + 0


class PlanEvents(SpotplanEntity, EventEntity):
    platform_name = Platform.EVENT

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
    """Every event names the run that is `upcoming`, since those of other runs come in between."""

    platform_name = Platform.EVENT
    entity_description: RunEventDescription[Any]
    # The run that was announced, and its start, until it has begun or ended.
    _upcoming: str | None = None
    _announced_start: str | None = None

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        last = await self.async_get_last_event_data()
        if last and (said := last.last_event_attributes):
            self._upcoming, self._announced_start = said.get("upcoming"), said.get("upcoming_start")
        signal = SIGNAL_RUN.format(self.owner_id)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self._changed))

    @callback
    def _changed(self, run: RunEvent) -> None:
        if run.run == self._upcoming and run.state not in NOT_BEGUN:
            self._upcoming = self._announced_start = None
        self._fire(
            run.state,
            run=run.run,
            detail=run.detail,
            start=run.start and run.start.isoformat(),
            energy_kwh=run.energy_kwh and round(run.energy_kwh, 3),
            cost=_cents(run.cost),
            saving=_cents(run.saving),
            metered=run.metered if run.cost is not None else None,
            advice=run.advice,
        )

    def follow(self) -> None:
        home, runs = self.coordinator.data, self.entity_description.runs_fn(self.view)
        # "Run now" and "skip" would act on the run under way, so the next waits for its end.
        if any(run.state in ("running", "paused") for run in runs):
            return
        run = next((run for run in runs if run.state == "planned" and run.periods), None)
        if run is None or not home.now < (start := run.periods[0][0]) <= home.now + NOTICE:
            return
        if (run.id, start.isoformat()) != (self._upcoming, self._announced_start):
            self._upcoming, self._announced_start = run.id, start.isoformat()
            self._fire(
                "upcoming",
                run=run.id,
                start=self._announced_start,
                cost=_cents(run.cost),
                saving=_cents(run.saving),
                advice=run.advice,
            )

    def _fire(self, kind: str, **details: Any) -> None:
        details |= {"upcoming": self._upcoming, "upcoming_start": self._announced_start}
        self._trigger_event(kind, {key: each for key, each in details.items() if each is not None})
        self.async_write_ha_state()
