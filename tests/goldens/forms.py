"""Values in a form that does not depend on class names, fields added later, or rounding noise."""

import hashlib
import json
import lzma
import math
from collections.abc import Mapping
from dataclasses import asdict, fields, is_dataclass
from datetime import UTC, date, datetime, time, timedelta
from enum import Enum
from pathlib import Path

from spotplan.plan import BatteryPlan, Plan, Reason, Shortfall, TaskPlan
from spotplan.scenario import Mode

DATA = Path(__file__).parent / "data"


def read(name):
    return json.loads(lzma.decompress((DATA / f"{name}.json.xz").read_bytes()))


def write(name, data):
    text = json.dumps(data, separators=(",", ":"))
    (DATA / f"{name}.json.xz").write_bytes(lzma.compress(text.encode()))


def digest(form, size=3):
    return hashlib.blake2b(json.dumps(form, sort_keys=True).encode(), digest_size=size).hexdigest()


def rounded(number, scale=1e4):
    """Rounds at an odd point, since short decimals would often sit exactly on a half."""
    return math.floor(number * scale + 0.4371) / scale if math.isfinite(number) else str(number)


class Forms:
    """`names` has the fields that count at each path. Without it, they are learned as they come."""

    def __init__(self, names=None):
        self.learning, self.names = names is None, names or {}
        self._last = {}

    def of(self, value, path, place=None):
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, Enum):
            return value.value
        if isinstance(value, str):
            return value
        if isinstance(value, int | float):
            return rounded(value)
        if isinstance(value, datetime):
            return value.astimezone(UTC).isoformat()
        if isinstance(value, date | time | timedelta):
            return str(value)
        # Most of a value is as it was a step ago.
        place = place or path
        last = self._last.get(place)
        if not last or not (last[0] is value or last[0] == value):
            last = self._last[place] = value, self._of_parts(value, path, place)
        return last[1]

    def _of_parts(self, value, path, place):
        if isinstance(value, set | frozenset):
            return sorted(self.of(each, path) for each in value)
        if isinstance(value, list | tuple):
            return [self.of(each, path, (place, index)) for index, each in enumerate(value)]
        if self.learning and is_dataclass(value):
            known = {*self.names.get(path, ()), *(field.name for field in fields(value))}
            self.names[path] = sorted(known)
        if path in self.names:
            get = value.get if isinstance(value, Mapping) else lambda *key: getattr(value, *key)
            return {
                name: self.of(get(name, "<missing>"), f"{path}.{name}", (place, name))
                for name in self.names[path]
            }
        if isinstance(value, Mapping):
            return {
                str(self.of(key, path)): self.of(each, f"{path}.*", (place, key))
                for key, each in value.items()
            }
        return str(value)


def plan_to_json(plan):
    return json.loads(json.dumps(asdict(plan) | {"solve_seconds": 0.0}, default=datetime.isoformat))


def plan_from_json(data):
    def make(kind, data, **parts):
        values = {key: tuple(v) if isinstance(v, list) else v for key, v in data.items()}
        return kind(**values | parts)

    def battery(data):
        reasons = tuple(Reason(**each) for each in data["reason"])
        return make(BatteryPlan, data, mode=tuple(map(Mode, data["mode"])), reason=reasons)

    def task(data):
        times = {key: data[key] and datetime.fromisoformat(data[key]) for key in ("start", "end")}
        return make(TaskPlan, data, reason=Reason(**data["reason"]), **times)

    return make(
        Plan,
        data,
        batteries=tuple(map(battery, data["batteries"])),
        tasks=tuple(map(task, data["tasks"])),
        shortfalls=tuple(Shortfall(**each) for each in data["shortfalls"]),
    )
