"""A machine on a metering plug."""

from __future__ import annotations

from dataclasses import replace

from ...belief import echo_wait
from ..runs.state import CommandState, Progress, Run, WaitsFor
from .bases.machines import MachineBehaviour
from .bases.power_runs import watch_machine


class PlugBehaviour(MachineBehaviour):
    follows_power = True
    can_be_cut = True

    def watch_device(self) -> None:
        watch_machine(self.work)

    def obstacle(self, run: Run | None) -> str | None:
        """With power and no programme, its plug could start nothing."""
        empty = self.work.reading.on and (run is None or (run.unstarted and not run.loaded_at))
        return "not_loaded" if empty else None

    def is_ready(self, run: Run) -> bool:
        return not (self.work.steers and self.obstacle(run))

    def waits_for(self, run: Run) -> WaitsFor | None:
        """Without control, its start is advice on when to start the machine."""
        empty = run.unstarted and not run.loaded_at and self.work.reading.on is not False
        return "machine_start" if empty and self.work.steers else None

    def starts_when_dropped(self, run: Run) -> bool:
        return run.unstarted and run.loaded_at is not None

    def run_now(self, run: Run) -> None:
        if run.loaded_at:
            self.work.start(run, "run_now", forced=True, assumed=False)
        else:
            super().run_now(run)

    def was_switched(self, before: CommandState, on: bool) -> bool:
        """A machine whose plug comes back on is running again, whoever did it."""
        return (on and before.on is False) or super().was_switched(before, on)

    def switched_off(self, run: Run) -> None:
        """A plug that showed on just after its cut, with nothing drawn, never was on."""
        work, write = self.work, self.work.state.write
        just_cut = write and not write.on and echo_wait(write.at, work.now)
        if not just_cut or run.progress.drawn_seconds:
            super().switched_off(run)
            return
        run = replace(run, state="waiting", cut=True, forced=False, by_hand=False, starts=0)
        work.revise(replace(run, curve=None, progress=Progress(), on_since=None))
        work.set_drive(on=False)

    def starts_with_power(self, run: Run) -> bool:
        return run.cut or not run.unstarted

    def wanted(self, run: Run | None) -> bool | None:
        if run and run.state == "running":
            return True
        return False if any(each.cut for each in self.work.state.runs) else None

    def restore(self) -> bool | None:
        return self._back_on()
