"""Summaries of a stack of realisations that is read window by window."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Protocol

import numpy as np

from ..arrays import Floats, Integers
from ..classes.observations import MOST_CLASSES
from ..classes.prediction import class_layers
from ..grid import Grid
from ..labels import Legend
from ..mapping import Layers, Quantities
from ..messages import SILENT, Feedback, SoilGeostatError, advance, listed, tr
from .amounts import Amounts, AmountTally, ZonePolygons
from .summary import ZoneTotals, class_frequencies, summarise_values

MOST_CODES = 30  # with more whole values than these, a stack passes for a rounded property


class StoredStack(Protocol):
    """`count` realisations on a grid."""

    grid: Grid
    count: int

    def windows(self, tile: Grid) -> Iterator[tuple[Grid, Floats]]:
        """Strips of a tile from top to bottom, each with its values (realisations, rows, columns)."""


def classes_in(stack: StoredStack, feedback: Feedback = SILENT) -> dict[int, str]:
    """A name for each value of a stack of classes that has no names."""
    found = _whole_values(stack, MOST_CLASSES)
    if found is None:
        raise SoilGeostatError(tr("The stack has too many different values for classes. Set KIND to continuous."))
    feedback.info(tr("The stack's {count} different values are taken as classes.", count=len(found)))
    return {value: str(value) for value in found}


def warn_of_codes(stack: StoredStack, feedback: Feedback) -> None:
    """Before a stack is taken for continuous."""
    found = _whole_values(stack, MOST_CODES) or []
    if len(found) > 1:
        feedback.warn(
            tr(
                "The stack holds only the whole numbers {values}, and they are averaged. If they are class codes, "
                "set KIND to classes.",
                values=listed(found),
            )
        )


def _whole_values(stack: StoredStack, most: int) -> list[int] | None:
    """Its different values; None as soon as they are too many, or one is not whole."""
    found: set[float] = set()
    for tile in stack.grid.tiles():
        for _, values in stack.windows(tile):
            found.update(np.unique(values[~np.isnan(values)])[: most + 1].tolist())
            if len(found) > most or any(value % 1 for value in found):
                return None
    return sorted(map(int, found))


def class_codes(values: Floats, names: Mapping[int, str]) -> Floats:
    """Each value's position among the sorted keys of `names`; NaN for any other."""
    known = np.array(list(names), float)
    codes = np.minimum(np.searchsorted(known, values), len(known) - 1)
    return np.where(known[codes] == values, codes, np.nan)


class StackSummary:
    """Per cell and per zone. A stack holds classes if its values have `names`."""

    def __init__(
        self,
        stack: StoredStack,
        names: Mapping[int, str],
        quantities: Quantities,
        zones: ZonePolygons,
        feedback: Feedback = SILENT,
    ) -> None:
        self.stack, self.names, self.quantities, self.feedback = stack, names, quantities, feedback
        self.legend = Legend(tuple(names.values())) if names else None
        self.zones, self._tally = zones, AmountTally(zones, stack.grid, stack.count, quantities.threshold)
        self._shares = (
            ZoneTotals(zones.present, stack.grid, stack.count, len(names)) if names and zones.polygons else None
        )
        if stack.count < 2:
            feedback.warn(tr("One realisation says nothing about uncertainty, so variances are left empty."))

    def tiles(self, per_cell: bool = True) -> Iterator[tuple[Grid, Layers]]:
        """Go through the stack once, which also sums the zones."""
        tiles = self.stack.grid.tiles()
        for number, tile in enumerate(tiles):
            advance(self.feedback, number / len(tiles))
            parts = []
            for window, values in self.stack.windows(tile):
                values = class_codes(values, self.names) if self.names else values
                if self._shares:
                    self._shares.add(window, values)
                elif not self.names:
                    self._tally.add(window, values)
                if per_cell and self.names:
                    parts.append(class_layers(class_frequencies(values, len(self.names))))
                elif per_cell:
                    parts.append(self._summary(values))
            if parts:
                yield tile, {name: np.concatenate([part[name] for part in parts], axis=-2) for name in parts[0]}

    def amounts(self, name: str) -> Amounts:
        """After `tiles`, of continuous values."""
        return self._tally.amounts(name, self.feedback)

    def class_shares(self) -> tuple[Integers, Floats, Layers] | None:
        """After `tiles`, of classes: the zones' cells and hectares, and summaries (classes, zones) of the shares."""
        if self._shares is None:
            return None
        hectares = self.zones.hectares(self._shares, self.stack.grid, self.feedback)
        cells, area = self.zones.spread(np.array([self._shares.cells, hectares]))[:, :-1]
        layers = {name: self.zones.spread(own)[:, :-1] for name, own in self._summary(self._shares.means).items()}
        return np.nan_to_num(cells).astype(int), area, layers

    def _summary(self, values: Floats) -> Layers:
        return summarise_values(values, self.quantities.confidence, self.quantities.threshold)
