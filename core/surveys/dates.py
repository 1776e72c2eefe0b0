"""Which fields hold dates, by their names and values, and which days those are."""

from __future__ import annotations

import datetime
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..labels import class_name, plain_words, without_accents
from .units import split_unit

YEAR = 365.25  # days
LEAST_READABLE = 0.8  # of a field's values; the others are slips or remarks

# English, Dutch, German, French, Spanish and Portuguese, in lower case and without accents.
_YEAR_NAME = re.compile(r"year|jaar|jahr|\b(yr|yyyy|annee|an|ano|anio)\b")
_SEASON_NAME = re.compile(r"season|seizoen|saison|jahreszeit|\b(temporada|estacao|safra|zafra|epoca)\b")
_MONTH_NAME = re.compile(r"month|maand|monat|\b(mois|mes)\b")
_DATE_NAME = re.compile(r"\bdate|date\b|datum|fecha|\b(data|dt|day|dag|tag|jour|dia)\b")
_TIME_NAME = re.compile(r"time|tijd|zeit|epoch|\b(utc|ts|temps|heure|horodatage|hora|tiempo|tempo)\b")
_SURVEY_NAME = re.compile(
    r"campa[gin]|kampagne|bezoek|sampled|period|oogst|ernte|recolte|cosecha|colheita"
    r"|\b(visit[ae]?|survey(ed)?|harvest(ed)?|when)\b"
)
_OTHER_EVENT = re.compile(
    r"anal[iy]|report|modif|updat|edit|import|export|print|plant(ed|ing)|\b(lab|sown|sowing|built|limed|since)\b"
)
_OTHER_NUMBER = re.compile(r"elev|alt|height|hoog|hohe|cota|code|plot|class|unit|\b(f?id|nr|no|[xyz]|dem|masl)\b")
_GEODETIC_YEARS = {1927, 1936, 1950, 1956, 1966, 1969, 1972, 1983, 1984, 1989, 1994, 2000, 2011, 2020}

_MONTHS = (
    "january januari januar janvier enero janeiro jan janv ene",
    "february februari februar fevrier febrero fevereiro feb fev fevr",
    "march maart marz maerz mars marzo marco mar mrt mrz",
    "april avril abril apr avr abr",
    "may mei mai mayo maio",
    "june juni juin junio junho jun",
    "july juli juillet julio julho jul juil",
    "august augustus aout agosto aug ago",
    "september septembre septiembre setembro sep sept set",
    "october oktober octobre octubre outubro oct okt out",
    "november novembre noviembre novembro nov",
    "december dezember decembre diciembre dezembro dec dez dic",
)
_SEASONS = {  # by their middle month in the north
    1: "winter hiver invierno inverno",
    4: "spring lente voorjaar fruhling fruhjahr fruehling fruehjahr printemps primavera",
    7: "summer zomer sommer ete verano verao",
    10: "autumn fall herfst najaar herbst automne otono outono",
}
_MONTH_OF = {word: month for month, words in enumerate(_MONTHS, start=1) for word in words.split()}
_SEASON_OF = {word: month for month, words in _SEASONS.items() for word in words.split()}
_FILLERS = {"de", "del", "of", "st", "nd", "rd", "th", "er", "mon", "tue", "wed", "thu", "fri", "sat", "sun"}

_CLOCK = re.compile(r"(?:t|,? )\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[-+]\d\d:?(?:\d\d)?))?")
_THREE_NUMBERS = re.compile(r"(\d{1,4})([-/.:]) ?(\d{1,2})\2 ?(\d{1,4})\.?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:[t_ ]?\d{4}(?:\d\d)?z?)?")
_TWO_YEARS = re.compile(r"(?:19|20)?(\d\d) ?[-/_–] ?(?:19|20)?(\d\d)")
_SPREADSHEET_START = datetime.date(1899, 12, 30).toordinal()
_UNIX_START = datetime.date(1970, 1, 1).toordinal()
_PLACEHOLDERS = {_UNIX_START, datetime.date(1980, 1, 6).toordinal()}  # a clock that was never set; GPS time 0
_NO_YEAR = 1  # so a month on its own has a day within the first year


