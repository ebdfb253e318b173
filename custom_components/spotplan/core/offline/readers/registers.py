"""Works out from their names which of a file's meters make up the load and the solar."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum

from ...errors import InputError
from ..text.messages import choices, quoted
from .tables.layout import plain
from .tables.names import matching


class Flow(Enum):
    """What a meter counts. The values are the Energy dashboard's types."""

    LOAD = "load"
    IMPORT = "grid_consumption"
    EXPORT = "grid_return"
    SOLAR = "solar_production"
    CHARGE = "battery_in"
    DISCHARGE = "battery_out"


_CONSUMPTION = r"consum|consomm|\bcons\b|usage|verbrauch|verbruik|forbru[kg]|kulutus|tarbi"
_HOUSE = r"load|demand|house|home|haus|\blast\b"
_SOLAR = (
    r"\bpv|solar|photovolt|produ[ck]|\bprod\b|generat|yield|erzeug|ertrag|opwek|\bzon|solcel"
    r"|aurinko|tuotanto"
)
_BATTERY = r"(?=.*(batter|akku|\baccu|speicher))"
# The first that fits a name holds. The digits are OBIS codes, such as 1.8.1 and 2.29.0.
_FLOWS = (
    (Flow.DISCHARGE, rf"^{_BATTERY}.*(discharg|decharg|entlad|ontla|export|from batt|\bout\b)"),
    (Flow.CHARGE, rf"^{_BATTERY}.*(charg|lad|import|to batt|\bin\b(?! k?wh?\b))"),
    (
        Flow.EXPORT,
        r"export|inje[ck]|teruglever|teruggelever|einspeis|feed ?in|\bto grid|\bsold\b"
        r"|\breturned|(^|grid |energy )return|immess|\b2 (8|29) \d\b|vertid|excedent|oddan"
        r"|^as k?wh$",
    ),
    (
        Flow.IMPORT,
        r"import|afname|offtake|prelev|soutir|bezug|\blevering|from grid|purchased|\b1 (8|29) \d\b"
        r"|\bpob(or|ran)|^ae k?wh$|^hch[cp]\b|^electricity delivered|^active energy k?wh( [abc])?$"
        rf"|^(?=.*(grid|\bnetz)).*({_CONSUMPTION})",
    ),
    (Flow.SOLAR, _SOLAR),
    (Flow.LOAD, f"{_CONSUMPTION}|{_HOUSE}"),
)
# Active energy as meters mark it: +A or A+ comes from the grid.
_SIGNED = re.compile(r"(?<!\S)(?:([-+])A|A([-+]))(?![^\W_])")
# What tells the registers of one meter apart: a tariff or a phase.
_PART = re.compile(
    r"\b((t|l|tarif+|tarief|rate|phase|fase) ?\d|day|night|dag|(exclusief )?nacht|tag|jour|nuit"
    r"|ht|nt|hp|hc|(heures )?(pleines|creuses)|(off |on )?peak|offpeak|piek|dal|normaa?l|hoog|laag"
    r"|high|low|(hoch|nieder|dag|nacht|dal|piek|normaal)tarie?f|(?<=\b[12] 8 )[1-9]|hch[cp]"
    r"|(phase|fase) [abc]|(?<=wh )[abc]$|(?<=delivered )[12]|(?<=returned )[12])\b"
)
_WHOLE = re.compile(r"\b(total|totaal|gesamt|tarif+|tarief|(?<=\b[12] 8 )0)\b")
_NO_METER = re.compile(
    r"\b(price|cost|soc|temperature|voltage|id|index|no|nr|column 1|ean|prm|identifiant|indice"
    r"|tunnus|ersatzwert)\b"
)
_NO_ENERGY = re.compile(
    r"rea[ck]ti[ev]?[fve]|capaciti[ev]|inducti[ev]|blind|\bk?varh?\b|\b(gas|water|m3|eur|max|limit)\b"
    r"|prijs|preis|prix|kosten|compensation"
    # The solar that the home used itself is only a part of its load.
    r"|self ?consum|consumed directly|direct consum|(eigen|direkt) ?verbrauch|autocons|zelfverbruik"
)
# Its statistic and its type, or a type that only the dashboard has and its unit.
_DASHBOARD_ROW = re.compile(
    r"(?=.*\w[.:]\w)(.* )?(grid_consumption|solar_production|device_consumption)( |$)"
    r"|^(device_consumption|calculated_consumed_grid) kwh$",
    re.I,
)
_MOST_REGISTERS = 24


