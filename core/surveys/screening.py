"""What a soil scientist would notice in a property's rows before mapping them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..messages import SILENT, Feedback, tr
from ..samples import Samples, make_samples
from .columns import Column
from .composites import composite_numbers
from .slips import other_unit, slipped_decimals


@dataclass(frozen=True)
class Screened:
    """The number of the `sample` that each row belongs to, and the `first` row of each sample."""

    sample: Integers
    first: Integers

    def means(self, table: Floats) -> Floats:
        """Of the known values (rows, k) in each sample."""
        if len(self.first) == len(table):
            return table
        sums, counts = np.zeros((2, len(self.first), table.shape[1]))
        np.add.at(sums, self.sample, np.where(np.isfinite(table), table, 0.0))
        np.add.at(counts, self.sample, np.isfinite(table))
        return sums / np.where(counts > 0, counts, np.nan)


def screen(xy: Floats, column: Column, feedback: Feedback = SILENT) -> Screened:
    """Join the cores of each composite, unless they have error variances, and name likely typing errors."""
    exact = stated = column.values
    if column.limits is not None:
        lower, upper = column.limits
        limit = np.where(np.isfinite(upper), upper, lower)
        exact, stated = (np.where(np.isfinite(limit), instead, column.values) for instead in (np.nan, limit))
    sample = composite_numbers(xy, stated)
    found = Screened(sample, np.unique(sample, return_index=True)[1])
    which, factors = slipped_decimals(found.means(xy), exact[found.first])
    for row, factor in zip(found.first[which], factors):
        feedback.warn(
            tr(
                "Row {row} has {value:g}, far from all other values, where {likely:g} would suit its neighbours. Check "
                "it for a typing error or another unit. It is used as it is.",
                row=column.row_numbers[row],
                value=exact[row],
                likely=exact[row] / factor,
            )
        )
    count, factor = other_unit(exact)
    if count:
        told = tr(
            "{count} values are about {factor:,.0f} times the others, with none between. They are used as they are. "
            "If they are in another unit, convert them, or add a field 'unit' with that of each row."
        )
        feedback.warn(told.format(count=count, factor=factor))
    sizes = np.bincount(sample)
    if len(sizes) == len(sample):
        return found
    seen = tr(
        "{cores} points look like the cores of {count} composite samples, since each group shares one value.",
        cores=int(sizes[sizes > 1].sum()),
        count=int((sizes > 1).sum()),
    )
    if column.errors is not None and (column.errors[sizes[sample] > 1] > 0).any():
        feedback.warn(f"{seen} " + tr("They have error variances, so they are kept apart, which may flatter the map."))
        return Screened(np.arange(len(sample)), np.arange(len(sample)))
    done = tr(
        "Each group is used as one sample at its centre, so limits are for such composites, and single cores vary "
        "more. To keep the points apart, give them an error variance above 0 (ERROR_FIELD)."
    )
    feedback.warn(f"{seen} {done}")
    return found


def screened_samples(xy: Floats, column: Column, feedback: Feedback = SILENT) -> Samples:
    """As `make_samples`, after `screen`."""
    found = screen(xy, column, feedback)
    kept = column[found.first]
    return make_samples(found.means(xy), kept.values, kept.errors, feedback)
