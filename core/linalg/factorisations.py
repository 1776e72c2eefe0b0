"""Those of `np.linalg` that count, by SciPy where NumPy is slow. Matrices are of float64."""

from __future__ import annotations

from ctypes import byref, c_int

import numpy as np
from scipy import linalg

from ..arrays import Floats
from . import blas

LEAST_SIDE = 48  # of a matrix; for a smaller one the call costs more than it gains


def cholesky(matrices: Floats) -> Floats:
    """The lower factor of a matrix, or of each in a stack."""
    if not (_suits_scipy(matrices) and blas.routine("dpotrf")):
        return np.linalg.cholesky(matrices)
    return np.tril(_factor_in_place("dpotrf", np.array(matrices, float, order="C")))


def cholesky_on_thread(matrices: Floats) -> Floats:
    """The lower triangles of the factors of a stack, which may be overwritten. What lies above them is undefined.

    OpenBLAS shares even a small factorisation among its threads, and is then 15 times slower beside other tasks.
    """
    in_place = matrices.flags.c_contiguous and matrices.dtype == float
    routine = "dpotrf" if blas.has_one_thread() else "dpotf2"
    if matrices.shape[-1] < LEAST_SIDE or not (in_place and blas.routine(routine)):
        return np.linalg.cholesky(matrices)
    return _factor_in_place(routine, matrices)


def eigh(matrix: Floats) -> tuple[Floats, Floats]:
    """The rising eigenvalues of a symmetric matrix, and its eigenvectors as columns."""
    if not _suits_scipy(matrix):
        return np.linalg.eigh(matrix)
    return linalg.eigh(matrix, driver="evd", check_finite=False)


def qr(matrix: Floats) -> tuple[Floats, Floats]:
    """Orthonormal columns, and the upper triangle that turns them into the matrix."""
    if not _suits_scipy(matrix):
        return np.linalg.qr(matrix)
    return linalg.qr(matrix, mode="economic", check_finite=False)


def inverse(matrix: Floats) -> Floats:
    return solve(matrix, np.eye(len(matrix)))


def solve(matrices: Floats, right: Floats) -> Floats:
    """For a matrix and a vector or columns, or for a stack of matrices and as long a stack of columns."""
    if not _suits_scipy(matrices):
        return np.linalg.solve(matrices, right)
    if matrices.ndim == 3:
        return np.array([solve(matrix, columns) for matrix, columns in zip(matrices, right)])
    *_, solution, fault = linalg.lapack.dgesv(matrices, right)
    if fault:
        raise np.linalg.LinAlgError("Singular matrix")
    return solution


def _suits_scipy(matrices: Floats) -> bool:
    return matrices.size > 0 and matrices.ndim <= 3 and matrices.shape[-2] >= LEAST_SIDE and blas.numpy_is_slow()


def _factor_in_place(routine: str, matrices: Floats) -> Floats:
    size, fault, factor = byref(c_int(matrices.shape[-1])), c_int(0), blas.routine(routine)
    for address in blas.addresses(matrices, len(matrices) if matrices.ndim == 3 else 1):
        factor(b"U", size, address, size, byref(fault))  # Fortran reads the matrix as its transpose
        if fault.value:
            raise np.linalg.LinAlgError("Matrix is not positive definite")
    return matrices
