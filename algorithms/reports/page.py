"""One self-contained HTML page. All text is escaped here, so nothing that a user named can become markup."""

from __future__ import annotations

import base64
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from html import escape
from importlib.util import find_spec
from typing import Any, Callable

from ...core.messages import Feedback, Recorder, tr
from ...core.tasks import paced, portion, run_task
from ...core.validation.remedies import Remedies

STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
  max-width: 62em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em } h2 { font-size: 1.2em; margin-top: 1.6em; border-bottom: 1px solid #ccc; break-after: avoid }
.opening { font-size: 1.1em } .plot { margin: 0.3em 0 } img { max-width: 100% }
img, table, tr, li { break-inside: avoid } p:not(.plot):has(+ table) { break-after: avoid }
table { border-collapse: collapse; margin: 0.8em 0; font-size: 0.9em }
th, td { padding: 0.2em 0.6em; text-align: left; vertical-align: top; overflow-wrap: break-word; max-width: 24em }
.facts th { width: 15em } .facts td { max-width: none }
thead th { border-bottom: 1px solid #888; vertical-align: bottom }
.number { text-align: right } td.number { white-space: nowrap } tr.chosen { background: #fdf3d7; font-weight: 600 }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f4f4; padding: 0.6em }
.warnings { background: #fdecea; border-left: 4px solid #b5451b; padding: 0.6em 2em }
@page { size: A4; margin: 15mm }
@media print { body { font-size: 10pt; margin: 0; padding: 0 } * { print-color-adjust: exact } }
"""
MOST_COLUMNS = 9  # that fit a page


class Percent(float):
    """A share that a table shows as a percentage."""


@dataclass(frozen=True)
class Table:
    """Rows of texts and numbers. The `chosen` row stands out."""

    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    chosen: int | None = None


@dataclass(frozen=True)
class Plot:
    """Panels in rows. Each of `panels` draws on the Matplotlib axes that it is given."""

    description: str
    panels: Sequence[Callable[[Any], None]]
    columns: int = 2
    height: float = 3.6


@dataclass(frozen=True)
class Section:
    """A heading, then paragraphs, tables and plots."""

    title: str
    blocks: Sequence[str | Table | Plot]


class Report:
    """Sections are added as functions, so a run without a report computes nothing for it.

    The page starts with the sentences of the `opening`: what was made, how good it is, and what to do if it is poor.
    Any `cautions` end it. A `lead` section follows, and then the warnings and the facts. The exact texts of `models`
    stand once, at the end.
    """

    def __init__(self, title: str) -> None:
        self.title = title
        self.opening: Sequence[str] = ()
        self.cautions: list[str] = []
        self.lead: Callable[[], Section] | None = None
        self.models: dict[str, str] = {}
        self.facts: dict[str, object] = {}
        self._sections: list[Callable[[], Section]] = []

    def add(self, section: Callable[[], Section], first: bool = False) -> None:
        self._sections.insert(0 if first else len(self._sections), section)

    def render(self, log: Recorder, feedback: Feedback, names: Mapping[str, str], remedies: Remedies) -> str:
        """Ids give way to their `names`, unless they stand in brackets after those, or in quotes as a user's own."""
        known = re.compile(rf"(?<![\w('])({'|'.join(names)})(?![\w'])")

        def readable(text: str) -> str:
            return known.sub(lambda match: names[match[1]], text)

        def html(make: Callable[[], Section]) -> str:
            with portion(0, 0.6):
                section = make()
            with portion(0.6, 1):
                blocks = [_block(block, log, readable) for block in paced(section.blocks)]
            title = f"<h2>{escape(section.title)}</h2>" if section.title else ""
            return "\n".join([title, *blocks])

        # In one task, since Matplotlib is not made for two threads; the caller's thread stays free to cancel.
        sections = [*filter(None, [self.lead]), *self._sections]
        body = run_task(lambda: [html(make) for make in paced(sections)], feedback)
        opening = readable(" ".join([*self.opening, *self.cautions]))
        page = [f"<h1>{escape(self.title)}</h1>", f'<p class="opening">{escape(opening)}</p>']
        page += [body.pop(0)] if self.lead else []
        if log.warnings:
            page.append(
                f'<h2>{escape(tr("Warnings"))}</h2><ul class="warnings">{_items(map(readable, log.warnings))}</ul>'
            )
        facts = (f"<tr><th>{escape(k)}</th><td>{escape(readable(_text(v)))}</td></tr>" for k, v in self.facts.items())
        page += [f'<table class="facts">{"".join(facts)}</table>', *body]
        for label, text in self.models.items():
            page.append(f"<h2>{escape(tr('{model}, for copying', model=label))}</h2><pre>{escape(text)}</pre>")
        told = (*(f"{label}: " for label in (*self.facts, *self.models)), *filter(None, self.opening))
        notes = [note for note in log.notes if not note.startswith(told)]
        if remedies.classical:
            notes.insert(0, tr("The method is used as published, without remedies."))
        for title, of_remedies in ((tr("Remedies that acted"), True), (tr("What was done"), False)):
            if some := [readable(note) for note in notes if remedies.told_in(note) == of_remedies]:
                page.append(f"<h2>{escape(title)}</h2><ul>{_items(some)}</ul>")
        head = f'<meta charset="utf-8"><title>{escape(self.title)}</title><style>{STYLE}</style>'
        return "\n".join(["<!DOCTYPE html>", f"<html><head>{head}</head><body>", *page, "</body></html>\n"])


def literal(text: str) -> str:
    """Text for a plot. Matplotlib would read what lies between dollar signs as a formula."""
    return text.replace("$", r"\$")


def rounded(value: float) -> str:
    """To three digits, without an exponent unless it is tiny or huge."""
    if not math.isfinite(value):
        return "\N{EN DASH}"
    short = float(f"{value:.3g}")
    return f"{short:,.0f}" if 1000 <= abs(short) < 1e10 else f"{short:.3g}"


def amount(value: float, unit: str) -> str:
    return f"{rounded(value)} {unit}".rstrip()


def _block(block: str | Table | Plot, log: Recorder, readable: Callable[[str], str]) -> str:
    if isinstance(block, str):
        return f"<p>{escape(readable(block))}</p>"
    if isinstance(block, Table):
        return "".join(_table(part, readable) for part in _narrow(block))
    if find_spec("matplotlib") is None:
        log.warn(tr("The report has no plots, because Matplotlib is missing. Install it in the Python that QGIS uses."))
        return ""
    try:
        # A picture for each row of panels, so that a printed page can end after any.
        rows = (block.panels[start : start + block.columns] for start in range(0, len(block.panels), block.columns))
        image = '<p class="plot"><img alt="{}" src="data:image/png;base64,{}"></p>'
        return "".join(image.format(escape(block.description), _picture(replace(block, panels=row))) for row in rows)
    except Exception as error:  # a plot is never worth the loss of the results
        log.warn(tr("The plot '{name}' could not be drawn: {reason}", name=block.description, reason=error))
        return ""


def _picture(plot: Plot) -> str:
    # Not pyplot: its global state is not safe in the worker thread that runs algorithms.
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure((10 * len(plot.panels) / plot.columns, plot.height), dpi=96, constrained_layout=True)
    for number, draw in enumerate(plot.panels, start=1):
        draw(figure.add_subplot(1, len(plot.panels), number))
    picture = io.BytesIO()
    FigureCanvasAgg(figure).print_png(picture, metadata={"Software": None})
    return base64.b64encode(picture.getvalue()).decode()


def _narrow(table: Table) -> list[Table]:
    """In parts that fit a page. Each repeats the columns that name the rows."""
    texts = [isinstance(value, str) for value in (table.rows[0] if table.rows else ())]
    keys, width = 2 if texts[1:2] == [True] else 1, len(table.header)
    if width <= MOST_COLUMNS:
        return [table]
    step = math.ceil((width - keys) / math.ceil((width - keys) / (MOST_COLUMNS - keys)))
    parts = ([*range(keys), *range(start, min(start + step, width))] for start in range(keys, width, step))
    return [
        Table([table.header[n] for n in own], [[row[n] for n in own] for row in table.rows], table.chosen)
        for own in parts
    ]


def _table(table: Table, readable: Callable[[str], str]) -> str:
    def cell(tag: str, text: str, like: object) -> str:
        kind = "" if isinstance(like, str) else ' class="number"'
        return f"<{tag}{kind}>{escape(text)}</{tag}>"

    last = table.rows[-1] if table.rows else table.header
    header = "".join(cell("th", name, like) for name, like in zip(table.header, last))
    rows = [
        ('<tr class="chosen">' if number == table.chosen else "<tr>")
        + "".join(cell("td", readable(value) if isinstance(value, str) else _text(value), value) for value in row)
        + "</tr>"
        for number, row in enumerate(table.rows)
    ]
    return f"<table><thead><tr>{header}</tr></thead><tbody>{''.join(rows)}</tbody></table>"


def _items(messages: Iterable[str]) -> str:
    return "".join(f"<li>{escape(message)}</li>" for message in messages)


def _text(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    if isinstance(value, Percent) and math.isfinite(value):
        return f"{value:.0%}"
    return rounded(value)
