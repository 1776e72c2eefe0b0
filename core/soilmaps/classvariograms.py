"""Variograms within the classes of a map: one for each class, or one pooled over all."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Integers, groups, subset
from ..kriging.automatic import FitSettings, VariogramChoice, fit_variogram
from ..labels import Legend
from ..messages import SILENT, Cancelled, Feedback, SoilGeostatError, step, tr
from ..samples import Samples, all_equal
from ..variograms.lags import FEW_SAMPLES
from ..variograms.models import Variogram

MOST_IN_A_SET = 100_000


@dataclass(frozen=True)
class ClassVariograms:
    """The fit that serves each class, by code. It is the `pooled` one for a class that has too few samples."""

    legend: Legend
    choices: Sequence[VariogramChoice]
    pooled: VariogramChoice | None

    @property
    def models(self) -> dict[str, Variogram]:
        """A model for every class, by name."""
        return {name: choice.model for name, choice in zip(self.legend.names, self.choices)}

    @property
    def fitted(self) -> list[tuple[str | None, VariogramChoice]]:
        """Each fit once, with the names of the classes that it is for; None for the pooled one."""
        names: dict[int, list[str]] = {}
        for name, choice in zip(self.legend.names, self.choices):
            names.setdefault(id(choice), []).append(name)
        own = {id(c): (", ".join(names[id(c)]), c) for c in self.choices if c is not self.pooled}
        return [*own.values(), *([(None, self.pooled)] if self.pooled else [])]

    @property
    def unknown_sills(self) -> list[int]:
        """The classes whose models level off beyond the last lag, so that their sills are guesses."""
        return [
            code for code, choice in enumerate(self.choices) if choice.model.practical_range > choice.lags.limits[-1]
        ]


def fit_pooled(
    samples: Samples, codes: Integers, settings: FitSettings = FitSettings(), feedback: Feedback = SILENT
) -> VariogramChoice:
    """One variogram from the pairs of samples that share a class (Voltz and Webster 1990)."""
    if all(all_equal(samples.values[members]) for _, members in groups(codes)):
        feedback.warn(tr("No class holds two different values, so the variogram ignores the classes."))
        return fit_variogram(samples, settings, None, feedback)
    classed = np.flatnonzero(codes >= 0)
    return fit_variogram(samples[classed], settings, codes[classed], feedback)


def as_kriged(samples: Samples, codes: Integers, alike: Sequence[frozenset[int]]) -> tuple[Samples, Integers]:
    """The samples in strata, one for each set of classes that is kriged together. A sample may be in several.

    A variogram must come from the pairs that kriging will use, with any steps between them.
    """
    sets = list(dict.fromkeys(alike))
    if all(len(classes) == 1 for classes in sets):
        return samples, codes
    members = [np.flatnonzero(np.isin(codes, list(classes))) for classes in sets]
    members = [some[subset(len(some), MOST_IN_A_SET)] for some in members]
    return samples[np.concatenate(members)], np.repeat(np.arange(len(sets)), [len(some) for some in members])


def fit_class_variograms(
    samples: Samples,
    codes: Integers,
    legend: Legend,
    settings: FitSettings = FitSettings(),
    feedback: Feedback = SILENT,
    *,
    alike: Sequence[frozenset[int]] | None = None,
    always_pool: bool = True,
) -> ClassVariograms:
    """A variogram for each class, from the samples that have a code.

    `alike` gives for each class the classes, itself included, whose samples are taken together for it. Without
    `always_pool`, the pooled variogram is fitted only if a class needs it.
    """
    alike = alike or [frozenset([code]) for code in range(len(legend))]
    sets = list(dict.fromkeys(alike))
    own = {}
    for number, classes in enumerate(sets):
        members = np.flatnonzero(np.isin(codes, list(classes)))
        if len(members) < FEW_SAMPLES or all_equal(samples.values[members]):
            continue
        stage = step(feedback, number, len(sets) + 1, legend.listing(sorted(classes)) + ": ")
        try:
            own[classes] = fit_variogram(samples[members], settings, None, stage)
        except Cancelled:
            raise
        except SoilGeostatError as error:
            stage.warn(str(error))
    borrowing = [code for code, classes in enumerate(alike) if classes not in own]
    if not (borrowing or always_pool):
        return ClassVariograms(legend, [own[classes] for classes in alike], None)
    if borrowing:
        feedback.warn(
            tr(
                "The pooled variogram is used for {classes}: a variogram of their own needs {least} samples that vary.",
                classes=legend.listing(borrowing),
                least=FEW_SAMPLES,
            )
        )
    stage = step(feedback, len(sets), len(sets) + 1, tr("Pooled: "))
    pooled = fit_pooled(*as_kriged(samples, codes, alike), settings, stage)
    return ClassVariograms(legend, [own.get(classes, pooled) for classes in alike], pooled)
