"""Generated and replayed prices."""

import json
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from demo.__main__ import parse
from demo.errors import UsageError
from demo.house.physics.market import SLOT, Market
from demo.prices import replayed_market

RIGA = ZoneInfo("Europe/Riga")
SUMMER_EVENING = datetime(2026, 7, 1, 18, 20, tzinfo=RIGA).astimezone(UTC)


@pytest.fixture
def file(tmp_path):
    """Two winter days, whose price per MWh tells day and hour: 1218 is the 12th at 18:00."""
    first = datetime(2026, 1, 12, tzinfo=RIGA)
    hours = (first + timedelta(hours=hour) for hour in range(48))
    path = tmp_path / "prices.csv"
    rows = (f"{hour.isoformat()},{hour:%d%H}\n" for hour in hours)
    path.write_text("".join(["start,price (EUR/MWh)\n", *rows]))
    return path


def replay(file, day):
    options = parse(["--prices", str(file), "--day", day])
    return replayed_market(options, SUMMER_EVENING, RIGA)[0]


@pytest.mark.parametrize(
    ("now", "until"),
    [
        ("2026-01-12T12:59:00+01:00", "2026-01-13T00:00:00+01:00"),
        ("2026-01-12T13:00:00+01:00", "2026-01-14T00:00:00+01:00"),
        ("2026-03-28T13:00:00+01:00", "2026-03-30T00:00:00+02:00"),
    ],
)
def test_tomorrow_is_published_at_13_central_european_time(now, until):
    rows = Market().published(datetime.fromisoformat(now), RIGA)
    assert rows[-1][0] + SLOT == datetime.fromisoformat(until)


def test_a_replay_keeps_the_prices_and_their_clock_times(file):
    stored = json.dumps(replay(file, "2026-01-12").to_dict())
    rows = Market.from_dict(json.loads(stored)).published(SUMMER_EVENING, RIGA)
    shown = {f"{start.astimezone(RIGA):%d %H:%M}": price for start, price in rows}
    assert len(shown) == 192
    assert (shown["01 18:15"], shown["02 00:00"]) == pytest.approx((1.218, 1.3))


def test_a_day_outside_the_file_is_refused(file):
    with pytest.raises(UsageError, match=r"2026-01-14 is not in .* 2026-01-12 to 2026-01-13"):
        replay(file, "2026-01-14")


def test_a_day_that_has_no_price_for_now_is_refused(file):
    file.write_text("".join(file.read_text().splitlines(keepends=True)[:30]))
    with pytest.raises(UsageError, match="no price for 2026-01-13 at 18:20"):
        replay(file, "2026-01-13")


def test_a_bad_file_is_refused_by_name(file):
    file.write_text("no prices here")
    with pytest.raises(UsageError, match=r"prices\.csv"):
        replay(file, "2026-01-12")
