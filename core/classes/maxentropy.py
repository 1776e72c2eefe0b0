"""The joint probabilities of the classes at a few places with the greatest entropy, by iterative scaling."""

from __future__ import annotations

import itertools

import numpy as np

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from ..tasks import checkpoint

MOST_ENTRIES = 1_000_000
MOST_WORK = 3e10  # entries times pairs times tables: some tens of minutes
TOLERANCE = 1e-7
MOST_ROUNDS = 500


def default_neighbours(classes: int) -> int:
    """As many neighbours, from 2 to 4, as keep a table within 700 entries."""
    return max([2, *(count for count in (3, 4) if classes ** (count + 1) <= 700)])


def check_exact_size(classes: int, neighbours: int, tables: int) -> None:
    """Refuse what the exact solver could not hold, or not finish."""
    entries = classes ** (neighbours + 1)
    if entries > MOST_ENTRIES or entries * neighbours * (neighbours + 1) / 2 * tables > MOST_WORK:
        raise SoilGeostatError(
            tr(
                "The exact solver needs a table of {classes}^{places} entries for each of {tables:,} places, which is "
                "too large. Use the fast solver, or fewer neighbours or cells.",
                classes=classes,
                places=neighbours + 1,
                tables=tables,
            )
        )


def maximum_entropy(margins: Floats, tolerance: float = TOLERANCE) -> tuple[Floats, Floats]:
    """Tables (classes, ..., classes, m) with an axis for each of n places, and how far each is off its margins (m,).

    `margins` (m, n, n, classes, classes) holds the two-point table of each pair of places. Tables that contradict
    each other cannot all be met; those of the first place are then met best, since they are scaled last.
    """
    count, places, classes = margins.shape[0], margins.shape[1], margins.shape[-1]
    pairs = list(itertools.combinations(range(places), 2))[::-1]
    targets = np.ascontiguousarray(np.moveaxis(margins, 0, -1))
    result, gaps = np.empty((classes**places, count)), np.zeros(count)
    table, active = np.full(result.shape, float(classes) ** -places), np.arange(count)
    for done in range(1, MOST_ROUNDS + 1):
        checkpoint()
        gap = np.zeros(len(active))
        for first, second in pairs:
            view = table.reshape(classes**first, classes, classes ** (second - first - 1), classes, -1, len(active))
            current, wanted = view.sum(axis=(0, 2, 4)), targets[first, second]
            gap = np.maximum(gap, np.abs(current - wanted).max(axis=(0, 1)))
            view *= (wanted / np.maximum(current, 1e-300))[None, :, None, :, None, :]
        finished = (gap < tolerance) | (done == MOST_ROUNDS)
        if finished.mean() >= 0.25:
            result[:, active[finished]], gaps[active[finished]] = table[:, finished], gap[finished]
            table = np.ascontiguousarray(table[:, ~finished])
            targets, active = targets[..., ~finished], active[~finished]
        if not len(active):
            break
    return result.reshape((classes,) * places + (count,)), gaps
