"""Names that a package loads when they are first used.

So QGIS starts without the numerical code, and the provider loads even where SciPy or Shapely is missing.
"""

from __future__ import annotations

import ast
import sys
from functools import lru_cache
from typing import Any, Callable


def late_names(package: str) -> Callable[[str], Any]:
    """A `__getattr__` for a package. It serves what the package imports under `if TYPE_CHECKING`.

    That one list is thereby also what editors and type checkers see.
    """
    module = sys.modules[package]

    @lru_cache(1)  # and not cache, so that Python 3.8 gets as far as being told that it is too old
    def homes() -> dict[str, str]:
        with open(module.__file__ or "", encoding="utf-8") as file:
            source = ast.parse(file.read())
        listed = [line for block in source.body if isinstance(block, ast.If) for line in block.body]
        return {
            one.name: f"{package}.{line.module}"
            for line in listed
            if isinstance(line, ast.ImportFrom)
            for one in line.names
        }

    def load(name: str) -> Any:
        if name not in homes():
            raise AttributeError(f"module '{package}' has no attribute '{name}'")
        # QGIS watches __import__, and not importlib, to know what to unload with a plugin.
        found = vars(module)[name] = getattr(__import__(homes()[name], fromlist=[name]), name)
        return found

    return load


def released_names(module: str, home: str, *names: str) -> None:
    """Let a module go on serving `names` that it had in 0.2.0, and that now lie in `core/released/<home>.py`."""

    def load(name: str) -> Any:
        if name not in names:
            raise AttributeError(f"module '{module}' has no attribute '{name}'")
        return getattr(__import__(f"{__package__}.released.{home}", fromlist=[name]), name)

    vars(sys.modules[module])["__getattr__"] = load
