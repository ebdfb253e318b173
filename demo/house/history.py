"""Gives the recorder the statistics of a house that has been there for weeks."""

from datetime import timedelta
from itertools import batched
from statistics import fmean

from homeassistant.components.recorder.db_schema import Statistics, StatisticsShortTerm
from homeassistant.components.recorder.models import (
    StatisticData,
    StatisticMeanType,
    StatisticMetaData,
)
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

from .physics.house import COUNTERS, House
from .physics.past import STEP, Sample, at_rest, simulate

HISTORY = timedelta(days=15)
STEPS_PER_HOUR = timedelta(hours=1) // STEP

Period = tuple[Sample, ...]


async def async_write_history(hass: HomeAssistant) -> House:
    """Returns the house as the history leaves it."""
    lived_in, now = House(), dt_util.utcnow()
    start = now.replace(minute=0, second=0, microsecond=0) - HISTORY
    samples = await hass.async_add_executor_job(
        simulate, start, now, dt_util.get_default_time_zone(), lived_in
    )
    hours = [
        hour
        for hour in batched(samples, STEPS_PER_HOUR, strict=False)
        if len(hour) == STEPS_PER_HOUR
    ]
    # The recorder carries its sums on from the last short period, and makes this hour from them.
    last_steps: list[Period] = [(sample,) for sample in samples[-STEPS_PER_HOUR:]]
    recorder = get_instance(hass)
    for table, periods in ((Statistics, hours), (StatisticsShortTerm, last_steps)):
        for meter in samples[0].powers_w:
            rows = [_power_row(period, meter) for period in periods]
            recorder.async_import_statistics(_metadata(f"{meter}_power", "power"), rows, table)
        # The Energy dashboard makes this sensor, since it counts discharge as positive.
        rows = [_power_row(period, "inverter", sign=-1) for period in periods]
        recorder.async_import_statistics(_metadata("inverter_power_inverted", "power"), rows, table)
        for place in samples[0].temperatures_c:
            rows = [_mean_row(each, [s.temperatures_c[place] for s in each]) for each in periods]
            metadata = _metadata(f"{place}_temperature", "temperature")
            recorder.async_import_statistics(metadata, rows, table)
        for counter in COUNTERS:
            rows = [_energy_row(period, counter) for period in periods]
            recorder.async_import_statistics(_metadata(f"{counter}_energy", "energy"), rows, table)
    # Spotplan's first plan should learn from it. Before the start, the recorder only queues.
    if hass.state is CoreState.running:
        await recorder.async_block_till_done()
    return at_rest(lived_in)


def _power_row(period: Period, meter: str, sign: int = 1) -> StatisticData:
    return _mean_row(period, [sign * sample.powers_w[meter] for sample in period])


def _mean_row(period: Period, read: list[float]) -> StatisticData:
    return StatisticData(start=period[0].start, mean=fmean(read), min=min(read), max=max(read))


def _energy_row(period: Period, counter: str) -> StatisticData:
    kwh = period[-1].counters_kwh[counter]
    return StatisticData(start=period[0].start, state=kwh, sum=kwh)


def _metadata(name: str, kind: str) -> StatisticMetaData:
    has_mean = kind != "energy"
    return StatisticMetaData(
        statistic_id=f"sensor.{name}",
        source="recorder",
        name=None,
        mean_type=StatisticMeanType.ARITHMETIC if has_mean else StatisticMeanType.NONE,
        has_sum=not has_mean,
        unit_class=kind,
        unit_of_measurement={"power": "W", "energy": "kWh", "temperature": "°C"}[kind],
    )