@dataclass(frozen=True)
class Dates:
    """The day number of each row, NaN for none. There are several `readings` if day and month cannot be told apart.

    The `precision` is 'day', 'month' or 'year'.
    """

    readings: list[Floats]
    precision: str

    @property
    def lack_year(self) -> bool:
        return bool(np.nanmax(self.readings[0]) < 2 * YEAR)


class _Date(NamedTuple):
    year: int
    month: int = 0
    day: int = 0

    def number(self) -> float:
        """Of the day, or the middle of the month or year. NaN if there is no such date, or no survey can have it."""
        try:
            day = datetime.date(self.year, self.month or 7, self.day or 15).toordinal()
        except (ValueError, OverflowError):
            return np.nan
        possible = self.year == _NO_YEAR or 1900 < self.year <= datetime.date.today().year + 10
        return day if possible and day not in _PLACEHOLDERS else np.nan


def named_as_date(name: str) -> bool:
    words = plain_words(name)
    return any(
        kind.search(words) for kind in (_YEAR_NAME, _SEASON_NAME, _MONTH_NAME, _DATE_NAME, _TIME_NAME, _SURVEY_NAME)
    )


def named_as_season(name: str) -> bool:
    """Whether the name says that any labels, such as 'wet' and 'dry' or 1 and 2, are seasons or years."""
    words = plain_words(name)
    return bool(_YEAR_NAME.fullmatch(words) or _SEASON_NAME.fullmatch(words.rpartition(" ")[2]))


def of_other_event(name: str) -> bool:
    """Such as the date of the analysis, or the year of planting."""
    return bool(_OTHER_EVENT.search(plain_words(name)))


def may_hold_dates(name: str, first_values: Sequence[object]) -> bool:
    """Whether a field is worth reading, by its name and its first values."""
    return named_as_date(name) or read_dates(name, first_values) is not None


def read_dates(name: str, values: Sequence[object]) -> Dates | None:
    """None if these are no dates. Forms that could be something else, such as 44300, need a `name` that says so."""
    counts = Counter(values)
    texts = {value: without_accents(class_name(value)).lower() for value in counts}
    given = {value: text for value, text in texts.items() if text}
    total, words, named = sum(counts[value] for value in given), plain_words(name), named_as_date(name)
    found: list[tuple[int, dict[object, _Date]]] = []
    for order in _orders(list(given.values())):
        dates = {value: date for value, text in given.items() if (date := _parse(text, words, named, order))}
        dates = {value: date for value, date in dates.items() if np.isfinite(date.number())}
        found.append((sum(counts[value] for value in dates), dates))
    most = max(count for count, _ in found)
    if not most or most < LEAST_READABLE * total:
        return None
    best = [dates for count, dates in found if count == most]
    bare = all(given[value].isdigit() and not date.month for value, date in best[0].items())
    if bare and not _are_years(name, {date.year for date in best[0].values()}, values, most / total):
        return None
    numbers = [{value: date.number() for value, date in dates.items()} for dates in best]
    finest = max(best[0].values(), key=lambda date: (date.day > 0, date.month > 0))
    precision = "day" if finest.day else "month" if finest.month else "year"
    return Dates([np.array([days.get(value, np.nan) for value in values], float) for days in numbers], precision)


def _orders(texts: Sequence[str]) -> list[str]:
    """In which the parts of such as 03/04/21 may stand. The year leads only if the last part counts on, as days do."""
    matches = [match for text in texts if (match := _THREE_NUMBERS.match(text)) and len(match[1]) < 3]
    if not matches:
        return ["dmy"]
    if len({match[1] for match in matches}) == 1 and len({match[4] for match in matches}) > 2:
        return ["dmy", "mdy", "ymd"]
    return ["dmy", "mdy"]


def _are_years(name: str, years: set[int], values: Sequence[object], share: float) -> bool:
    """Whether whole numbers near 2000 are years, and not a property or the name of a geodetic datum."""
    words = plain_words(name)
    if "datum" in words.split() and years <= _GEODETIC_YEARS:
        return False
    if _TIME_NAME.search(words) and len(years) > 12:  # seconds since the start
        return False
    if named_as_date(name):
        return True
    if share < 1 or split_unit(name)[1] or _OTHER_NUMBER.search(words):
        return False
    # With no name to go by: few years of many rows each, which are a pair or else come in blocks.
    changes = sum(one != other for one, other in zip(values, values[1:]))
    return (
        len(years) <= min(6, len(values) / 5) and min(years) >= 1950 and (len(years) <= 2 or changes < 2 * len(years))
    )


