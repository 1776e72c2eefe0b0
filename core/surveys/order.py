"""Which surveys a field holds, and which came first."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Integers
from ..labels import class_key, class_name, plain_words
from ..messages import SILENT, Feedback, listed, tr
from .dates import of_other_event, read_dates
from .groups import Groups, make_groups
from .seasons import BREAK

# English, Dutch, German, French, Spanish and Portuguese, in lower case and without accents. From early to late.
_STAGES = tuple(
    re.compile(rf"\b({words})\b")
    for words in (
        r"before\w*|pre(?!sent|cis|ss)\w*|prior|old(er)?|base(line)?|initi[ae]\w*|start\w*|begin\w*|origin\w*"
        r"|earl(y|ier)|past|former|histori\w+|voor(af|heen|meting|onderzoek)?|oude?|nul(meting|situatie)\w*|aanvang\w*"
        r"|eerder|vroeger|vor(her|ab)?|davor|zuvor|alte?[rs]?|anfang\w*|ausgang\w*|frue?her|nullmessung|avant|ancien(ne)?"
        r"|debut|vieux|precedente?|ante(s|rior)|viej[oa]|antigu?[oa]|inici[oa]l?|velh[oa]",
        r"first|eerste|erste?[rs]?|erst(auf|be|er)\w+|premiere?|primei?r[oa]?",
        r"during|mid(dle|term)?|inter(im|medi\w+)|tussen\w*|tijdens|wae?hrend|zwischen\w*|pendant|durante"
        r"|second[e]?|tweede|zweite?[rs]?|deuxieme|segund[oa]",
        r"third|derde|dritte?[rs]?|troisieme|tercei?r[oa]?",
        r"after\w*|post\w*|new(er)?|later?|follow\w*|re ?(sampl|survey|visit|measur|test|peat)\w*|monitor\w*"
        r"|current|now|present|recente?|today|na(meting|dien)?|erna|daarna|achteraf|nieuwe?"
        r"|her(haling|meting|bemonstering)\w*"
        r"|vervolg\w*|huidige?|nach(her|messung)?|danach|neue?[rs]?|spae?ter|wiederhol\w+|folge\w*|a[ck]tu[ae]l\w*"
        r"|apres|nouve(au|lle)|suivi|despues|nuev[oa]|seguimi?ento|depois|apos|pos|nov[oa]|atual",
        r"final[e]?|last|end(line|e)?|einde?|eind(meting|situatie)|laatste|letzte?[rs]?|fi[nm]|derniere?|ultim[oa]",
    )
)
UNMARKED = 2  # the stage of a label without such a word, beside one that has it


def make_surveys(
    field: str,
    values: Sequence[object],
    xy: Floats,
    dates: Mapping[str, Sequence[object]],
    feedback: Feedback = SILENT,
    apart: Sequence[object] = (),
) -> Groups:
    """As `make_groups`, in order of time as far as that is known. `dates` are the other fields that may hold any.

    Days that lie together are one survey, named by the first, unless that would join the two days to keep `apart`.
    """
    surveys = make_groups(field, _with_days_joined(field, values, xy, apart, feedback), feedback)
    if len(surveys) < 2:
        return surveys
    (name, by_dates), by_labels = _by_dates(surveys, dates), _by_words(surveys.labels)
    if _are_dates(surveys.labels):
        by_labels = np.arange(len(surveys))
    if by_labels is not None and by_dates is not None and (by_labels != by_dates).any():
        told = tr(
            "By their names the surveys are in the order {order}, but '{name}' has them otherwise. The names count."
        )
        feedback.warn(told.format(order=listed([surveys.labels[code] for code in by_labels]), name=name))
    order = by_dates if by_labels is None else by_labels
    if order is None:
        return replace(surveys, in_order=_are_numbered(surveys.labels))
    labels = tuple(surveys.labels[code] for code in order)
    feedback.info(tr("In order of time, the surveys are: {order}.", order=listed(labels)))
    return Groups(labels, np.append(np.argsort(order), -1)[surveys.codes])


def survey_named(label: object, surveys: Groups) -> int | None:
    """The code of the survey with this label, or else of the one that this day, month or year belongs to."""
    keys = [class_key(one) for one in surveys.labels]
    if class_key(label) in keys:
        return keys.index(class_key(label))
    own, dates = read_dates("date", [label]), read_dates("date", [*surveys.labels, label])
    if own is None or dates is None:
        return None
    *starts, day = dates.readings[0]
    since = day - np.array(starts)
    within = np.abs(since) <= 197 if own.precision == "year" else (since >= -16) & (since <= BREAK)
    if own.precision == "day":
        within &= since == since[since >= 0].min(initial=np.inf)
    return int(within.argmax()) if within.sum() == 1 else None


def _with_days_joined(
    field: str, values: Sequence[object], xy: Floats, apart: Sequence[object], feedback: Feedback
) -> Sequence[object]:
    dates = read_dates(f"date {field}" if any(isinstance(one, str) for one in values[:100]) else field, values)
    if dates is None or dates.precision != "day":
        return values
    days = min(dates.readings, key=lambda days: len(_starts_by_breaks(days)))
    starts = _starts(days, xy)
    survey = np.where(np.isfinite(days), np.searchsorted(starts, days, side="right") - 1, -1)
    wanted = {class_key(label) for label in apart} - {""}
    chosen = {class_key(value): own for value, own in zip(values, survey.tolist()) if class_key(value) in wanted}
    if len(chosen) == 2 and len(set(chosen.values())) == 1:
        return values
    labels = []
    for number in range(len(starts)):
        rows = np.flatnonzero(survey == number)
        first, last = (class_name(values[row]) for row in rows[[days[rows].argmin(), days[rows].argmax()]])
        labels.append(
            first if len({values[row] for row in rows.tolist()}) == 1 else re.sub(r"[T ]\d?\d:\d\d.*", "", first)
        )
        if first != last:
            told = tr("The days from {first} to {last} are one survey, called {label}.")
            feedback.info(told.format(first=first, last=last, label=labels[-1]))
    return [value if own < 0 else labels[own] for value, own in zip(values, survey.tolist())]


def _starts_by_breaks(days: Floats) -> Floats:
    distinct = np.unique(days[np.isfinite(days)])
    return distinct[np.diff(distinct, prepend=-np.inf) > BREAK]


def _starts(days: Floats, xy: Floats) -> Floats:
    """The first day of each survey: after a long break, or when most of a day's places are visited again.

    Failing both, one pause that is far longer than all others parts two surveys.
    """
    distinct, starts = np.unique(days[np.isfinite(days)]), set(_starts_by_breaks(days).tolist())
    visited: set[complex] = set()
    for day in distinct.tolist():
        places = set((xy[days == day] @ (1, 1j)).tolist())
        if day in starts or len(places & visited) > max(len(places) / 2, 2):
            starts.add(day)
            visited = set()
        visited |= places
    pauses = np.diff(distinct)
    if len(starts) == 1 and len(pauses) and pauses.max() > max(7, 3 * np.sort(np.append(pauses, 0))[-2]):
        starts.add(distinct[pauses.argmax() + 1])
    return np.array(sorted(starts))


def _are_dates(labels: Sequence[str]) -> bool:
    """Spring and autumn without a year could follow each other either way."""
    dates = read_dates("season", labels)
    if dates is None or dates.lack_year:
        return False
    return bool(np.isfinite(dates.readings[0]).all()) and len(set(dates.readings[0])) == len(labels)


def _are_numbered(labels: Sequence[str]) -> bool:
    """Such as T0 and T1, or 'visit 2' and 'visit 10'."""
    return len({re.sub(r"\d+", "0", label.casefold()) for label in labels}) == 1


def _by_words(labels: Sequence[str]) -> Integers | None:
    """The codes in order of time; None if the words do not tell. Labels of one stage must be numbered alike."""
    stages = []
    for label in labels:
        found = [stage for stage, words in enumerate(_STAGES) if words.search(plain_words(label))]
        # In 'first follow-up', the ordinal only numbers the follow-ups.
        stages.append(max(found, key=lambda stage: stage not in (1, 2, 3)) if found else UNMARKED)
    tied = [stage for stage, count in Counter(stages).items() if count > 1]
    if len(set(stages)) < 2 or not all(_are_numbered([a for a, b in zip(labels, stages) if b == one]) for one in tied):
        return None
    return np.argsort(stages, kind="stable")


def _by_dates(surveys: Groups, fields: Mapping[str, Sequence[object]]) -> tuple[str, Integers | None]:
    """The first field that tells the surveys apart, however its dates are read, and their order by it."""
    for name in sorted(fields, key=of_other_event):
        dates = read_dates(name, fields[name])
        if dates is None or dates.lack_year or re.search(r"plant|sow|built|limed|since|modif|updat|edit", name.lower()):
            continue
        orders = {_order_by(days, surveys) for days in dates.readings}
        if len(orders) == 1 and (order := orders.pop()):
            return name, np.array(order)
    return "", None


def _order_by(days: Floats, surveys: Groups) -> tuple[int, ...]:
    """Empty unless most of each survey's rows come before most of the next one's."""
    each = [days[(surveys.codes == code) & np.isfinite(days)] for code in range(len(surveys))]
    if not all(map(len, each)):
        return ()
    early, late = np.array([np.quantile(own, [0.25, 0.75]) for own in each]).T
    order = np.argsort(early, kind="stable")
    return tuple(order.tolist()) if (late[order[:-1]] < early[order[1:]]).all() else ()
