"""Actions on the plan as a whole."""

import asyncio
import math
from dataclasses import replace

import probatio as vol
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..core.devices.active_plan import Planned
from ..core.devices.api import RefusedError
from ..core.devices.appliance.names import in_users_names, named_reason
from ..core.errors import InputError
from ..core.formats import dump_plan, dump_scenario, parse_scenario
from ..core.home import cheapest_window
from ..core.planner import PlanError
from ..core.slots import HORIZON_SLOTS, SLOT_MINUTES
from ..runtime.coordinator import SpotplanCoordinator, refusal
from ..runtime.solver import MAX_WAITING, async_get_solver
from .fields import NUMBER, WINDOW_FIELDS, window
from .targets import async_authorise, async_home

_SOLVE_CALLS: HassKey[asyncio.Semaphore] = HassKey(f"{DOMAIN}_solve_calls")

HOME = vol.Schema({vol.Optional(ATTR_CONFIG_ENTRY_ID): cv.string})
FIND_WINDOW = HOME.extend(
    {vol.Required("power_w"): NUMBER, vol.Required("minutes"): NUMBER, **WINDOW_FIELDS}
)


async def replan(call: ServiceCall) -> None:
    await (await async_home(call, POLICY_CONTROL)).async_replan()


async def get_plan(call: ServiceCall) -> ServiceResponse:
    planned = _planned(await async_home(call, POLICY_READ))
    # Names stay those of the scenario, but what a person reads names appliances.
    plan = replace(
        planned.plan,
        tasks=tuple(
            replace(each, reason=named_reason(planned, each.reason)) for each in planned.plan.tasks
        ),
        shortfalls=tuple(
            replace(each, message=in_users_names(planned, each.message))
            for each in planned.plan.shortfalls
        ),
    )
    return {"scenario": dump_scenario(planned.scenario), "plan": dump_plan(plan)}


async def solve(call: ServiceCall) -> ServiceResponse:
    hass = call.hass
    homes = [entry.entry_id for entry in hass.config_entries.async_entries(DOMAIN)]
    await async_authorise(call, POLICY_CONTROL, homes)
    # Reading a scenario takes a thread too, so a flood is refused before that.
    room = hass.data.setdefault(_SOLVE_CALLS, asyncio.Semaphore(1 + MAX_WAITING))
    if room.locked():
        raise HomeAssistantError(translation_domain=DOMAIN, translation_key="solver_busy")
    async with room:
        return await _async_solve(hass, dict(call.data))


async def _async_solve(hass: HomeAssistant, data: dict[str, object]) -> ServiceResponse:
    try:
        scenario = await hass.async_add_executor_job(parse_scenario, data)
    except InputError as error:
        raise ServiceValidationError(
            translation_domain=DOMAIN,
            translation_key="invalid_scenario",
            translation_placeholders={"error": str(error)},
        ) from error
    try:
        plan = await async_get_solver(hass).async_solve(scenario, own=False)
    except PlanError as error:
        LOGGER.error("No plan was found for a scenario: %s", error)
        raise HomeAssistantError(
            translation_domain=DOMAIN, translation_key="scenario_unsolved"
        ) from error
    return await hass.async_add_executor_job(dump_plan, plan)


async def find_window(call: ServiceCall) -> ServiceResponse:
    planned = _planned(await async_home(call, POLICY_READ))
    power_w, minutes = call.data["power_w"], call.data["minutes"]
    if not (1 <= power_w < math.inf and 1 <= minutes <= HORIZON_SLOTS * SLOT_MINUTES):
        raise ServiceValidationError(translation_domain=DOMAIN, translation_key="window_amount")
    earliest, latest_end = window(call.data.get("earliest"), call.data.get("latest_end"))
    try:
        found = cheapest_window.find_window(
            planned,
            dt_util.utcnow(),
            power_w=power_w,
            minutes=minutes,
            earliest=earliest,
            latest_end=latest_end,
        )
    except RefusedError as error:
        raise refusal(error) from error
    return {
        "start": dt_util.as_local(found.start).isoformat(),
        "end": dt_util.as_local(found.end).isoformat(),
        "cost": round(found.cost, 4),
        "mean_price": round(found.mean_price, 5),
        "saving": round(found.earliest_cost - found.cost, 4),
        "estimated": found.estimated,
    }


def _planned(coordinator: SpotplanCoordinator) -> Planned:
    latest = coordinator.data.standing.latest
    if latest is None or latest.scenario.end <= dt_util.utcnow():
        raise HomeAssistantError(translation_domain=DOMAIN, translation_key="no_plan")
    return latest