@dataclass
class MeterChoice:
    """The keys of the registers that add up to each flow. The first flow is load or import."""

    flows: dict[Flow, list[int]]
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.flows = {flow: keys for flow, keys in self.flows.items() if keys}
        if len(self.keys) > _MOST_REGISTERS:
            raise InputError(f"the file has more than {_MOST_REGISTERS} registers to add up")

    @property
    def keys(self) -> list[int]:
        return [key for keys in self.flows.values() for key in keys]


def flow_of(name: str) -> Flow | None:
    if signed := _SIGNED.search(name):
        return Flow.IMPORT if "+" in signed.groups() else Flow.EXPORT
    words = plain(name)
    return next((flow for flow, pattern in _FLOWS if re.search(pattern, words)), None)


def names_register(text: str) -> bool:
    return bool(flow_of(text) or _PART.search(plain(text)))


def may_be_meter(name: str) -> bool:
    return not _NO_METER.search(plain(name))


def choose(names: Mapping[int, str], load: str | None, solar: str | None) -> MeterChoice:
    """`load` and `solar` are what the user has named."""
    if not names:
        raise InputError("no column holds numbers")
    no_solar = solar is not None and solar.lower() == "none"
    loads = _named(load, names, "--load-column") if load else []
    solars = [] if solar is None or no_solar else _named(solar, names, "--pv-column")
    if set(loads) & set(solars):
        raise InputError("--load-column and --pv-column name the same column")
    typed = _dashboard_types(names)
    flows = typed or _flows_by_name(names)
    if solar is not None:
        flows = {flow: [key for key in keys if key not in solars] for flow, keys in flows.items()}
        flows[Flow.SOLAR] = solars
    if loads or flows[Flow.LOAD] or not flows[Flow.IMPORT]:
        if typed and not loads:
            raise InputError("the download has no grid consumption; name a row with --load-column")
        if typed:
            return MeterChoice({Flow.LOAD: loads, Flow.SOLAR: flows[Flow.SOLAR]})
        return _of_the_home(names, flows, loads, solars if solar is not None else None)
    if no_solar:
        flows[Flow.EXPORT] = []
    if not typed:
        flows = {flow: _one_meter(keys, names, flow) for flow, keys in flows.items()}
        if not flows[Flow.EXPORT] and flows[Flow.SOLAR]:
            # Many a grid meter calls its export production.
            flows[Flow.EXPORT], flows[Flow.SOLAR] = flows[Flow.SOLAR], []
    return _of_the_grid(names, flows)


def _dashboard_types(names: Mapping[int, str]) -> dict[Flow, list[int]]:
    """Rows of cost, of single devices and of the dashboard's own sums have other types."""
    if not any(_DASHBOARD_ROW.match(name) for name in names.values()):
        return {}
    rows = {tuple(name.lower().split()): key for key, name in names.items()}
    return {flow: [key for cells, key in rows.items() if flow.value in cells] for flow in Flow}


def _flows_by_name(names: Mapping[int, str]) -> dict[Flow, list[int]]:
    flows: dict[Flow, list[int]] = {flow: [] for flow in Flow}
    for key, name in names.items():
        if may_be_meter(name) and not _NO_ENERGY.search(plain(name)) and (flow := flow_of(name)):
            flows[flow].append(key)
    of_the_house = any(re.search(_HOUSE, plain(names[key])) for key in flows[Flow.LOAD])
    if flows[Flow.EXPORT] and not (flows[Flow.IMPORT] or flows[Flow.SOLAR] or of_the_house):
        # Beside export and nothing else, consumption is a grid meter's.
        flows[Flow.IMPORT], flows[Flow.LOAD] = flows[Flow.LOAD], []
    return flows


