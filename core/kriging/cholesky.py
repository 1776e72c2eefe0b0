"""Factorisation of covariance matrices, one at a time or in stacks.

Only `cholesky` and `matmul` touch stacks: with OpenBLAS, `inv` and `solve` slow down when two threads call them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from scipy.linalg import lapack

from ..arrays import Flags, Floats
from ..linalg.factorisations import cholesky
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


def inverse_of(covariances: Floats) -> Floats:
    """Of one matrix."""
    white = whitener(covariances)
    return product(white.T, white)


class MatrixStack(Protocol):
    """Covariance matrices of one size."""

    def whole(self) -> Floats:
        """As (s, k, k)."""

    def column(self, number: int) -> Floats:
        """From the diagonal down, as (k - number, s)."""


def whitened_rows(stack: MatrixStack, parts: Sequence[Floats], present: Flags | None = None) -> Floats:
    """The rows (s, m, k) of all `parts`, times the transposed `whitener` of a stack, which is not formed.

    Put below a matrix, rows come out of its factorisation whitened. All matrices are factored at once, a column at a
    time, which for small ones is twice as quick as LAPACK. Data that are not `present` (s, k) get zeros.
    """
    count, _, size = parts[0].shape
    ends = np.cumsum([size, *(part.shape[1] for part in parts)]).tolist()
    factor = np.empty((size, ends[-1], count))
    for part, start, stop in zip(parts, ends, ends[1:]):
        factor[:, start:stop] = part.T if present is None else part.T * present.T[:, None]
    for number in range(size):
        column = factor[number, number:]
        column[: size - number] = stack.column(number)
        if present is not None:
            column[1 : size - number] *= present.T[number] & present.T[number + 1 :]
        least = 1e-13 * column[0]
        column -= np.einsum("kis,ks->is", factor[:number, number:], factor[:number, number])
        if not (column[0] > least).all():
            white = whitener(without_absent(stack.whole(), present)) * (1 if present is None else present[..., None])
            return product(np.concatenate(parts, axis=1), white.swapaxes(1, 2))
        column *= 1 / np.sqrt(column[0])
    return factor[:, size:].T


def without_absent(covariances: Floats, present: Flags | None) -> Floats:
    if present is None:
        return covariances
    return np.where(present[..., :, None] & present[..., None, :], covariances, np.eye(present.shape[-1]))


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
        _invert_lower(cholesky(block), result[..., new, new])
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
