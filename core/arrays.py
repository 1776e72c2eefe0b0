"""Array types, and index arithmetic that several modules need."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

Floats = np.ndarray
Integers = np.ndarray
Flags = np.ndarray

CHUNK = 60_000
"""Entries in a work array: few enough to stay in the processor's cache, enough to hide Python's overhead."""


def expand_ranges(starts: Integers, stops: Integers) -> tuple[Integers, Integers]:
    """Every integer of every half-open range, as (which range, the integer)."""
    lengths = np.maximum(stops - starts, 0).astype(np.int64, copy=False)
    which = np.repeat(np.arange(len(lengths)), lengths)
    return which, np.arange(len(which)) + np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)


def groups(labels: Integers) -> Iterator[tuple[int, Integers]]:
    """Each label that is not negative, in order, with the positions that carry it."""
    order = np.argsort(labels, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(labels[order])) + 1):
        if len(members) and labels[members[0]] >= 0:
            yield int(labels[members[0]]), members


def chunks(count: int, width: int, entries: int = CHUNK) -> Iterator[slice]:
    """Slices over `count` rows of `width` entries, each of about `entries` entries."""
    step = max(1, entries // max(width, 1))
    return (slice(start, min(start + step, count)) for start in range(0, count, step))


def subset(count: int, most: int, seed: int = 0) -> Integers:
    """Sorted positions of at most `most` of `count` things, the same in every run."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(seed).choice(count, most, replace=False))


def diameter(xy: Floats) -> float:
    """Diagonal of the box around points (n, 2)."""
    return float(np.hypot(np.ptp(xy[:, 0]), np.ptp(xy[:, 1]))) if len(xy) else 0.0


def compact_order(xy: Floats, spacing: float | None = None) -> Integers:
    """An order in which points that follow each other lie close together (the Z curve).

    On a grid of this `spacing`, every 4, 16, 64, ... cells in a row then form a square.
    """
    if not len(xy):
        return np.arange(0)
    offsets = np.abs(xy - (xy[:, 0].min(), xy[:, 1].max()))
    steps = np.rint(offsets / max(spacing or 0.0, offsets.max() / 65535, 1e-300)).astype(np.uint32)
    for shift, mask in ((8, 0x00FF00FF), (4, 0x0F0F0F0F), (2, 0x33333333), (1, 0x55555555)):
        steps = (steps | (steps << np.uint32(shift))) & np.uint32(mask)
    return np.argsort(steps[:, 0] | (steps[:, 1] << np.uint32(1)))
