"""A dial's value: Spotplan's, an echo, or the owner's."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest

from custom_components.spotplan.core.devices.heat import drive
from custom_components.spotplan.core.devices.heat.dial import Dial, Steering


class Held:
    def __init__(self, own=21.0, steering=None, **dial):
        self.now, self.steering = datetime(2026, 1, 12, tzinfo=UTC), steering or Steering()
        self.drive, self.sent, self.hands = drive.Drive(), [], 0
        self.dial, self.wanted = Dial(value=own, **dial), None
        self.step()

    def step(self, minutes=0, **shown):
        self.now += timedelta(minutes=minutes)
        self.dial = replace(self.dial, **shown)
        self.drive, moved = drive.observe(self.drive, self.dial, self.steering, self.now)
        if moved:
            self.hands, self.wanted = self.hands + 1, None
        self.drive, sent = drive.steer(self.drive, self.dial, self.steering, self.wanted, self.now)
        self.sent += [sent] if sent else []

    def want(self, wanted, **shown):
        self.wanted = wanted
        self.step()
        if shown:
            self.step(1, **shown)

    @property
    def values(self):
        return [each.value for each in self.sent]


def test_an_echo_of_the_old_value_is_neither_a_refusal_nor_the_owner():
    held = Held()
    held.want(22, value=22)
    for value in (21, 21, 22, 22, 22, 22):
        held.step(1, value=value)
    assert (held.values, held.hands, held.drive.own, held.drive.write) == ([22], 0, 21, None)


def test_spotplans_value_is_not_taken_for_the_owners_after_a_long_echo():
    held = Held()
    held.want(20, value=20)
    for minutes, value in ((1, 21), (7, 21), (1, 20)):
        held.step(minutes, value=value)
    assert (held.values, held.drive.own) == ([20, 21], 21)


def test_the_owners_new_value_is_theirs_at_once_even_while_a_write_is_on_its_way():
    held = Held()
    held.want(20)
    held.step(1, value=23)
    assert (held.drive.own, held.hands) == (23, 1)
    held.step(1, value=20)
    held.step(1, value=23)
    assert (held.values, held.drive.own, held.drive.owes) == ([20, 23], 23, False)


def test_a_value_that_comes_back_after_the_give_back_is_not_taken_for_the_owners():
    held = Held()
    held.want(20, value=20)
    held.step(30)
    held.want(None, value=21)
    held.step(1, value=20)
    assert held.drive.owes
    held.step(10)
    held.step(1, value=21)
    assert (held.values, held.hands, held.drive.own) == ([20, 21, 21], 0, 21)


def test_a_slow_cloud_is_not_written_to_again_within_two_polls():
    held = Held(steering=Steering(echo=timedelta(minutes=30)))
    held.want(22)
    for _ in range(29):
        held.step(1)
    held.step(0, value=22)
    assert (held.values, held.drive.unresponsive) == ([22], False)


def test_a_deaf_thermostat_is_told_of_and_then_tried_seldom():
    held = Held()
    held.want(22)
    for _ in range(60):
        held.step(1)
    assert (held.drive.unresponsive, len(held.sent)) == (True, 7)
    held.step(1, value=22)
    assert not held.drive.unresponsive


def test_a_thermostat_that_rounds_still_gets_its_own_value_back():
    held = Held(step=0.5)
    held.want(21.5)
    held.step(1, value=22)
    held.step(10)
    held.step(10)
    held.want(None)
    assert (held.hands, held.values) == (0, [21.5, 21])


def test_a_give_back_waits_for_a_device_that_is_offline():
    held = Held()
    held.want(20, value=20)
    held.step(30, value=None, available=False)
    held.want(None)
    held.step(600)
    assert (held.values, held.drive.owes) == ([20], True)
    held.step(1, value=20, available=True)
    assert held.values == [20, 21]


def test_a_value_left_in_a_programme_is_given_back_when_that_returns():
    held = Held(programme="auto/normal", on_schedule=True)
    held.want(22, value=22)
    held.step(30)
    held.step(30, value=18, programme="auto/reduced")
    assert (held.drive.own, held.drive.owes) == (18, True)
    held.step(480, value=22, programme="auto/normal")
    assert (held.values, held.sent[-1].to_schedule) == ([22, 21], False)


def test_an_override_is_ended_by_returning_to_the_schedule():
    held = Held(programme="auto/home", on_schedule=True)
    held.want(22, value=22, programme="heat/home", on_schedule=False)
    held.step(30)
    held.want(None)
    assert held.sent[-1].to_schedule
    # Its schedule has moved on meanwhile.
    held.step(1, value=19, programme="auto/home", on_schedule=True)
    assert (held.drive.own, held.drive.owes, len(held.sent)) == (19, False, 2)


def test_a_relay_that_returns_open_from_a_power_cut_is_closed_again():
    held = Held(1.0, Steering(way="switch"))
    held.want(0, value=0)
    held.want(None, value=1)
    held.step(30)
    held.step(30, value=None, available=False)
    held.step(30, value=0, available=True)
    assert (held.values, held.hands) == ([0, 1, 1], 0)


@pytest.mark.parametrize(
    ("wanted", "within", "fitted"),
    [(22.3, None, 22.5), (40, None, 22.5), (3, None, 18.5), (20.2, (20.7, 21.5), 21.5)],
)
def test_a_value_is_whole_steps_from_the_owners_and_in_range(wanted, within, fitted):
    assert Dial(step=1, lowest=18, highest=23).fitted(wanted, 21.5, within=within) == fitted
