"""Prints the classes and enums of PyQt5 or PyQt6 with their members, as JSON. The two cannot share a process."""

import enum
import importlib
import json
import sys

MODULES = ("QtCore", "QtGui", "QtWidgets", "QtNetwork", "QtSvg", "QtXml", "QtPrintSupport", "sip")


def holders(name, holder):
    """A module or class by its dotted name, and all the classes within it."""
    yield name, holder
    for inner in dir(holder):
        value = getattr(holder, inner, None)
        if isinstance(value, type) and not inner.startswith("_"):
            yield from holders(f"{name}.{inner}", value)


def main(binding):
    found = {"classes": {}, "enums": {}}
    for module in MODULES:
        for name, holder in holders(module, importlib.import_module(f"{binding}.{module}")):
            if isinstance(holder, enum.EnumMeta):
                found["enums"][name] = list(holder.__members__)
            else:
                found["classes"][name] = dir(holder)
    print(json.dumps(found))


if __name__ == "__main__":
    main(sys.argv[1])
