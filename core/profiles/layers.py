"""Rows that do not part a profile into one set of layers: cores from the surface, and properties on other layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Integers, groups
from ..messages import SILENT, Feedback, tr
from .horizons import ProfileSet


def unnested(profiles: ProfileSet, values: Floats, feedback: Feedback) -> tuple[ProfileSet, Floats]:
    """Cores such as 0-10 and 0-30 cm become the layers 0-10 and 10-30, with `values` (k, rows) for each cm.

    A core that holds more than a longer one is left out, since the layer between them would hold less than nothing.
    """
    top, values = profiles.top.copy(), values.copy()
    cores = np.flatnonzero(profiles.sound & (profiles.top == 0) & np.isfinite(values).all(axis=0))
    several = np.bincount(profiles.profile[cores], minlength=len(profiles)) > 1
    cores, nested, contradicting = cores[several[profiles.profile[cores]]], list[int](), list[int]()
    for number, members in groups(profiles.profile[cores]):
        rows = cores[members]
        depths, level = np.unique(profiles.bottom[rows], return_inverse=True)
        if len(depths) < 2:
            continue
        amounts = np.array([np.bincount(level, own[rows]) for own in values]) / np.bincount(level) * depths
        held_deeper = np.minimum.accumulate(amounts[:, ::-1], axis=1)[:, ::-1]
        sound = ((amounts <= held_deeper * (1 + 1e-9)) | (held_deeper[:, :1] < 0)).all(axis=0)
        tops, means = np.zeros(len(depths)), np.full(amounts.shape, np.nan)
        tops[sound] = np.append(0.0, depths[sound][:-1])
        means[:, sound] = np.diff(amounts[:, sound], prepend=0.0) / (depths - tops)[sound]
        top[rows], values[:, rows] = tops[level], means[:, level]
        top[rows[~sound[level]]] = np.nan
        values[:, np.setdiff1d(rows, rows[np.unique(level, return_index=True)[1]])] = np.nan
        (nested if sound.all() else contradicting).append(number)
    told = tr("Several cores of {names} start at the surface. Each layer is taken as the difference of two.")
    profiles.tell(told, np.array(nested + contradicting, np.intp), feedback)
    told = tr("In {names} a core holds more than a longer one. The longer one counts.")
    profiles.tell(told, np.array(contradicting, np.intp), feedback)
    return replace(profiles, top=top), values


def on_common_layers(
    profiles: ProfileSet, columns: Sequence[Floats], feedback: Feedback
) -> tuple[ProfileSet, list[Floats]]:
    """Where properties were measured on different layers, the rows are cut at all their boundaries.

    The first two of the `columns` are needed, and any other may be missing.
    """
    mixed = _with_other_layers(profiles, np.isfinite(columns))
    if not len(mixed):
        return profiles, list(columns)
    told = tr("In {count:,} profiles the properties were measured on different layers. Each holds throughout its own.")
    feedback.info(told.format(count=len(mixed)))
    old = profiles.sound & np.isin(profiles.profile, mixed)
    ends = np.concatenate(
        [np.column_stack([profiles.profile[old], end[old]]) for end in (profiles.top, profiles.bottom)]
    )
    owner, depth = np.unique(ends, axis=0).T
    starts = np.flatnonzero(owner[:-1] == owner[1:])
    profile, top, bottom = owner[starts].astype(np.intp), depth[starts], depth[starts + 1]
    cut = []
    for column in columns:
        own, (values,) = unnested(profiles, np.where(old, column, np.nan)[None], SILENT)
        cut.append(_at(own, values, profile, (top + bottom) / 2))
    described = np.isfinite(cut).any(axis=0)

    def joined(own: np.ndarray, new: np.ndarray) -> np.ndarray:
        return np.append(own[~old], new[described])

    rows = replace(
        profiles,
        profile=joined(profiles.profile, profile),
        top=joined(profiles.top, top),
        bottom=joined(profiles.bottom, bottom),
    )
    return rows, list(map(joined, columns, cut))


def _with_other_layers(profiles: ProfileSet, known: np.ndarray) -> Integers:
    """The profiles in which a row that lacks a needed property overlaps one that has other properties."""
    found = []
    lacking = np.unique(profiles.profile[profiles.sound & ~known[:2].all(axis=0)])
    rows = np.flatnonzero(profiles.sound & np.isin(profiles.profile, lacking))
    for number, members in groups(profiles.profile[rows]):
        own = rows[members]
        overlap = profiles.top[own, None] < profiles.bottom[own]
        unlike = (known[:, own, None] != known[:, None, own]).any(axis=0)
        if (overlap & overlap.T & unlike).any():
            found.append(number)
    return np.array(found, np.intp)


def _at(profiles: ProfileSet, values: Floats, profile: Integers, depth: Floats) -> Floats:
    """A property at one `depth` of each `profile`; NaN where none of its rows reaches."""
    layers, found = profiles.horizons(values, SILENT), np.full(len(depth), np.nan)
    for number, members in groups(layers.profile):
        wanted = np.arange(*np.searchsorted(profile, [number, number + 1]))
        holds = (layers.top[members] <= depth[wanted, None]) & (depth[wanted, None] < layers.bottom[members])
        found[wanted] = np.where(holds.any(axis=1), layers.values[members][holds.argmax(axis=1)], np.nan)
    return found
