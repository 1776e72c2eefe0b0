"""Runs of zeros and the ramps at the ends of passes are rejected, and what is truly low is kept."""

import numpy as np
import pytest

from soilgeostat.core.surveys.cleaning import REASONS, clean_readings
from soilgeostat.core.surveys.groups import make_groups
from soilgeostat.core.surveys.valuerange import ValueRange

LAYOUTS = ["up and down", "one way", "curved", "slanted", "logged turns", "dense"]
HARVEST = ["zero_run", "pass_start", "pass_end"]


def harvest(rng, layout):
    """Places; the metres since the start of the pass and to its end, which are negative in a turn; and the pass."""
    step, swath, rows = (0.6, 9, []) if layout == "dense" else (2, 8, [])
    for number in range(20):
        along = np.arange(0, 200, step)
        back = number % 2 and layout != "one way"
        y, x = along[::-1] if back else along, np.full(len(along), float(swath * number))
        x = x + 25 * np.sin(y / 45) if layout == "curved" else x
        y = y + 0.6 * x if layout == "slanted" else y
        rows.append(np.column_stack([x, y, along, along[::-1], np.full(len(x), number)]))
        if layout == "logged turns" and number < 19:
            angle = np.linspace(0, np.pi, 8)[1:-1]
            bend = x[-1] + 4 - 4 * np.cos(angle), y[-1] + (-4 if back else 4) * np.sin(angle)
            rows.append(np.column_stack([*bend, np.full((6, 3), -1)]))
    rows = np.vstack(rows)
    return rows[:, :2] + rng.normal(0, step / 20, (len(rows), 2)), *rows[:, 2:].T


def crop(rng, xy, noise=0.05):
    return (8 + np.sin(xy[:, 0] / 30) + np.cos(xy[:, 1] / 50)) * (1 + noise * rng.normal(size=len(xy)))


def reasons_of(xy, values, **options):
    return np.array(REASONS)[clean_readings(xy, values, **options)]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("fill", "empty", "noise"), [(12, 0, 0.05), (20, 8, 0.05), (12, 12, 0.1), (0, 10, 0.05)])
def test_ramps_and_zeros_are_rejected(layout, fill, empty, noise):
    rng = np.random.default_rng(fill + empty)
    xy, since, until, number = harvest(rng, layout)
    lengths = rng.uniform(0.7, 1.3, 20)[number.astype(int)]
    start, end = (
        (0.15 + 0.85 * metres / (length * lengths)).clip(0, 1) if length else np.ones(len(xy))
        for metres, length in ((since, fill), (until, empty))
    )
    zero = (number < 0) | ((number == 7) & (np.abs(since - 90) < 9))
    found = reasons_of(xy, np.where(zero, 0, crop(rng, xy, noise) * start * end))
    assert set(found[zero]) == {"zero_run"}
    for reason, share in (("pass_start", start), ("pass_end", end)):
        low = found[(share < 0.7) & ~zero]
        assert np.sum(low == reason) >= 0.95 * len(low)
    assert np.mean(found[(start == 1) & (end == 1) & ~zero] != "") < 0.02


def within(xy, centre, radius):
    return np.hypot(*(xy - centre).T) < radius


SOUND = {
    "even": lambda rng, xy, edge: crop(rng, xy),
    "noisy": lambda rng, xy, edge: crop(rng, xy, 0.25),
    "poor headlands": lambda rng, xy, edge: crop(rng, xy) * np.where(edge < 14, 0.55, 1),
    "very poor headlands": lambda rng, xy, edge: crop(rng, xy) * np.where(edge < 10, 0.35, 1),
    "fading headlands": lambda rng, xy, edge: crop(rng, xy) * (0.55 + edge / 50).clip(0, 1),
    "one wet side": lambda rng, xy, edge: (
        crop(rng, xy) * np.where(within(xy, (0, 0), 70), (0.2 + edge / 20).clip(0, 1), 1)
    ),
    "low patch": lambda rng, xy, edge: crop(rng, xy) * np.where(within(xy, (70, 130), 25), 0.2, 1),
    "drowned patch": lambda rng, xy, edge: np.where(within(xy, (70, 130), 25), 0, crop(rng, xy)),
    "conductivity": lambda rng, xy, edge: np.exp(2 * np.sin(xy[:, 0] / 40 + xy[:, 1] / 25)) * crop(rng, xy),
    "steep trend": lambda rng, xy, edge: 20 + xy[:, 1] / 4 + rng.normal(size=len(xy)),
    "weed counts": lambda rng, xy, edge: rng.poisson(0.2 * crop(rng, xy)).astype(float),
    "peat depth": lambda rng, xy, edge: (30 * (crop(rng, xy, 0.02) - 7.3)).clip(0),
    "anomaly": lambda rng, xy, edge: (crop(rng, xy) - 8).round(),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("field", SOUND)
@pytest.mark.slow
def test_what_is_truly_low_is_kept(layout, field):
    rng = np.random.default_rng(3)
    xy, since, until, _ = harvest(rng, layout)
    found = reasons_of(xy, SOUND[field](rng, xy, np.minimum(since, until).clip(0)))
    assert not np.isin(found, HARVEST).any()


def test_a_ramp_on_a_poor_headland_goes_and_the_headland_stays():
    rng = np.random.default_rng(4)
    xy, since, until, _ = harvest(rng, "up and down")
    headland = np.minimum(since, until) < 20
    found = reasons_of(xy, crop(rng, xy) * np.where(headland, 0.65, 1) * (0.2 + since / 10).clip(0, 1))
    assert np.mean(found[since < 5] == "pass_start") > 0.95
    assert np.mean(found[headland & (since >= 8)] != "") < 0.05


def test_a_mild_ramp_shows_against_the_ends_beside_it_and_a_minimum_hides_none():
    rng = np.random.default_rng(5)
    xy, since, _, _ = harvest(rng, "up and down")
    assert np.mean(reasons_of(xy, crop(rng, xy) * (0.6 + since / 30).clip(0, 1))[since < 5] == "pass_start") > 0.9
    xy, since, _, _ = harvest(rng, "one way")
    found = reasons_of(xy, crop(rng, xy) * (0.1 + since / 14).clip(0, 1), possible=ValueRange(4, None))
    assert set(found[since < 9]) == {"outside_limits", "pass_start"}


def test_groups_are_cleaned_as_if_each_were_alone():
    rng = np.random.default_rng(6)
    xy, since, _, _ = harvest(rng, "up and down")
    first, second = crop(rng, xy) * (0.2 + since / 10).clip(0, 1), 3 * crop(rng, xy)
    groups = make_groups("year", [2021, 2022] * (len(xy) - 1) + [2021, None])
    found = reasons_of(np.repeat(xy, 2, axis=0), np.column_stack([first, second]).ravel(), groups=groups)
    assert found[::2].tolist() == reasons_of(xy, first).tolist()
    assert found[1::2].tolist() == [*reasons_of(xy[:-1], second[:-1]), "no_group"]