def _parse(text: str, words: str, named: bool, order: str) -> _Date | None:
    text = _CLOCK.sub("", text)
    if match := _THREE_NUMBERS.fullmatch(text):
        if len(match[1]) == 4:
            return _Date(int(match[1]), int(match[3]) or 13, int(match[4]))
        if len(match[4]) != 4 and not (named and len(match[4]) == 2 and match[2] != ":"):
            return None
        parts = dict(zip(order, map(int, match.group(1, 3, 4))))
        return _Date(_full_year(parts["y"]), parts["m"], parts["d"]) if parts["m"] and parts["d"] else None
    if (match := _COMPACT.fullmatch(text)) and (named or not _OTHER_NUMBER.search(words)):
        year, month, day = map(int, match.groups())
        if 1 <= month <= 12 and 1 <= day <= 31:
            return _Date(year, month, day)
    if re.fullmatch(r"\d+([.,]\d+)?", text):
        return _from_number(float(text.replace(",", ".")), words)
    if named and (match := re.fullmatch(r"(\d{4})[-/_](0?[1-9]|1[012])", text)):
        return _Date(int(match[1]), int(match[2]))
    if named and (match := re.fullmatch(r"(0?[1-9]|1[012])[-/](\d{4})", text)):
        return _Date(int(match[2]), int(match[1]))
    if match := _TWO_YEARS.fullmatch(text):
        follows = (int(match[1]) + 1) % 100 == int(match[2])
        return _Date(_full_year(int(match[1]))) if follows and (named or len(text) > 6) else None
    return _from_words(text, words, named)


def _full_year(year: int) -> int:
    if year >= 100:
        return year
    return year + (2000 if 2000 + year <= datetime.date.today().year + 10 else 1900)


def _from_number(number: float, words: str) -> _Date | None:
    whole = int(number) if number.is_integer() else 0
    if 1900 < whole < 2100:
        return _Date(whole)
    if _MONTH_NAME.search(words):
        if 1 <= whole <= 12:
            return _Date(_NO_YEAR, whole)
        if 190000 < whole < 210000:
            return _Date(*divmod(whole, 100))
    dated = _DATE_NAME.search(words)
    if dated and 33_000 < number < 60_000:  # from 1990; below that lie the EPSG codes that a 'datum' may hold
        return _Date(*datetime.date.fromordinal(_SPREADSHEET_START + int(number)).timetuple()[:3])
    if dated or _TIME_NAME.search(words):
        for seconds in (number, number / 1000):
            if 6e8 < seconds < 3e9:
                return _Date(*datetime.date.fromordinal(_UNIX_START + int(seconds / 86400)).timetuple()[:3])
    return None


def _from_words(text: str, name_words: str, named: bool) -> _Date | None:
    """Such as '3 mei 2021', 'Oct-21', 'spring 2020' and, in a field that is `named` as a date, 'harvest 2021'."""
    words = [word for word in re.findall(r"[a-z]+", text) if word not in _FILLERS]
    numbers = re.findall(r"\d+", text)
    years = [int(number) for number in numbers if len(number) == 4 and 1900 < int(number) < 2100]
    small = [int(number) for number in numbers if len(number) <= 2]
    months = [_MONTH_OF[word] for word in words if word in _MONTH_OF]
    seasons = [_SEASON_OF[word] for word in words if word in _SEASON_OF]
    if len(years) + len(small) < len(numbers) or (not named and len(words) != 1):
        return None
    if months and years:
        return _Date(years[0], months[0], *small[:1])
    if months and len(small) == 2:
        return _Date(_full_year(small[1]), months[0], small[0])
    if seasons and (years or small):
        return _Date(years[0] if years else _full_year(small[0]), seasons[0])
    if months and (named or (len(words[0]) > 2 and words[0] != "jan" and not small)):  # Jan may be the surveyor
        return _Date(_NO_YEAR, months[0])
    if seasons and named:
        return _Date(_NO_YEAR, seasons[0])
    if named and years and words and not _DATE_NAME.search(name_words):  # a 'datum' may be 'WGS 1984'
        return _Date(years[0])
    return None
