"""One self-contained HTML page. All text is escaped here, so nothing that a user named can become markup."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from importlib.util import find_spec
from typing import Any, Callable

from ...core.messages import Feedback, Recorder, tr
from ...core.tasks import paced, portion, run_task

STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
  max-width: 62em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em } h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccc }
table { border-collapse: collapse; margin: 0.8em 0 }
th, td { padding: 0.2em 0.6em; text-align: left; vertical-align: top }
tbody th { width: 15em } thead th { border-bottom: 1px solid #888 } td.number { text-align: right; white-space: nowrap }
tr.chosen { background: #fdf3d7; font-weight: 600 } img { max-width: 100% }
.wide { overflow-x: auto } .wide table:has(thead) { font-size: 0.9em }
.warnings { background: #fdecea; border-left: 4px solid #b5451b; padding: 0.6em 2em }
"""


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
    A `lead` section follows, and then the facts.
    """

    def __init__(self, title: str) -> None:
        self.title = title
        self.opening: Sequence[str] = ()
        self.lead: Callable[[], Section] | None = None
        self.facts: dict[str, object] = {}
        self._sections: list[Callable[[], Section]] = []

    def add(self, section: Callable[[], Section], first: bool = False) -> None:
        self._sections.insert(0 if first else len(self._sections), section)

    def render(self, log: Recorder, feedback: Feedback) -> str:
        def html(make: Callable[[], Section]) -> str:
            with portion(0, 0.6):
                section = make()
            with portion(0.6, 1):
                blocks = [_block(block, log) for block in paced(section.blocks)]
            return "\n".join([f"<h2>{escape(section.title)}</h2>" * bool(section.title), *blocks])

        # In one task, since Matplotlib is not made for two threads; the caller's thread stays free to cancel.
        body = run_task(lambda: [html(make) for make in paced(self._sections)], feedback)
        facts = "".join(f"<tr><th>{escape(k)}</th><td>{escape(_text(v))}</td></tr>" for k, v in self.facts.items())
        top = [f"<h1>{escape(self.title)}</h1>", f'<p class="opening">{escape(" ".join(self.opening))}</p>']
        top += [html(self.lead) if self.lead else "", f'<table class="facts">{facts}</table>']
        if log.warnings:
            top.append(f'<h2>{escape(tr("Warnings"))}</h2><ul class="warnings">{_items(log.warnings)}</ul>')
        body.append(f"<h2>{escape(tr('What was done'))}</h2><ul>{_items(log.notes)}</ul>")
        head = f'<meta charset="utf-8"><title>{escape(self.title)}</title><style>{STYLE}</style>'
        return "\n".join(["<!DOCTYPE html>", f"<html><head>{head}</head><body>", *top, *body, "</body></html>\n"])


def literal(text: str) -> str:
    """Text for a plot. Matplotlib would read what lies between dollar signs as a formula."""
    return text.replace("$", r"\$")


def rounded(value: float) -> str:
    """To three digits, without an exponent unless it is tiny or huge."""
    if not math.isfinite(value):
        return "\N{EN DASH}"
    short = float(f"{value:.3g}")
    return f"{short:,.0f}" if 1000 <= abs(short) < 1e10 else f"{short:.3g}"


def _block(block: str | Table | Plot, log: Recorder) -> str:
    if isinstance(block, str):
        return f"<p>{escape(block)}</p>"
    if isinstance(block, Table):
        return _table(block)
    if find_spec("matplotlib") is None:
        log.warn(tr("The report has no plots, because Matplotlib is missing. Install it in the Python that QGIS uses."))
        return ""
    try:
        return f'<p><img alt="{escape(block.description)}" src="data:image/png;base64,{_picture(block)}"></p>'
    except Exception as error:  # a plot is never worth the loss of the results
        log.warn(tr("The plot '{name}' could not be drawn: {reason}", name=block.description, reason=error))
        return ""


def _picture(plot: Plot) -> str:
    # Not pyplot: its global state is not safe in the worker thread that runs algorithms.
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    columns = min(plot.columns, len(plot.panels))
    rows = math.ceil(len(plot.panels) / columns)
    figure = Figure((10 * columns / plot.columns, plot.height * rows), dpi=96, constrained_layout=True)
    for number, draw in enumerate(plot.panels, start=1):
        draw(figure.add_subplot(rows, columns, number))
    picture = io.BytesIO()
    FigureCanvasAgg(figure).print_png(picture, metadata={"Software": None})
    return base64.b64encode(picture.getvalue()).decode()


def _table(table: Table) -> str:
    header = "".join(f"<th>{escape(name)}</th>" for name in table.header)
    rows = [
        ('<tr class="chosen">' if number == table.chosen else "<tr>")
        + "".join(("<td>" if isinstance(v, str) else '<td class="number">') + escape(_text(v)) + "</td>" for v in row)
        + "</tr>"
        for number, row in enumerate(table.rows)
    ]
    body = "".join(rows)
    return f'<div class="wide"><table><thead><tr>{header}</tr></thead><tbody>{body}</tbody></table></div>'


def _items(messages: Sequence[str]) -> str:
    return "".join(f"<li>{escape(message)}</li>" for message in messages)


def _text(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    if isinstance(value, Percent) and math.isfinite(value):
        return f"{value:.0%}"
    return rounded(value)
