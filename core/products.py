"""Matrix products, and a factorisation, that stay fast inside QGIS.

On Linux QGIS brings the unoptimised CBLAS of GSL, which NumPy's `@` then finds before its own: it is some 25 times
slower. SciPy's Fortran routine is not shadowed. It is called by its address, since SciPy's wrapper copies slices.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import byref, c_char_p, c_double, c_int, c_void_p, py_object
from functools import cache
from typing import Any

import numpy as np

from .arrays import Floats

LEAST_WORK = 2**15  # multiplications per matrix; with fewer the call costs more than it gains
ONE_THREAD = 2**18  # the most that OpenBLAS leaves on the calling thread


_lock = threading.Lock()
_holders: list[int] = []  # for each block of `one_blas_thread` that is open, the threads that OpenBLAS had at first


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """For a block in which tasks fill the processors. Whole products then need one call each, and not dozens.

    Only where `product` makes those calls itself, each of which must wait for the interpreter lock.
    """
    library = _openblas() if _is_shadowed() else None
    if library is None:
        yield
        return
    with _lock:
        _holders.append(_holders[0] if _holders else library.openblas_get_num_threads())
        library.openblas_set_num_threads(1)
    try:
        yield
    finally:
        with _lock:
            threads = _holders.pop()
            library.openblas_set_num_threads(1 if _holders else threads)


def product(left: Floats, right: Floats) -> Floats:
    """`left @ right`. A matrix or a stack times a matrix, or a stack times as long a stack, avoids a slow CBLAS."""
    if not (_is_shadowed() and _suits_blas(left, right) and _dgemm()):
        return left @ right
    result = np.empty((*left.shape[:-1], right.shape[-1]))
    (left, left_form, left_step), (right, right_form, right_step) = _for_blas(left), _for_blas(right)
    rows, inner, columns = (byref(c_int(size)) for size in (*left.shape[-2:], right.shape[-1]))
    one, zero, count = byref(c_double(1)), byref(c_double(0)), len(left) if left.ndim == 3 else 1
    for a, b, c in zip(*(_addresses(matrices, count) for matrices in (left, right, result))):
        # Fortran reads each matrix as its transpose, so the factors change places.
        _dgemm()(right_form, left_form, columns, rows, inner, one, b, right_step, a, left_step, zero, c, columns)
    return result


def product_on_thread(left: Floats, right: Floats) -> Floats:
    """`product` in pieces so small that OpenBLAS's threads stay idle, and do not fight those of the tiles."""
    if _holders or left.ndim > 2 or not 0 < right.size <= ONE_THREAD / 16:
        return product(left, right)
    rows = 2 ** int(np.log2(ONE_THREAD / right.size))
    whole = len(left) // rows * rows
    pieces = product(left[:whole].reshape(-1, rows, left.shape[1]), right).reshape(whole, right.shape[1])
    return pieces if whole == len(left) else np.concatenate([pieces, product(left[whole:], right)])


def squared_lengths(rows: Floats, lower: Floats) -> Floats | None:
    """Of each row (m, k) times the transpose of a `lower` triangle, in one call; None where that would not pay."""
    if not (_holders and rows.ndim == lower.ndim == 2 and rows.size and _dtrmm()):
        return None
    result, lower = np.array(rows, float, order="C"), np.ascontiguousarray(lower, float)
    count, size = (byref(c_int(side)) for side in rows.shape)
    _dtrmm()(b"L", b"U", b"T", b"N", size, count, byref(c_double(1)), lower.ctypes.data, size, result.ctypes.data, size)
    return np.einsum("ij,ij->i", result, result)


def cholesky_on_thread(matrices: Floats) -> Floats:
    """The lower triangles of the factors of a stack, which may be overwritten. What lies above them is undefined.

    OpenBLAS shares even a small factorisation among its threads, and is then 15 times slower beside other tasks.
    """
    if matrices.shape[-1] < 48 or not (matrices.flags.c_contiguous and matrices.dtype == float and _dpotf2()):
        return np.linalg.cholesky(matrices)
    size, fault = byref(c_int(matrices.shape[-1])), c_int(0)
    for address in _addresses(matrices, len(matrices)):
        _dpotf2()(b"U", size, address, size, byref(fault))
        if fault.value:
            raise np.linalg.LinAlgError("Matrix is not positive definite")
    return matrices


def _suits_blas(left: Floats, right: Floats) -> bool:
    return (
        2 <= right.ndim <= left.ndim <= 3
        and left.shape[-2] * left.shape[-1] * right.shape[-1] >= LEAST_WORK
        and right.shape[:-1] in (left.shape[-1:], (len(left), left.shape[-1]))
        and left.dtype == right.dtype == float
    )


def _for_blas(matrices: Floats) -> tuple[Floats, bytes, Any]:
    """The matrices, copied if need be; whether they are stored by rows (N) or columns (T); the step between those."""
    for form, along, across in ((b"N", -1, -2), (b"T", -2, -1)):
        step = matrices.strides[across] // 8
        if matrices.flags.aligned and matrices.strides[along] == 8 and step >= matrices.shape[along]:
            return matrices, form, byref(c_int(step))
    return matrices.copy(), b"N", byref(c_int(matrices.shape[-1]))


def _addresses(matrices: Floats, count: int) -> list[int]:
    start, step = matrices.ctypes.data, matrices.strides[0] if matrices.ndim == 3 else 0
    return [start + number * step for number in range(count)]


@cache
def _is_shadowed() -> bool:
    """Whether the program that runs Python has a CBLAS of its own."""
    return sys.platform == "linux" and hasattr(ctypes.CDLL(None), "cblas_dgemm")


@cache
def _dgemm() -> Any:
    from scipy.linalg import cython_blas

    return _routine(cython_blas.__pyx_capi__["dgemm"], b"char *, char *, int *, int *, int *,", 13)


@cache
def _dtrmm() -> Any:
    from scipy.linalg import cython_blas

    return _routine(cython_blas.__pyx_capi__["dtrmm"], b"char *, char *, char *, char *, int *, int *,", 11)


@cache
def _openblas() -> Any:
    """The library behind SciPy's routines, if it is OpenBLAS."""
    from scipy.linalg import cython_blas

    library = ctypes.CDLL(cython_blas.__file__)
    return library if hasattr(library, "openblas_set_num_threads") else None


@cache
def _dpotf2() -> Any:
    from scipy.linalg import cython_lapack

    return _routine(cython_lapack.__pyx_capi__["dpotf2"], b"char *, int *,", 5)


def _routine(capsule: Any, start: bytes, arguments: int) -> Any:
    """A routine of SciPy's, or None if its signature does not `start` with the integers that are passed here."""
    signature = ctypes.PYFUNCTYPE(c_char_p, py_object)(("PyCapsule_GetName", ctypes.pythonapi))(capsule)
    if not signature.startswith(b"void (" + start):
        return None
    address = ctypes.PYFUNCTYPE(c_void_p, py_object, c_char_p)(("PyCapsule_GetPointer", ctypes.pythonapi))
    return ctypes.CFUNCTYPE(None, *[c_void_p] * arguments)(address(capsule, signature))