def _of_the_home(
    names: Mapping[int, str],
    flows: dict[Flow, list[int]],
    loads: list[int],
    solars: list[int] | None,
) -> MeterChoice:
    """For a file that has the load itself."""
    free = [key for key in names if may_be_meter(names[key])]
    asked = solars is not None
    if solars is None:
        like = [key for key in free if key not in loads and re.search(_SOLAR, plain(names[key]))]
        solars = _one_meter([k for k in like if k in flows[Flow.SOLAR]] or like, names, Flow.SOLAR)
    free = [key for key in free if key not in solars]
    like = [key for key in free if re.search(f"{_CONSUMPTION}|{_HOUSE}", plain(names[key]))]
    known = loads or [key for key in like if key in flows[Flow.LOAD]] or like
    if not (found := known or [key for key in free if key not in flows[Flow.EXPORT]]):
        raise InputError(f"say which is the load with --load-column: {choices(names.values())}")
    meters = MeterChoice({Flow.LOAD: _one_meter(found, names, Flow.LOAD), Flow.SOLAR: solars})
    for flow, keys in meters.flows.items():
        if len(keys) > 1 or (flow is Flow.LOAD and not known):
            what = "the home's load" if flow is Flow.LOAD else "solar"
            meters.notes.append(f"{_sum(keys, names)} was read as {what}.")
    if not asked and not solars and (rest := [key for key in free if key not in found]):
        choice = choices(names[key] for key in rest)
        meters.notes.append(f"Nothing was read as solar; --pv-column takes one of {choice}.")
    return meters


def _of_the_grid(names: Mapping[int, str], flows: dict[Flow, list[int]]) -> MeterChoice:
    meters = MeterChoice(flows)
    taken = (f"{_sum(keys, names)} as {flow.name.lower()}" for flow, keys in meters.flows.items())
    battery = ", plus discharge, less charge" if flows[Flow.CHARGE] or flows[Flow.DISCHARGE] else ""
    if flows[Flow.SOLAR]:
        how = f"The load is import plus solar, less export{battery}."
    elif flows[Flow.EXPORT]:
        how = (
            f"Import{battery and battery + ','} stands for the load and export for solar, so solar "
            "that the home used itself is in neither."
        )
    else:
        how = f"Import{battery and battery + ','} stands for the home's load."
    meters.notes.append(f"The file was read with {'; '.join(taken)}. {how}")
    return meters


def _sum(keys: list[int], names: Mapping[int, str]) -> str:
    return " + ".join(quoted(names[key]) for key in keys)


def _registers(keys: list[int], names: Mapping[int, str]) -> list[int] | None:
    """What to add up if these are one meter's: its total if that is there, else its parts."""
    if len(keys) < 2:
        return keys
    words = {key: plain(names[key]) for key in keys}
    stems = {tuple(_WHOLE.sub("", _PART.sub("", w)).split()) for w in words.values()}
    wholes = [key for key in keys if not _PART.search(words[key])]
    phases = {bool(re.search(r"\b(l|phase|fase) ?\d|\b[abc]\b", words[key])) for key in keys}
    if len(stems) > 1 or len(wholes) > 1 or len(set(words.values())) < len(keys):
        return None
    return wholes or (keys if len(phases) == 1 else None)


def _one_meter(keys: list[int], names: Mapping[int, str], flow: Flow) -> list[int]:
    if (found := _registers(keys, names)) is not None:
        return found
    what, flag = ("solar", "--pv-column") if flow is Flow.SOLAR else ("load", "--load-column")
    choice = choices(names[key] for key in keys)
    if flow in (Flow.LOAD, Flow.IMPORT, Flow.SOLAR):
        raise InputError(f"say which is the {what} with {flag}: {choice}")
    raise InputError(
        f"{choice} may each be the {flow.name.lower()}; "
        "name the load and the solar with --load-column and --pv-column"
    )


def _named(wanted: str, names: Mapping[int, str], flag: str) -> list[int]:
    found = matching(wanted, names)
    if not (keys := _registers(found, names)):
        choice = choices(names[key] for key in found or names)
        count = "several" if found else "none"
        raise InputError(f"{flag} {quoted(wanted)} fits {count} of {choice}")
    return keys
