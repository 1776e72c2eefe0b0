"""Places that were sampled more than once."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from .arrays import Floats, Integers
from .messages import Feedback, tr

MOST_REPEATS = 2000
DEPTHS = re.compile(r"top|bot|upper|lower|depth|horizon|layer|diepte|boven|onder|tiefe|profond|^(from|to|h?zn?)(\b|_)")
DATES = re.compile(r"date|year|season|campaign|month|datum|jaar|jahr|visit")


def repeated_places(xy: Floats) -> tuple[Integers, Integers]:
    """The first of the points that share their place with another, and a number for that place."""
    placed = np.flatnonzero(np.isfinite(xy).all(axis=1))[: 10 * MOST_REPEATS]
    _, place, counts = np.unique(xy[placed] @ (1, 1j), return_inverse=True, return_counts=True)
    repeated = np.flatnonzero(counts[place] > 1)[:MOST_REPEATS]
    return placed[repeated], place[repeated]


def warn_of_repeats(places: Integers, columns: Mapping[str, Sequence[object]], feedback: Feedback) -> None:
    """Name the fields that differ between the samples at one place: by their names, or else by having few values."""
    count = len(np.unique(places))
    differing = [name for name, values in columns.items() if len(set(zip(places.tolist(), values))) >= 1.5 * count]
    depths, dates = ([name for name in differing if words.search(name.lower())] for words in (DEPTHS, DATES))
    likely = depths + dates or [name for name in differing if len(set(columns[name])) <= min(count / 2, 12)]
    if not likely:
        return
    kind = tr("depths") if depths else tr("dates") if dates else tr("depths or dates")
    remedy = tr("Filter the layer to one, or first compute one value for each place.")
    if depths:
        remedy = tr("First run Profile depths (profiledepths), or filter the layer to one.")
    feedback.warn(
        tr(
            "Samples at one place differ in {fields}, so they seem to be of several {kind}. Mixing those gives a map "
            "of none of them. {remedy}",
            remedy=remedy,
            fields=", ".join(f"'{name}'" for name in list(dict.fromkeys(likely))[:4]),
            kind=kind,
        )
    )
