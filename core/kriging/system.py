"""The kriging equations, factored once and then solved for any number of targets."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..messages import SoilGeostatError, tr
from ..prediction import Estimate
from ..products import product, product_on_thread, squared_lengths
from .cholesky import MatrixStack, whitened_rows, whitener, without_absent

MOST_DATA = 8000
"""In one system: its matrices then take about 1.5 GB."""
SMALL_SYSTEM = 600


@dataclass(frozen=True)
class KrigingSystem:
    """Kriging from k data of any support, or a stack of such systems along the leading axes.

    With K the data's covariances, the columns of `dual` (..., k, 2 + c) hold K⁻¹1, then K⁻¹(values - mean), then the
    same for c companions: other variables that are kriged with the same weights. `means` (..., 1 + c) are known or
    generalised least-squares means, and `mean_variance` their variance: 0 makes this simple kriging.
    """

    whitener: Floats
    dual: Floats
    means: Floats
    mean_variance: Floats
    drift: Floats

    @classmethod
    def factor(
        cls,
        covariances: Floats,
        values: Floats,
        known_mean: float | None = None,
        present: Flags | None = None,
        companions: Floats | None = None,
        as_drift: bool = False,
    ) -> KrigingSystem:
        """Factor covariances (..., k, k) of values (..., k). Data that are not `present` get no weight.

        `as_drift` makes the weights also give 0 for the one companion (..., k, 1), as cokriging needs. `drift` then
        holds its coefficient and that coefficient's variance.
        """
        white = whitener(without_absent(covariances, present))
        if present is not None:
            white *= present[..., None]
        columns, centres = _centred(values, known_mean, companions)
        system = cls._whitened(product(white, columns), centres, known_mean, as_drift)
        return replace(system, whitener=white, dual=product(white.swapaxes(-1, -2), system.dual))

    @classmethod
    def _whitened(cls, whitened: Floats, centres: Floats, known_mean: float | None, as_drift: bool) -> KrigingSystem:
        """The system in terms of data that are independent, and so need no whitener."""
        ones, residuals = whitened[..., 0], whitened[..., 1:]
        precision = (ones * ones).sum(-1, keepdims=True)  # 0 only if no datum is present
        mean_variance = np.zeros(precision.shape)
        if known_mean is None:
            mean_variance = 1 / np.where(precision > 0, precision, np.inf)
        shifts = np.einsum("...k,...kc->...c", ones, residuals) * mean_variance
        residuals -= ones[..., None] * shifts[..., None, :]
        drift = shifts[..., :0]
        if as_drift:
            products = np.einsum("...k,...kc->...c", residuals[..., 1], residuals)
            variance = 1 / np.where(products[..., 1:] > 1e-12 * precision, products[..., 1:], np.inf)
            drift = np.concatenate([products[..., :1] * variance, variance], axis=-1)
        return cls(drift[..., :0], whitened, centres + shifts, mean_variance, drift)

    @classmethod
    def solve_once(
        cls,
        among: MatrixStack,
        values: Floats,
        known_mean: float | None,
        present: Flags | None,
        companions: Floats | None,
        as_drift: bool,
        covariances: Floats,
        prior_variance: float | None,
    ) -> Estimate:
        """`factor` and then `solve` for a stack with few targets, where inverting the factors would not pay."""
        columns, centres = _centred(values, known_mean, companions)
        rows = whitened_rows(among, [columns.swapaxes(1, 2), covariances], present)
        data, targets = rows[:, : columns.shape[-1]].swapaxes(1, 2), rows[:, columns.shape[-1] :]
        system = cls._whitened(data, centres, known_mean, as_drift)
        explained = None if prior_variance is None else np.einsum("smk,smk->sm", targets, targets)
        return system.estimate(np.einsum("smk,skc->smc", targets, system.dual), prior_variance, explained)

    def __getitem__(self, which: slice | Integers) -> KrigingSystem:
        return KrigingSystem(*(getattr(self, field.name)[which] for field in fields(self)))

    def solve(self, covariances: Floats, prior_variance: float | None, active: Integers | None = None) -> Estimate:
        """Estimates (..., m) for targets with these covariances (..., m, k) with the data.

        Without the targets' `prior_variance`, the kriging variance is skipped. In a single system, `covariances` may
        be for the `active` data alone, if the others have none with the targets. Companions come as an extra.
        """
        products = product_on_thread(covariances, self.dual if active is None else self.dual[active])
        explained = None if prior_variance is None else self._explained(covariances, active)
        return self.estimate(products, prior_variance, explained)

    def estimate(self, products: Floats, prior_variance: float | None, explained: Floats | None) -> Estimate:
        """From the `products` (..., m, 2 + c) of the targets' covariances c with the dual, and from c' K⁻¹ c."""
        shortfall = 1 - products[..., 0]  # what the simple kriging weights leave to the mean
        kriged = np.moveaxis(products[..., 1:] + self.means[..., None, :], -1, 0)
        multiplier = shortfall * self.mean_variance
        variance = np.full(shortfall.shape, np.nan)
        if prior_variance is not None and explained is not None:
            variance = prior_variance - explained + shortfall * multiplier
            variance[variance < 1e-13 * prior_variance] = 0.0  # rounding error, at a datum
        if self.drift.shape[-1]:
            pull = np.where(np.abs(kriged[1]) > 1e-12, kriged[1], 0.0) * self.drift[..., 1:]
            mean = kriged[0] - kriged[1] * self.drift[..., :1]
            return Estimate(mean, variance + pull * kriged[1], multiplier + pull * self.means[..., 1:])
        return Estimate(kriged[0], variance, multiplier, {"companions": kriged[1:]} if len(kriged) > 1 else {})

    def weights(self, covariances: Floats) -> Floats:
        """Kriging weights (..., m, k) for targets with these covariances (..., m, k) with the data."""
        multiplier = (1 - covariances @ self.dual[..., :1]) * self.mean_variance[..., None]
        simple = product(product(covariances, self.whitener.swapaxes(-1, -2)), self.whitener)
        return simple + multiplier * self.dual[..., None, :, 0]

    def weight_sums(self, covariances: Floats, groups: Floats, active: Integers | None = None) -> Floats:
        """Sums (m, g) of the kriging weights in a single system over `groups` (k, g) of zeros and ones."""
        rows = slice(None) if active is None else active
        multiplier = (1 - covariances @ self.dual[rows, :1]) * self.mean_variance
        simple = product_on_thread(covariances, product(self.inverse, groups)[rows])
        return simple + multiplier * (self.dual[:, 0] @ groups)

    def leave_one_out(self, values: Floats, companions: Floats | None = None) -> Estimate:
        """Each datum of a single system predicted from the others (Dubrule 1983); variances include its own error."""
        mean_part = self.dual[:, 0] * self.mean_variance
        variance = 1 / (np.einsum("ij,ij->j", self.whitener, self.whitener) - self.dual[:, 0] * mean_part)
        extras = {} if companions is None else {"companions": companions.T - self.dual[:, 2:].T * variance}
        return Estimate(values - self.dual[:, 1] * variance, variance, mean_part * variance, extras)

    @cached_property
    def inverse(self) -> Floats:
        return product(self.whitener.T, self.whitener)

    def _explained(self, covariances: Floats, active: Integers | None) -> Floats:
        """c' K⁻¹ c for each target."""
        if active is None and (whole := squared_lengths(covariances, self.whitener)) is not None:
            return whole
        size = covariances.shape[-1]
        panel = size if covariances.ndim > 2 else 24 if size <= SMALL_SYSTEM else -(-size // 8)
        if active is not None:  # the lower triangle of the inverse, counted twice
            matrix = np.tril(self.inverse[np.ix_(active, active)]) * (2 - np.eye(size))
        else:
            matrix = self.whitener
        total = np.zeros(covariances.shape[:-1])
        for start in range(0, size, panel):  # in panels, to skip the empty half of the triangle
            stop = start + panel
            part = product_on_thread(covariances[..., :stop], matrix[..., start:stop, :stop].swapaxes(-1, -2))
            total += np.einsum("...i,...i->...", part, part if active is None else covariances[:, start:stop])
        return total


def _centred(values: Floats, known_mean: float | None, companions: Floats | None) -> tuple[Floats, Floats]:
    """Columns (..., k, 2 + c) of ones, values and companions; and the centres that were taken from the last two."""
    columns = values[..., None] if companions is None else np.concatenate([values[..., None], companions], axis=-1)
    centres = columns[..., 0, :].copy() if known_mean is None else np.zeros(columns[..., 0, :].shape)
    centres[..., 0] += known_mean or 0.0
    return np.concatenate([np.ones((*values.shape, 1)), columns - centres[..., None, :]], axis=-1), centres


def check_system_size(count: int) -> None:
    """Refuse a system that would not fit in memory."""
    if count > MOST_DATA:
        raise SoilGeostatError(
            tr(
                "Kriging from {count:,} data at once needs too much memory; the limit is {limit:,}. "
                "Use a smaller neighbourhood, such as 32 neighbours.",
                count=count,
                limit=MOST_DATA,
            )
        )
