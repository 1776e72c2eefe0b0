"""Whether NumPy's linear algebra is slow here, and SciPy's BLAS and LAPACK, which then stand in for it.

QGIS on Windows has a NumPy that was built without either. QGIS on Linux brings the unoptimised CBLAS of GSL, which
NumPy finds before its own. SciPy's routines are fast in both. They are called by their addresses, since SciPy's
wrappers copy slices and may keep the interpreter lock.
"""

from __future__ import annotations

import ctypes
import math
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from ctypes import byref, c_char_p, c_double, c_int, c_void_p, py_object
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from time import perf_counter
from typing import Any, Callable

import numpy as np

TRIAL_SIDE = 64  # the largest product that OpenBLAS leaves on the calling thread
TRIALS = 20
MARGIN = 3  # two optimised libraries are closer than this, and plain loops take six times as long or more

SIGNATURES = {
    "dgemm": ("char *, char *, int *, int *, int *,", 13),
    "sgemm": ("char *, char *, int *, int *, int *,", 13),
    "dgemv": ("char *, int *, int *,", 11),
    "dtrmm": ("char *, char *, char *, char *, int *, int *,", 11),
    "dpotf2": ("char *, int *,", 5),
    "dpotrf": ("char *, int *,", 5),
}
"""How each routine's arguments must begin, if its integers are those that are passed here; and their number."""

_lock = threading.Lock()
_holders: list[int] = []  # for each block of `one_blas_thread` that is open, the threads that OpenBLAS had at first


@cache
def numpy_is_slow() -> bool:
    """Whether NumPy was built without BLAS or LAPACK, or for any other cause multiplies far slower than SciPy."""
    # Waiting for a busy thread to return the lock then adds to NumPy's time alone, and to err that way costs little.
    dgemm = routine("dgemm", keep_lock=True)
    if dgemm is None:
        return False
    if _built_without_libraries(getattr(np.__config__, "CONFIG", {})):
        return True
    left, right, result = np.ones((3, TRIAL_SIDE, TRIAL_SIDE))
    a, b, c = (matrix.ctypes.data for matrix in (left, right, result))
    side, one, zero = byref(c_int(TRIAL_SIDE)), byref(c_double(1)), byref(c_double(0))
    return _far_slower(
        lambda: np.matmul(left, right, out=result),
        lambda: dgemm(b"N", b"N", side, side, side, one, a, side, b, side, zero, c, side),
    )


def _built_without_libraries(record: Mapping[str, Any]) -> bool:
    """By the record of its build that NumPy keeps from version 1.26."""
    libraries = record.get("Build Dependencies")
    if libraries is None:
        return False
    return not all(libraries.get(name, {}).get("found") for name in ("blas", "lapack"))


def _far_slower(work: Callable[[], object], reference: Callable[[], object]) -> bool:
    """The two take turns, and the quickest run of each counts: a busy machine can only add to a time."""
    least = [math.inf, math.inf]
    for _ in range(TRIALS):
        for number, function in enumerate((work, reference)):
            start = perf_counter()
            function()
            least[number] = min(least[number], perf_counter() - start)
    return least[0] > MARGIN * least[1]


@cache
def routine(name: str, keep_lock: bool = False) -> Any:
    """One of SciPy's, or None if it lacks the signature in `SIGNATURES`. It frees the interpreter lock, or keeps it."""
    from scipy.linalg import cython_blas, cython_lapack

    capsule = cython_blas.__pyx_capi__.get(name) or cython_lapack.__pyx_capi__[name]
    start, arguments = SIGNATURES[name]
    signature = ctypes.PYFUNCTYPE(c_char_p, py_object)(("PyCapsule_GetName", ctypes.pythonapi))(capsule)
    if not signature.decode().startswith(f"void ({start}"):
        return None
    address = ctypes.PYFUNCTYPE(c_void_p, py_object, c_char_p)(("PyCapsule_GetPointer", ctypes.pythonapi))
    prototype = ctypes.PYFUNCTYPE if keep_lock else ctypes.CFUNCTYPE
    return prototype(None, *[c_void_p] * arguments)(address(capsule, signature))


def addresses(matrices: np.ndarray, count: int) -> list[int]:
    """Of each matrix in a stack of `count`, or that many times of a single matrix."""
    start, step = matrices.ctypes.data, matrices.strides[0] if matrices.ndim == 3 else 0
    return [start + number * step for number in range(count)]


@dataclass(frozen=True)
class ThreadCount:
    """The number of threads among which OpenBLAS shares its work."""

    get: Callable[[], int]
    set: Callable[[int], object]


@cache
def openblas_threads() -> ThreadCount | None:
    """Of the library behind SciPy's routines, if that is OpenBLAS."""
    import scipy
    from scipy.linalg import cython_blas

    # Windows does not look for a name in the libraries that a module uses, so the wheel's own is opened as well.
    bundled = Path(scipy.__file__).parent.with_name("scipy.libs").glob("*openblas*.dll")
    for path in (cython_blas.__file__, *bundled):
        try:
            library = ctypes.CDLL(str(path))
        except OSError:
            continue
        for prefix in ("openblas", "scipy_openblas"):
            if hasattr(library, f"{prefix}_set_num_threads"):
                return ThreadCount(library[f"{prefix}_get_num_threads"], library[f"{prefix}_set_num_threads"])
    return None


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """For a block in which tasks fill the processors. Whole products then need one call each, and not dozens.

    Only where `product` makes those calls itself, each of which must wait for the interpreter lock.
    """
    threads = openblas_threads() if numpy_is_slow() else None
    if threads is None:
        yield
        return
    with _lock:
        _holders.append(_holders[0] if _holders else threads.get())
        threads.set(1)
    try:
        yield
    finally:
        with _lock:
            before = _holders.pop()
            threads.set(1 if _holders else before)


def has_one_thread() -> bool:
    """Whether a block of `one_blas_thread` holds SciPy's library to one thread."""
    return bool(_holders)
