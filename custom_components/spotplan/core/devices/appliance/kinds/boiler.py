"""A water heater, which is always given back switched on."""

from __future__ import annotations

from .bases.loads import TimedBehaviour


class BoilerBehaviour(TimedBehaviour):
    gets_satisfied = True

    def restore(self) -> bool | None:
        return self._back_on()
