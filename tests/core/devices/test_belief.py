"""When a reading is believed."""

from datetime import UTC, datetime, timedelta

from custom_components.spotplan.core.devices import belief
from custom_components.spotplan.core.devices.belief import BLIP, Belief, Ceiling

START = datetime(2026, 1, 12, tzinfo=UTC)
MINUTE = timedelta(minutes=1)


def believed(*reads):
    """One reading a minute."""
    state, found = Belief(value=1), []
    for minute, read in enumerate(reads):
        state = belief.weigh(state, read, START + minute * MINUTE, BLIP)
        found.append(belief.held(state, START + minute * MINUTE, 3 * MINUTE))
    return found


def ceiling_after(*seen, ceiling=None, asked=11_000):
    ceiling = ceiling or Ceiling()
    for minute, each in enumerate(seen):
        now = START + minute * MINUTE
        ceiling = belief.watch_ceiling(ceiling, each, asked, now, wait=3 * MINUTE, margin=500)
    return ceiling


def test_a_change_is_believed_once_it_has_lasted():
    assert believed(0, 0, 1, 0, 0, 0) == [1, 1, 1, 1, 1, 0]


def test_a_gap_is_bridged_for_a_while_and_does_not_count_as_a_change():
    assert believed(None, None, None, None, 0, 1) == [1, 1, 1, None, None, 1]


def test_a_clock_that_is_set_back_starts_the_wait_again():
    state = belief.weigh(Belief(value=1), 0, START + timedelta(days=1), BLIP)
    state = belief.weigh(state, 0, START, BLIP)
    assert belief.weigh(state, 0, START + BLIP, BLIP).value == 0
    assert not belief.echo_wait(START + timedelta(days=1), START)


def test_filler_and_unknown_words_mean_nothing():
    levels = [belief.plausible(each, 0, 100, filler=0) for each in (0, 1, 100, 255, None)]
    assert levels == [None, 1, 100, None, None]
    known = {"ev_disconnected": False, "charging": True}
    assert belief.meaning("EV Disconnected", known) is False
    assert belief.meaning("Ready", known) is None
    assert belief.meaning("Charging", {"CHARGING": False}, known) is False


def test_a_ceiling_is_learned_from_a_steady_shortfall_only():
    assert ceiling_after(7400, 7450, 7380, 7420).under(11_000) == 7400
    assert ceiling_after(2000, 4000, 6000, 8000, 10_900).value is None
    assert ceiling_after(7400, 7400, None, 7400, 7400).value is None
    assert ceiling_after(7400, 7400, 7400, 7400, asked=None).value is None


def test_a_ceiling_is_forgotten_when_it_is_passed_or_old():
    learned = Ceiling(value=7400, shown_at=START)
    assert ceiling_after(7600, ceiling=learned).value == 7400
    assert ceiling_after(9000, ceiling=learned, asked=None).value is None
    old = Ceiling(value=7400, shown_at=START - belief.CEILING_KEPT)
    assert ceiling_after(None, ceiling=old).value is None
