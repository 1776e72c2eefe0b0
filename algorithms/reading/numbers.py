"""A field's values as numbers, also where they are stored as text."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.labels import visible
from ...core.messages import SoilGeostatError, tr
from ...core.tables.numerals import grouping_mark, may_be_thousands
from ..running.inputs import is_null
from ..running.job import Job

_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


def mostly_numbers(column: Sequence[Any]) -> bool:
    """Whether a field holds numbers, though perhaps with a few slips, and not classes."""
    given = [str(value).strip() for value in column[:2000] if not is_null(value) and str(value).strip()]
    return 2 * sum(bool(_NUMBER.fullmatch(text)) or text == "nan" for text in given) >= len(given)


def numbers_of(job: Job, column: Sequence[Any], field: str) -> Floats:
    """Field values as numbers, NaN where there is none. Text may have a decimal point or a decimal comma."""
    values = np.full(len(column), np.nan)
    texts = {}
    for row, value in enumerate(column):
        if isinstance(value, (int, float)):
            values[row] = value
        elif not is_null(value):
            text = visible(str(value)).strip().replace("\N{MINUS SIGN}", "-")
            if text.lower() not in ("", "nan", "null"):
                texts[row] = text
    other = [text for text in texts.values() if not _NUMBER.fullmatch(text)]
    if other:
        raise SoilGeostatError(
            tr(
                "The field '{field}' has {count} values that are not numbers, such as '{example}'. "
                "Correct them, or read the table with Import samples (importsamples).",
                field=field,
                count=len(other),
                example=other[0][:40],
            )
        )
    if grouping := grouping_mark(list(texts.values())):
        example = next(text for text in texts.values() if grouping in text)
        told = tr("In '{field}', values like '{example}' were read as thousands: {value}.")
        job.log.warn(told.format(field=field, example=example, value=example.replace(grouping, "")))
        texts = {row: text.replace(grouping, "") for row, text in texts.items()}
    _check_commas(job, texts.values(), field)
    values[list(texts)] = [float(text.replace(",", ".")) for text in texts.values()]
    return values


def warn_of_points(job: Job, texts: Sequence[Any], source: str) -> None:
    """In rates, which are round numbers, 1.500 may well be 1500."""
    given = [text.strip() for text in texts if isinstance(text, str)]
    doubtful = [text for text in given if "." in text and may_be_thousands(text)]
    if doubtful and not grouping_mark(given):
        told = tr("In {source}, '{example}' was read as {value:g}. If its point parts the thousands, leave that out.")
        job.log.warn(told.format(source=source, example=doubtful[0], value=float(doubtful[0])))


def _check_commas(job: Job, texts: Collection[str], field: str) -> None:
    commas = [text for text in texts if "," in text]
    if commas and all(map(_MAYBE_THOUSANDS.fullmatch, commas)):
        if any("." in text for text in texts):
            raise SoilGeostatError(
                tr(
                    "The field '{field}' has both decimal points and values like '{example}', where the comma may "
                    "mark thousands. Remove the commas, or make them points.",
                    field=field,
                    example=commas[0],
                )
            )
        job.log.warn(
            tr(
                "In '{field}', the comma of values like '{example}' was read as a decimal comma.",
                field=field,
                example=commas[0],
            )
        )
