"""Arrays that wait in a temporary file, so that memory does not grow with their number."""

from __future__ import annotations

import math
import tempfile
import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import IO

import numpy as np

from ..messages import SoilGeostatError, tr


class Shelf:
    """Any thread may put arrays on it, or fetch some of their rows."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._lock = file, threading.Lock()
        self._places: dict[Hashable, tuple[int, tuple[int, ...], np.dtype]] = {}

    def put(self, key: Hashable, values: np.ndarray) -> None:
        with self._lock, _explained():
            self._places[key] = self._file.seek(0, 2), values.shape, values.dtype
            self._file.write(values.tobytes())
            self._file.flush()

    def fetch(self, key: Hashable, rows: slice = slice(None)) -> np.ndarray:
        place, shape, kind = self._places[key]
        some, row_bytes = range(shape[0])[rows], math.prod(shape[1:]) * kind.itemsize
        with self._lock:
            self._file.seek(place + some.start * row_bytes)
            return np.frombuffer(self._file.read(len(some) * row_bytes), kind).reshape(len(some), *shape[1:])


@contextmanager
def temporary_shelf() -> Iterator[Shelf]:
    with _explained():
        file = tempfile.TemporaryFile()  # noqa: SIM115
    try:
        yield Shelf(file)
    finally:
        with _explained():
            file.close()


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        fault = tr("Cannot write to the folder for temporary files ({reason}). Free some space there.")
        raise SoilGeostatError(fault.format(reason=error.strerror or error)) from error
