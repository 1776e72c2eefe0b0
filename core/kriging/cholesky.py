"""Factorisation of covariance matrices, one at a time or in stacks.

Only `cholesky` and `matmul` touch stacks: with OpenBLAS, `inv` and `solve` slow down when two threads call them.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from scipy.linalg import lapack

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from ..products import product
from ..tasks import checkpoint

PANEL = 768  # a step of this size takes well under a second, so a large factorisation can be cancelled
JITTERS = (0.0, 1e-11, 1e-9, 1e-7, 1e-5)


def whitener(covariances: Floats) -> Floats:
    """The lower triangular W (..., k, k) with W' W the inverse of each matrix.

    A matrix that is singular to rounding error gets the smallest addition to its diagonal that mends it.
    """
    diagonal = np.einsum("...ii->...i", covariances)
    for jitter in JITTERS:
        matrices = covariances + jitter * diagonal[..., None] * np.eye(diagonal.shape[-1]) if jitter else covariances
        try:
            result = _inverse_factor(matrices)
        except np.linalg.LinAlgError:
            continue
        if (np.einsum("...ii->...i", result) ** 2 * diagonal < 1e13).all():
            return result
    raise SoilGeostatError(tr("The kriging equations cannot be solved with this variogram. Give it a nugget."))


def whitened_rows(covariances: Floats, parts: Sequence[Floats]) -> Floats:
    """The rows (s, m, k) of all `parts`, times the transposed `whitener` of a stack (s, k, k), which is not formed.

    Put below a matrix, rows come out of its factorisation whitened.
    """
    count, size = covariances.shape[:2]
    ends = np.cumsum([size, *(part.shape[1] for part in parts)]).tolist()
    bordered = np.empty((count, ends[-1], ends[-1]))  # only the lower triangle is read
    bordered[:, :size, :size], bordered[:, size:, size:] = covariances, 1e150 * np.eye(ends[-1] - size)
    for part, start, stop in zip(parts, ends, ends[1:]):
        bordered[:, start:stop, :size] = part
    with suppress(np.linalg.LinAlgError):
        factor = np.linalg.cholesky(bordered)
        if (np.einsum("sii->si", covariances) < 1e13 * np.einsum("sii->si", factor)[:, :size] ** 2).all():
            return factor[:, size:, :size]
    return product(bordered[:, size:, :size], whitener(covariances).swapaxes(1, 2))


def _inverse_factor(matrices: Floats) -> Floats:
    size = matrices.shape[-1]
    result = np.zeros_like(matrices)
    for start in range(0, size, PANEL):
        checkpoint((start / size) ** 3)
        new, known = slice(start, start + PANEL), result[..., :start, :start]
        block = matrices[..., new, new]
        if start:
            link = product(matrices[..., new, :start], known.swapaxes(-1, -2))
            block = block - product(link, link.swapaxes(-1, -2))
        _invert_lower(np.linalg.cholesky(block), result[..., new, new])
        if start:
            checkpoint()
            result[..., new, :start] = -product(product(result[..., new, new], link), known)
    return result


def _invert_lower(lower: Floats, out: Floats) -> None:
    """Invert triangular matrices by halves, into zeros."""
    size = lower.shape[-1]
    if lower.ndim == 2 and size <= 128:
        out[...] = lapack.dtrtri(lower, lower=True)[0]
        return
    if size <= 4:
        for row in range(size):
            out[..., row, row] = reciprocal = 1 / lower[..., row, row]
            for column in range(row):
                terms = (lower[..., row, k] * out[..., k, column] for k in range(column, row))
                out[..., row, column] = -reciprocal * sum(terms)
        return
    top, bottom = slice(None, size // 2), slice(size // 2, None)
    _invert_lower(lower[..., top, top], out[..., top, top])
    _invert_lower(lower[..., bottom, bottom], out[..., bottom, bottom])
    out[..., bottom, top] = -product(product(out[..., bottom, bottom], lower[..., bottom, top]), out[..., top, top])
