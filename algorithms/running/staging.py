"""Output files are written beside their destinations, and moved into place only when the whole run has succeeded."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Callable

from ...core.messages import SILENT, Feedback, SoilGeostatError, advance, tr

LONGEST_LOCK = 5.0  # seconds that a virus scanner or an indexer may hold a file
EARLIER = ".earlier"
STALE_COMPANIONS = ("{name}.aux.xml", "{name}.ovr", "{name}-wal", "{name}-shm")
SHAPEFILE_PARTS = tuple(f"{{stem}}.{end}" for end in ("shx", "dbf", "prj", "qpj", "cpg", "qix", "sbn", "sbx"))


def cannot_write(path: object, reason: object) -> SoilGeostatError:
    return SoilGeostatError(
        tr(
            "Cannot write '{path}': {reason}. Choose a folder that exists, may be written to and has free space.",
            path=path,
            reason=str(getattr(reason, "strerror", None) or reason).strip(" .\n"),
        )
    )


def check_destination(path: Path, taken: Mapping[Path, str]) -> None:
    """Refuse a path that cannot be written, or that is `taken` by an input or another output."""
    for other, label in taken.items():
        if path.resolve() == other.resolve() or (path.exists() and other.exists() and path.samefile(other)):
            raise SoilGeostatError(
                tr("The output '{path}' would overwrite {label}. Choose another file name.", path=path, label=label)
            )
    if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
        raise cannot_write(path, tr("it is a folder, a device or a read-only file"))
    _remove(_folder_beside(path))


def is_locked(path: Path, feedback: Feedback = SILENT) -> bool:
    """Whether a program holds the file, or a part of it, so that it cannot be replaced. That happens on Windows."""
    try:
        for file in filter(Path.exists, [path, *_companions(path)]):
            _wait_out_lock(partial(os.rename, file, file), feedback)
    except PermissionError:
        return True
    return False


class Staging:
    """The files of one run."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: Path) -> Path:
        """Where to write now. It has the destination's name, so files that a format adds get theirs too."""
        destination = destination.resolve()
        self._folders[destination] = _folder_beside(destination)
        return self._folders[destination] / destination.name

    def commit(self) -> None:
        """Put all files in place, or none."""
        moved: list[tuple[Path, Path]] = []
        for destination, folder in self._folders.items():
            try:
                for source, target in _moves(destination, folder):
                    _wait_out_lock(partial(os.replace, source, target))
                    moved.append((source, target))
            except OSError as error:
                self._undo(moved)
                raise cannot_write(destination, error) from error

    def clean_up(self) -> None:
        for folder in self._folders.values():
            _remove(folder)

    def _undo(self, moved: list[tuple[Path, Path]]) -> None:
        stuck = []
        for source, target in reversed(moved):
            try:
                _wait_out_lock(partial(os.replace, target, source))
            except OSError:
                stuck += [target.parent] if target.parent.name == EARLIER else []
        if stuck:
            self._folders = {key: folder for key, folder in self._folders.items() if folder / EARLIER not in stuck}
            raise SoilGeostatError(
                tr(
                    "The outputs could not be put in place, nor the earlier files back. Those are in '{folders}'.",
                    folders="', '".join(sorted(set(map(str, stuck)))),
                )
            )


def _wait_out_lock(change: Callable[[], None], feedback: Feedback = SILENT) -> None:
    """Make a change to a file. Windows refuses that for as long as another program holds it."""
    deadline = time.monotonic() + LONGEST_LOCK
    while True:
        try:
            return change()
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
        advance(feedback, 0.0)
        time.sleep(0.05)


def _remove(folder: Path) -> None:
    with suppress(OSError):
        _wait_out_lock(partial(shutil.rmtree, folder))
    shutil.rmtree(folder, ignore_errors=True)  # all but what is still held


def _moves(destination: Path, folder: Path) -> list[tuple[Path, Path]]:
    """First the earlier files aside, with what would be stale beside the new ones, and then those into place."""
    new = [(file, destination.with_name(file.name)) for file in sorted(folder.iterdir())]
    earlier = filter(Path.exists, sorted({*(target for _, target in new), *_companions(destination)}))
    (folder / EARLIER).mkdir()
    return [(file, folder / EARLIER / file.name) for file in earlier] + new


def _companions(path: Path) -> list[Path]:
    forms = STALE_COMPANIONS + SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else STALE_COMPANIONS
    return [path.with_name(form.format(name=path.name, stem=path.stem)) for form in forms]


def _folder_beside(path: Path) -> Path:
    """Not by mkdtemp: on Windows its files stay private to their owner, and it may retry for hours."""
    folder = path.with_name(f".soilgeostat-{uuid.uuid4().hex[:12]}")
    try:
        folder.mkdir()
    except OSError as error:
        raise cannot_write(path, error) from error
    return folder
