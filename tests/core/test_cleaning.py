import numpy as np
import pytest

from helpers.logs import tracks
from soilgeostat.core.surveys.cleaning import REASONS, clean_readings
from soilgeostat.core.surveys.valuerange import ValueRange


def beyond_the_line(xy):
    return xy[:, 1] + xy[:, 0] / 2 - 350


FIELDS = {
    "smooth": lambda xy: (20 + xy[:, 0] / 20 + 3 * np.sin(xy[:, 1] / 40), np.ones(len(xy))),
    "small step": lambda xy: (20 + 5.0 * (beyond_the_line(xy) > 0), np.ones(len(xy))),
    "large step": lambda xy: (20 + 30.0 * (beyond_the_line(xy) > 0), np.ones(len(xy))),
    "noisier in the north": lambda xy: (np.full(len(xy), 20.0), 0.3 + xy[:, 1] / 100),
}


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("layout", [(12, 1.5, 800), (40, 1, 1200), (4, 4, 750)], ids=str)
@pytest.mark.slow
def test_spikes_of_five_standard_deviations_are_found_and_good_readings_kept(field, layout):
    rng = np.random.default_rng(0)
    xy = tracks(rng, *layout)
    (level, sd), spiked = FIELDS[field](xy), rng.random(len(xy)) < 0.02
    values = level + sd * (rng.normal(size=len(xy)) + 5 * spiked * rng.choice([-1, 1], len(xy)))
    rejected, beside = clean_readings(xy, values) > 0, np.abs(beyond_the_line(xy)) < 20
    print(f"{field} {layout}: found {rejected[spiked].mean():.3f}, lost {rejected[~spiked].mean():.4f}", end=", ")
    print(f"beside the line {rejected[spiked & beside].mean():.2f} and {rejected[~spiked & beside].mean():.4f}")
    assert rejected[spiked].mean() > 0.9
    assert max(rejected[~spiked].mean(), rejected[~spiked & beside].mean()) < 0.01


def test_each_fault_gets_its_reason():
    rng = np.random.default_rng(1)
    xy = tracks(rng, side=200) + (500_000, 5_700_000)
    xy = np.insert(xy, 1000, xy[999] + rng.normal(0, 0.1, (30, 2)), axis=0)
    values = np.full(len(xy), 8.0)
    xy[10:40], xy[60], xy[300], xy[400] = 0, np.nan, xy[300] + (60, 40), xy[400, ::-1]
    values[[500, 600, 700]] = np.nan, -1, 30
    expected = np.full(len(xy), "", object)
    expected[[*range(10, 40), 300, 400]], expected[1000:1030] = "stray_place", "standing"
    expected[[60, 500, 600, 700]] = "no_place", "no_value", "outside_limits", "spike"
    assert [REASONS[code] for code in clean_readings(xy, values, ValueRange(0, 50))] == expected.tolist()


def test_rounded_readings_and_shuffled_rows_lose_next_to_nothing():
    rng = np.random.default_rng(2)
    xy = rng.permutation(tracks(rng, side=300))
    assert (clean_readings(xy, (xy[:, 0] / 100 + rng.normal(0, 0.2, len(xy))).round()) > 0).mean() < 0.002
