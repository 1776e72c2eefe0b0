"""Matrix products that stay fast where NumPy's `@` is slow, which `blas` tells."""

from __future__ import annotations

from ctypes import byref, c_double, c_float, c_int
from typing import Any

import numpy as np
from scipy import sparse

from .arrays import Floats, Integers
from .linalg import blas

LEAST_WORK = 2**15  # multiplications per matrix; with fewer the call costs more than it gains
ONE_THREAD = 2**18  # the most that OpenBLAS leaves on the calling thread


def product(left: Floats, right: Floats) -> Floats:
    """`left @ right`. It avoids a slow NumPy for a matrix with a vector or a matrix, and for a stack times a matrix or
    as long a stack."""
    if (left.ndim, right.ndim) == (2, 1):
        return _with_vector(left, right)
    if (left.ndim, right.ndim) == (1, 2):
        return _with_vector(right.T, left)
    if not (_suits_blas(left, right) and blas.numpy_is_slow()):
        return left @ right
    prefix, number = _precision(left)
    result, gemm = np.empty((*left.shape[:-1], right.shape[-1]), left.dtype), blas.routine(f"{prefix}gemm")
    (left, left_form, left_step), (right, right_form, right_step) = _for_blas(left), _for_blas(right)
    rows, inner, columns = (byref(c_int(size)) for size in (*left.shape[-2:], right.shape[-1]))
    one, zero, count = byref(number(1)), byref(number(0)), len(left) if left.ndim == 3 else 1
    for a, b, c in zip(*(blas.addresses(matrices, count) for matrices in (left, right, result))):
        # Fortran reads each matrix as its transpose, so the factors change places.
        gemm(right_form, left_form, columns, rows, inner, one, b, right_step, a, left_step, zero, c, columns)
    return result


def product_on_thread(left: Floats, right: Floats) -> Floats:
    """`product` in pieces so small that OpenBLAS's threads stay idle, and do not fight those of the tiles."""
    if blas.has_one_thread() or left.ndim > 2 or not 0 < right.size <= ONE_THREAD / 16:
        return product(left, right)
    rows = 2 ** int(np.log2(ONE_THREAD / right.size))
    whole = len(left) // rows * rows
    pieces = product(left[:whole].reshape(-1, rows, left.shape[1]), right).reshape(whole, right.shape[1])
    return pieces if whole == len(left) else np.concatenate([pieces, product(left[whole:], right)])


def squared_lengths(rows: Floats, lower: Floats) -> Floats | None:
    """Of each row (m, k) times the transpose of a `lower` triangle, in one call; None where that would not pay."""
    if not (blas.has_one_thread() and rows.ndim == lower.ndim == 2 and rows.size and blas.routine("dtrmm")):
        return None
    result, lower = np.array(rows, float, order="C"), np.ascontiguousarray(lower, float)
    count, size = (byref(c_int(side)) for side in rows.shape)
    dtrmm, one = blas.routine("dtrmm"), byref(c_double(1))
    dtrmm(b"L", b"U", b"T", b"N", size, count, one, lower.ctypes.data, size, result.ctypes.data, size)
    return np.einsum("ij,ij->i", result, result)


def row_matrix(values: Floats, columns: Integers, width: int) -> sparse.csr_matrix:
    """A sparse matrix with `values` (m, k) in these `columns` (m, k). A product with it gathers and sums at once.

    A column that is repeated in a row is stored twice. Arithmetic adds the two, but `indices` lists both.
    """
    starts = np.arange(0, values.size + 1, values.shape[1], dtype=np.int32)
    return sparse.csr_matrix(
        (values.ravel(), columns.ravel().astype(starts.dtype, copy=False), starts), shape=(len(values), width)
    )


def _with_vector(matrix: Floats, vector: Floats) -> Floats:
    suits = matrix.dtype == float and _suits_blas(matrix, vector[:, None])
    if not (suits and blas.numpy_is_slow() and blas.routine("dgemv")):
        return matrix @ vector
    result, vector, dgemv = np.zeros(len(matrix)), vector.copy(), blas.routine("dgemv")
    matrix, form, step = _for_blas(matrix)
    rows, columns = (byref(c_int(size)) for size in matrix.shape)
    # Fortran reads a matrix that is stored by rows as its transpose.
    layout = (b"T", columns, rows) if form == b"N" else (b"N", rows, columns)
    one, zero, unit = byref(c_double(1)), byref(c_double(0)), byref(c_int(1))
    dgemv(*layout, one, matrix.ctypes.data, step, vector.ctypes.data, unit, zero, result.ctypes.data, unit)
    return result


def _suits_blas(left: Floats, right: Floats) -> bool:
    return (
        2 <= right.ndim <= left.ndim <= 3
        and left.shape[-2] * left.shape[-1] * right.shape[-1] >= LEAST_WORK
        and right.shape[:-1] in (left.shape[-1:], (len(left), left.shape[-1]))
        and left.dtype == right.dtype
        and left.dtype in (np.float32, np.float64)
    )


def _precision(values: Floats) -> tuple[str, Any]:
    """The first letter of the routines for these values, and the type of their numbers."""
    return ("s", c_float) if values.dtype == np.float32 else ("d", c_double)


def _for_blas(matrices: Floats) -> tuple[Floats, bytes, Any]:
    """The matrices, copied if need be; whether they are stored by rows (N) or columns (T); the step between those."""
    size = matrices.itemsize
    for form, along, across in ((b"N", -1, -2), (b"T", -2, -1)):
        step = matrices.strides[across] // size
        if matrices.flags.aligned and matrices.strides[along] == size and step >= matrices.shape[along]:
            return matrices, form, byref(c_int(step))
    return matrices.copy(), b"N", byref(c_int(matrices.shape[-1]))
