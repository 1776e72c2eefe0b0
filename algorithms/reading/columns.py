"""The fields of FIELDS, with the limits that `importsamples` writes beside them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.messages import Cancelled, SoilGeostatError
from ...core.surveys.columns import Column
from ..running.job import Job
from .features import field_indices
from .measurements import screened_column
from .numbers import numbers_of


class ColumnFields:
    """Read the fields `wanted` of INPUT, and give their values to `columns`."""

    LEAVES_OUT_CODES = True  # for no value, such as -9999

    def __init__(self, job: Job) -> None:
        self.job, self.fields = job, job.source("INPUT").fields()
        self.indices = list(dict.fromkeys(field_indices(job, "INPUT", "FIELD" if job.given("FIELD") else "FIELDS")))
        self._limits = [self._limit_fields(self.fields[index].name()) for index in self.indices]
        self.wanted = {*self.indices, *(index for pair in self._limits for index in pair)} - {-1}

    def columns(self, raw: Mapping[int, Sequence[Any]], feature: Integers, errors: Sequence[int] = ()) -> list[Column]:
        """From the `raw` values by field, for rows that belong to these features. `errors` has a field for each."""

        def numbers(index: int, unless: Sequence[bool] = ()) -> Floats:
            if index < 0:
                return np.full(len(raw[self.indices[0]]), np.nan)
            column = [None if skip else value for value, skip in zip(raw[index], unless)] if any(unless) else raw[index]
            return numbers_of(self.job, column, self.fields[index].name())

        columns = []
        for number, (index, pair) in enumerate(zip(self.indices, self._limits)):
            name = self.fields[index].name()
            try:
                ends = np.array([numbers(end) for end in pair]) if max(pair) >= 0 else None
                values = numbers(index, () if ends is None else np.isfinite(ends).any(axis=0).tolist())
                variances = numbers(errors[number]) if errors else None
                column = Column(name, values, variances, ends, rows=np.arange(len(values)) + 1)
                columns.append(screened_column(self.job, "INPUT", column, True, self.LEAVES_OUT_CODES)[feature])
            except Cancelled:
                raise
            except SoilGeostatError as error:
                columns.append(Column(name, np.full(len(feature), np.nan), fault=str(error)))
        return columns

    def _limit_fields(self, name: str) -> tuple[int, int]:
        """-1 for none. Beside a prediction they are an earlier map's limits."""
        if self.fields.lookupField(f"{name}_pred") >= 0:
            return -1, -1
        return self.fields.lookupField(f"{name}_lower"), self.fields.lookupField(f"{name}_upper")
