"""The weeks before Spotplan came, when the household ran everything by habit."""

from dataclasses import dataclass
from datetime import datetime, timedelta, tzinfo

from .house import House

STEP = timedelta(minutes=5)


@dataclass(frozen=True)
class Sample:
    start: datetime
    powers_w: dict[str, float]
    # At the step's end.
    counters_kwh: dict[str, float]
    temperatures_c: dict[str, float]


def simulate(
    start: datetime, end: datetime, zone: tzinfo, house: House | None = None
) -> list[Sample]:
    """One sample per whole step between two instants in UTC."""
    house = house or House()
    samples = []
    for index in range((end - start) // STEP):
        when = start + index * STEP
        local = when.astimezone(zone)
        _follow_habits(house, local)
        powers_w = house.advance(local, STEP / timedelta(hours=1))
        samples.append(
            Sample(when, powers_w, dict(house.counters_kwh), house.temperatures_c(local))
        )
    return samples


def at_rest(lived_in: House) -> House:
    """A house in which nothing runs, with that one's heat, stored sun and energy counters."""
    house = House(
        heat_pump=lived_in.heat_pump, tank=lived_in.tank, counters_kwh=lived_in.counters_kwh
    )
    house.inverter.level_kwh = max(house.inverter.level_kwh, lived_in.inverter.level_kwh)
    return house


def _follow_habits(house: House, local: datetime) -> None:
    house.washer.switch(18 <= local.hour < 20)
    house.computer.switch(9 <= local.hour < 13)
    house.car.connect(local.weekday() in (0, 3) and local.hour >= 18)
    if (local.hour, local.minute) == (20, 0):
        house.dishwasher.press_start()
