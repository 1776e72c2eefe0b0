"""Turns the manual into HTML that works offline, with a page for each algorithm.  Usage: manual.py <output folder>"""

from __future__ import annotations

import re
import shutil
import sys
from html import escape
from pathlib import Path

import markdown

ROOT = Path(__file__).resolve().parents[1]
STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 60em; margin: 2em auto;
  padding: 0 1em } table { border-collapse: collapse } img { max-width: 100% }
th, td { padding: 0.3em 0.6em; text-align: left; vertical-align: top; border-bottom: 1px solid #ddd }
pre { background: #f4f4f4; padding: 0.8em; overflow-x: auto } nav a { margin-right: 1.5em }
"""
LINKS = {"index": "Manual", "which-method": "Which method when", "tutorial": "Tutorial", "conventions": "Conventions"}
INDEXES = {"README.md": "index", "examples/README.md": "examples", "i18n/README.md": "translations"}


def page_of(path: Path) -> str:
    return INDEXES.get(path.resolve().relative_to(ROOT).as_posix(), path.stem)


def html_of(text: str, folder: Path) -> str:
    """All pages and pictures lie side by side."""

    def link(match: re.Match[str]) -> str:
        target = folder / match[1]
        return f"]({page_of(target) + '.html' if target.suffix == '.md' else target.name}"

    body = markdown.markdown(re.sub(r"\]\(([^)#]+)", link, text), extensions=["tables", "fenced_code", "toc"])
    title = escape(text.partition("\n")[0].lstrip("# "))
    head = f'<meta charset="utf-8"><title>{title}</title><style>{STYLE}</style>'
    links = "".join(f'<a href="{name}.html">{label}</a>' for name, label in LINKS.items())
    return f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body><nav>{links}</nav>\n{body}\n</body></html>\n'


def algorithm_pages() -> dict[str, str]:
    """Each algorithm's part of the reference, with a link to the page that explains its method."""
    reference, advice = (
        (ROOT / f"docs/{name}.md").read_text(encoding="utf-8") for name in ("reference", "which-method")
    )
    links, pages = re.findall(r"\[([^\]]*)\]\(([^)]*)\)([^[\n]*)", advice), {}
    for name, title, summary, table in re.findall(r"### (\w+)\n\n\*\*(.*?)\.\*\* (.*)\n\n((?:\|.*\n)+)", reference):
        own = [target for words, target, _ in links if f"`{name}`" in words]
        method = (own or [target for _, target, after in links if f"`{name}`" in after])[0]
        key = "**Bold** parameters must be filled in, and those in *italics* are folded away in the dialog."
        more = f"[How it works, and its limits]({method})"
        pages[f"algorithm-{name}"] = f"# {title}\n\n`soilgeostat:{name}`\n\n{summary}\n\n{more}\n\n{key}\n\n{table}"
    return pages


def main(folder: Path) -> None:
    shutil.copytree(ROOT / "docs/pictures", folder, dirs_exist_ok=True)
    paths = [*(ROOT / name for name in INDEXES), *ROOT.glob("docs/*.md")]
    pages = {page_of(path): html_of(path.read_text(encoding="utf-8"), path.parent) for path in paths}
    pages |= {name: html_of(text, ROOT / "docs") for name, text in algorithm_pages().items()}
    for name, html in pages.items():
        (folder / f"{name}.html").write_text(html, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
