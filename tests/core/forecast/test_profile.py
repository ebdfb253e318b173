import pytest

from custom_components.spotplan.core.forecast.profile import (
    RECORDINGS_KEPT,
    Curve,
    energy_kwh,
    learn,
    stretched,
)

USUAL = Curve(profile_w=(2000, 200, 200, 1800), minutes=60, peak_w=2100)
WARMER = Curve(profile_w=(2200, 400, 200, 1800), minutes=60, peak_w=2300)
CUT = Curve(profile_w=(2000, 200), minutes=25, peak_w=2100)
COLD = Curve(profile_w=(200,) * 4, minutes=60, peak_w=9000)


def learned_from(*recordings):
    learned = None
    for recording in recordings:
        learned = learn(learned, recording)
    return learned


def test_runs_that_are_alike_are_averaged_and_the_highest_peak_is_kept():
    curve = learned_from(USUAL, WARMER).curve
    assert (curve.profile_w, curve.peak_w) == ((2100, 300, 200, 1800), 2300)


@pytest.mark.parametrize(
    "runs", [(USUAL, CUT), (USUAL, COLD), (CUT, USUAL, USUAL), (USUAL, CUT, COLD, USUAL)]
)
def test_a_cut_or_odd_run_spoils_nothing(runs):
    assert learned_from(*runs).curve == USUAL


def test_a_changed_habit_wins_and_only_the_last_runs_are_kept():
    learned = learned_from(*[USUAL] * 20, *[COLD] * 4)
    assert (learned.curve, len(learned.recordings)) == (COLD, RECORDINGS_KEPT)


def test_the_length_is_the_longest_and_the_energy_the_mean():
    longer = Curve(profile_w=(*USUAL.profile_w, 600), minutes=70)
    curve = learned_from(USUAL, longer).curve
    assert curve.minutes == 70
    assert curve.energy_kwh == pytest.approx((1.05 + 1.15) / 2)


def test_a_blip_is_no_run():
    assert learned_from(Curve(profile_w=(2000,), minutes=3)) is None


def test_energy_across_slots_and_past_the_end():
    assert energy_kwh((2000, 200), 10, 45) == pytest.approx((5 * 2000 + 30 * 200) / 60_000)


def test_stretching_keeps_the_shape():
    assert stretched(USUAL, 30).profile_w == (1100, 1000)
