"""The simulated houses and tank obey the laws that the figures measured on them rest on."""

from dataclasses import replace
from datetime import UTC, date

import pytest

from custom_components.spotplan.core.simulation.building import (
    RADIATOR_HOUSE,
    RESISTIVE_HOUSE,
    UNDERFLOOR_HOUSE,
    SimulatedBuilding,
    Surroundings,
)
from custom_components.spotplan.core.simulation.hot_water import draws_of
from custom_components.spotplan.core.simulation.tank import (
    SimulatedTank,
    TankBuild,
    tank_thermostat,
)
from custom_components.spotplan.core.simulation.thermostat import SimulatedThermostat

FROST = Surroundings(outdoor_c=-5)


def test_a_thermostat_rounds_and_has_a_dead_band():
    thermostat = SimulatedThermostat(setpoint_c=18)
    thermostat.set(20.8)
    calls = [thermostat.calls(each) for each in (20.8, 20.6, 21.2, 21.4, 20.8)]
    assert (thermostat.setpoint_c, calls) == (21, [False, True, True, False, False])


@pytest.mark.parametrize("built", [UNDERFLOOR_HOUSE, RADIATOR_HOUSE, RESISTIVE_HOUSE])
def test_a_house_holds_its_setpoint_on_the_heat_that_it_loses(built):
    house = SimulatedBuilding(built, SimulatedThermostat(setpoint_c=21), -5)
    house.advance(FROST, 96)
    lost_w = (built.air_w_per_k + built.wall_w_per_k) * 26 + built.ground_w_per_k * 16 - 400
    assert house.shown_c == pytest.approx(21, abs=0.8)
    assert house.made_kwh == pytest.approx(96 * lost_w / 1000, rel=0.03)


def test_a_heat_pump_that_runs_flat_out_is_less_efficient():
    def cop(setpoint_c):
        house = SimulatedBuilding(RADIATOR_HOUSE, SimulatedThermostat(setpoint_c=21), -5)
        house.thermostat.set(setpoint_c)
        drawn_kwh = house.advance(FROST, 6) * 6 / 1000
        return house.made_kwh / drawn_kwh

    assert 1.5 < cop(26) < 0.9 * cop(21) < 3


def test_a_draw_takes_its_heat_from_the_bottom_and_leaves_the_top_hot():
    tank = SimulatedTank(TankBuild(), tank_thermostat(60))
    before_kwh = tank.stored_kwh
    assert tank.draw(120) > 59
    assert before_kwh - tank.stored_kwh == pytest.approx(120 * 33 * 0.001163)
    assert tank.shown_c < 30
    assert tank.draw(250) < 38


def test_the_element_puts_in_what_it_draws():
    tank = SimulatedTank(replace(TankBuild(), loss_w_per_k=0), tank_thermostat(60))
    tank.draw(120)
    before_kwh = tank.stored_kwh
    assert tank.advance(3) * 3 / 1000 == pytest.approx(tank.stored_kwh - before_kwh)
    assert tank.shown_c > 58


def test_days_differ_and_repeat():
    monday, tuesday = date(2026, 1, 5), date(2026, 1, 6)
    assert draws_of(monday, UTC) == draws_of(monday, UTC)
    assert draws_of(monday, UTC)[0][1] != draws_of(tuesday, UTC)[0][1]
