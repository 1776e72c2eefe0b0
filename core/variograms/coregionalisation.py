"""The linear model of coregionalisation of two variables: its text, its validity and its fit."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from .fitting import lag_weights, rounded
from .lags import SampleVariogram
from .models import Structure, Variogram
from .text import format_terms, parse_terms, split_models

EXAMPLE = "1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + 3 Sph(700)"
NAMES = ("1", "2", "1x2")
MOST_CORRELATION = 0.98


@dataclass(frozen=True)
class Coregionalisation:
    """For each of `structures` (None: the nugget), the `sills` of the first variable, the second, and the cross."""

    structures: tuple[Structure | None, ...]
    sills: tuple[tuple[float, float, float], ...]

    def __post_init__(self) -> None:
        for structure, (first, second, cross) in zip(self.structures, self.sills):
            term = format_terms([(cross, structure)])
            if not (min(first, second) >= 0 and math.isfinite(first + second + cross)):
                raise SoilGeostatError(tr("The partial sills of variables 1 and 2 must be 0 or more."))
            if cross**2 > first * second * (1 + 1e-12):
                raise SoilGeostatError(
                    tr(
                        "The coregionalisation is not valid: the cross term {term} implies a correlation beyond 1. "
                        "With partial sills {first:g} and {second:g} for that structure, it may be at most {limit:.4g} "
                        "in size.",
                        term=term,
                        first=first,
                        second=second,
                        limit=math.sqrt(first * second),
                    )
                )
        if not np.sum(self.sills, axis=0)[:2].all():
            raise SoilGeostatError(tr("The variograms of variables 1 and 2 each need a partial sill above 0."))

    @classmethod
    def parse(cls, text: str) -> Coregionalisation:
        named = split_models(text) if ":" in text else {}
        models = {name.lower().replace(" ", "").replace("2x1", "1x2"): part for name, part in named.items()}
        if set(models) != set(NAMES):
            raise SoilGeostatError(tr("Cokriging needs three variograms, written like {example}.", example=EXAMPLE))
        sills: dict[Structure | None, list[float]] = {}
        for column, name in enumerate(NAMES):
            for sill, structure in parse_terms(models[name]):
                sills.setdefault(structure, [0.0] * 3)[column] += sill
        return cls(tuple(sills), tuple((a, b, c) for a, b, c in sills.values()))

    @classmethod
    def of_regression(cls, own: Variogram, second: Variogram, slopes: Floats, variances: Floats) -> Coregionalisation:
        """The first variable as a part of its `own`, plus the nugget and each structure of the `second` times a slope.

        The `variances` of those slopes add to the first variable's sills.
        """
        sills: dict[Structure | None, Floats] = defaultdict(lambda: np.zeros(3))
        for (shape, sill), slope, variance in zip(_terms(second), slopes, variances):
            sills[shape] += sill * np.array([slope**2 * 1.0001 + max(variance, 0), 1, slope])  # valid once rounded
        for shape, sill in _terms(rounded(own)):
            sills[shape][0] += sill
        rows = [[float(f"{sill:.6g}") for sill in row] for row in sills.values()]
        return cls(tuple(sills), tuple((a, b, c) for a, b, c in rows))

    def regression(self) -> tuple[Variogram, float, Floats]:
        """The first variable's own part, and its slopes on the nugget and on each structure of `direct(1)`."""
        nugget, own, slopes = np.zeros(3), [], []
        for shape, (first, second, cross) in zip(self.structures, self.sills):
            if shape is None:
                nugget += first, second, cross
                continue
            if second:
                slopes.append(cross / second)
            left = first - cross**2 / second if second else first
            if left > 0:
                own.append(replace(shape, sill=left))
        slope = float(nugget[2] / nugget[1]) if nugget[1] else 0.0
        return Variogram(max(nugget[0] - slope * nugget[2], 0.0), tuple(own)), slope, np.array(slopes)

    def __str__(self) -> str:
        return "; ".join(
            f"{name}: {format_terms([(s[n], shape) for shape, s in zip(self.structures, self.sills)])}"
            for n, name in enumerate(NAMES)
        )

    def direct(self, variable: int) -> Variogram:
        """The variogram of variable 0 or 1."""
        terms = [(sills[variable], shape) for shape, sills in zip(self.structures, self.sills) if sills[variable] > 0]
        return Variogram(
            sum(s for s, shape in terms if shape is None), tuple(replace(shape, sill=s) for s, shape in terms if shape)
        )

    def gamma(self, column: int, distance: Floats) -> Floats:
        """One of the three variograms."""
        return _columns(self.structures, distance) @ np.array(self.sills)[:, column]


def fit_coregionalisation(
    lags: Sequence[SampleVariogram], candidates: Sequence[Sequence[Structure]], at_zero: float | None, pseudo: bool
) -> Coregionalisation:
    """The best model for the three sample variograms, on one of some sets of structures. It is valid by construction.

    A `pseudo` cross-variogram is known only up to a constant. The cross nugget then comes from its value `at_zero`,
    if the variables share any places, and is otherwise 0, which kriging cannot tell from the truth.
    """
    from scipy import optimize  # late, since it is slow to load

    fits = []
    for candidate in candidates:
        structures = (None, *dict.fromkeys(replace(structure, sill=1.0) for structure in candidate))
        sills, score = np.zeros((len(structures), 3)), 4.0 * len(structures)
        heights = [max(float(one.gamma.max(initial=0.0)), 1e-300) for one in lags[:2]]
        for column, observed in enumerate(lags):
            if not len(observed):
                continue
            height = math.sqrt(heights[0] * heights[1]) if column == 2 else heights[column]
            roots = np.sqrt(lag_weights(observed))
            design, target = _columns(structures, observed.distance) * roots[:, None], observed.gamma / height * roots
            if column < 2:
                shares = optimize.nnls(design, target)[0]
                shares[0] = max(shares[0], 1e-4 * shares.sum())
            else:
                limits = MOST_CORRELATION * np.sqrt(sills[:, 0] * sills[:, 1]) / height
                bounds = np.append(np.inf if pseudo else limits[0], limits[1:]) + 1e-12
                shares = optimize.lsq_linear(design, target, (-bounds, bounds), method="bvls").x
            score += len(observed) * math.log(max(float(np.mean((design @ shares - target) ** 2)), 1e-12))
            if column == 2:
                if pseudo:
                    shares[0] = 0.0 if at_zero is None else shares[0] - at_zero / height
                shares = np.clip(shares, -limits, limits)
            sills[:, column] = shares * height
        kept = [(shape, tuple(float(f"{v:.6g}") for v in row)) for shape, row in zip(structures, sills) if row.any()]
        fits.append((round(score, 6), kept))
    best = min(fits, key=lambda fit: fit[0])[1]
    return Coregionalisation(tuple(shape for shape, _ in best), tuple((a, b, c) for _, (a, b, c) in best))


def _terms(model: Variogram) -> list[tuple[Structure | None, float]]:
    return [(None, model.nugget), *((replace(structure, sill=1.0), structure.sill) for structure in model.structures)]


def _columns(structures: Sequence[Structure | None], distance: Floats) -> Floats:
    return np.column_stack(
        [(Variogram(0, (shape,)) if shape else Variogram(1)).gamma(distance) for shape in structures]
    )
