"""A map whose lines are all a little off: the chance of each class at a place, for a few widths of that error."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Floats, Integers, diameter
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.kernel import SameClass
from ..mapping import UnitLookup
from ..products import product_on_thread
from ..tasks import paced
from ..variograms.models import Structure, Variogram

WIDTHS = (0.03, 0.06, 0.12, 0.24)  # standard deviations of a line's error, over the mean distance between lines
PERSISTENCE = 1.5  # widths, over which that error is correlated
SIDE = 384  # cells of the lattice on which the map is read
MARGIN = 0.15  # of the lattice around the samples, in their diameters
MOST_CLASSES = 40
LEAST_SHARE = 0.01


@dataclass(frozen=True, eq=False)
class Blur:
    """The `chances` (rows, columns, classes) of the classes with these `codes`, if lines err by about this `width`.

    They are at nodes that lie a `step` apart, to the east and the south of the `corner`.
    """

    width: float
    codes: Integers
    corner: Floats
    step: float
    chances: Floats

    def at(self, xy: Floats, codes: Floats) -> Floats:
        """The chances (..., classes) at places (..., 2) that are mapped as `codes`.

        A place keeps its class if the lattice knows nothing of that there, as off the map or far from the samples.
        """
        own, last = codes[..., None] == self.codes, np.array(self.chances.shape[1::-1]) - 1
        position = (xy - self.corner) * (1, -1) / self.step
        inside = ((position >= 0) & (position <= last)).all(axis=-1)
        position = np.where(inside[..., None], position, 0.0)
        node = np.minimum(position.astype(np.intp), last - 1)
        column, row, east, south = node[..., 0], node[..., 1], *np.split(position - node, 2, axis=-1)
        upper, lower = (
            (1 - east) * self.chances[rows, column] + east * self.chances[rows, column + 1] for rows in (row, row + 1)
        )
        found = (1 - south) * upper + south * lower
        found /= np.maximum(found.sum(axis=-1, keepdims=True), 1e-300)
        return np.where((inside & ((found * own).sum(axis=-1) >= LEAST_SHARE))[..., None], found, own)


Blurs = Mapping[int, Sequence[Blur]]
"""For some maps, by their position among those in use."""


@dataclass(frozen=True)
class LikelySameClass:
    """As `SameClass`, but for the true classes. It is the product of their chances, if that is `expected` here, plus
    the covariance of what those leave open, since a line errs to one side for some length.

    The mapped class is in the `column` of the places, and its chances begin at the column `chances`.
    """

    column: int
    chances: int
    blur: Blur
    expected: bool = True

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        own = slice(self.chances, self.chances + len(self.blur.codes))
        rows, columns = first[..., own], second[..., own].swapaxes(-1, -2)
        values = product_on_thread(*(np.sqrt(np.abs(chances * (1 - chances))) for chances in (rows, columns)))
        values *= self._persistence.between(first, second)
        if self.expected:
            values += product_on_thread(rows, columns)
            unlisted = rows.sum(axis=-1, keepdims=True) == 0
            if unlisted.any():
                values += unlisted & SameClass(self.column).between(first, second)
        return values

    @property
    def _persistence(self) -> Covariance:
        return Covariance(Variogram(0.0, (Structure("Exp", 1.0, PERSISTENCE * self.blur.width),)), 0.0)


def blurs_of(lookup: UnitLookup, xy: Floats) -> list[Blur]:
    """Of a map around the samples at `xy`, from narrow to wide. Its outer edge stays sharp.

    There are none if it has very many classes, or polygons that are too small for the lattice.
    """
    margin = MARGIN * diameter(xy)
    low, high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
    grid = Grid.covering((*low, *high), float((high - low).max()) / SIDE)
    mapped = lookup.at_samples(grid.centres()).reshape(grid.shape)
    codes = np.unique(mapped[mapped >= 0])
    pairs = (mapped[1:], mapped[:-1]), (mapped[:, 1:], mapped[:, :-1])
    crossings = sum(np.count_nonzero((one != other) & (np.minimum(one, other) >= 0)) for one, other in pairs)
    if not crossings or len(codes) > MOST_CLASSES:
        return []
    apart = min(2 * np.count_nonzero(mapped >= 0) / crossings, SIDE / 2) * grid.cell_size
    corner = np.array([grid.anchor_x + grid.cell_size / 2, grid.anchor_y - grid.cell_size / 2])
    blurs, chances, step, reached = [], (mapped[..., None] == codes).astype(np.float32), grid.cell_size, 0.0
    for width in paced([share * apart for share in WIDTHS if share * apart > grid.cell_size / 2]):
        more = np.sqrt(width**2 - reached**2) / step
        chances, reached = ndimage.gaussian_filter(chances, (more, more, 0), mode="nearest"), width
        stride = max(int(width / step / 2), 1)
        chances, step = chances[::stride, ::stride].copy(), step * stride
        blurs.append(Blur(width, codes, corner, step, chances))
    return blurs
