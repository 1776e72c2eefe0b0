"""Writes every text that the source passes to `tr` into Qt translation files, and keeps their translations.

Qt's own extractor files a text under its class, and the core has one context for all.
"""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = ("core", "api", "algorithms", "gui")


def messages() -> list[str]:
    found = set()
    for path in [ROOT / "provider.py", *(one for top in FOLDERS for one in ROOT.glob(f"{top}/**/*.py"))]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                if not isinstance(node.args[0], ast.Constant):
                    raise SystemExit(f"{path}:{node.lineno}: tr needs a literal text")
                found.add(str(node.args[0].value))
    return sorted(found)


def update(path: Path) -> None:
    language = path.stem.partition("_")[2]
    root = (
        ElementTree.parse(path).getroot()
        if path.exists()
        else ElementTree.Element("TS", version="2.1", language=language)
    )
    context = root[-1] if len(root) else ElementTree.SubElement(root, "context")
    known = {message.findtext("source"): message for message in context.iter("message")}
    context.clear()
    ElementTree.SubElement(context, "name").text = "soilgeostat"
    for text in messages():
        if text not in known:
            known[text] = ElementTree.Element("message")
            ElementTree.SubElement(known[text], "source").text = text
            ElementTree.SubElement(known[text], "translation", type="unfinished")
        context.append(known[text])
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, "unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        update(Path(name))
