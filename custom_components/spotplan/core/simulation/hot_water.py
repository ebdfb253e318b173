"""A household's use of hot water: habits, with days that differ."""

from __future__ import annotations

import random
from datetime import date, datetime, time, timedelta, tzinfo


def draws_of(
    day: date, zone: tzinfo, people: int = 3, seed: int = 0
) -> list[tuple[datetime, float]]:
    """That day's draws in order, each with its litres at the tap. The same day gives the same."""
    chance = random.Random(f"{seed} {day}")
    morning = 9.0 if day.weekday() >= 5 else 6.9
    draws = [(chance.gauss(19.0, 1.0), chance.uniform(8, 20))]
    for person in range(people):
        if chance.random() < 0.85:
            early = (person % 3 != 2) == (chance.random() < 0.85)
            hour = chance.gauss(morning, 0.6) if early else chance.gauss(20.8, 1.0)
            draws.append((hour, chance.uniform(35, 70)))
        draws += [(chance.uniform(morning - 0.5, 23), chance.uniform(1, 6)) for _ in range(4)]
    if chance.random() < 0.12:
        draws.append((chance.gauss(19.5, 1.5), chance.uniform(90, 130)))
    midnight = datetime.combine(day, time(), zone)
    return [(midnight + timedelta(hours=min(hour, 23.9)), litres) for hour, litres in sorted(draws)]
