"""The check, before any work, of where a run will write."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing

from ...core.messages import SoilGeostatError, tr
from .job import Job
from .layerfiles import LayerFile
from .staging import check_destination, is_locked


def check_destinations(job: Job) -> None:
    """Before any work: every output can be written, and none would destroy an input or another output."""
    inputs = _input_files(job)
    taken = {path: label for path, (label, _) in inputs.items()}
    for definition in job.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if not job.given(name):
            continue
        path = job.file_destination(name)
        table = re.match(r"ogr:dbname='(.+)' table=\"(.+?)\"", str(job.plain(name)))
        if table:
            same = {p: label for p, (label, used) in inputs.items() if (used or p.stem).lower() == table[2].lower()}
            check_destination(Path(table[1]), same)
        elif path:
            path = path if path.suffix else path.with_name(f"{path.name}.{definition.defaultFileExtension()}")
            check_destination(path, taken)
            taken[path] = tr("the output {parameter}", parameter=job.label(name))
            _check_format(definition, path)
            _check_loaded(job, path)


def _check_format(definition: Any, path: Path) -> None:
    if definition.type() == "rasterDestination" and path.suffix.lower() not in (".tif", ".tiff"):
        raise SoilGeostatError(tr("Rasters are written as GeoTIFF. End '{path}' in .tif.", path=path))
    table = definition.type() == "sink" and definition.dataType() == QgsProcessing.SourceType.TypeVector
    if table and path.suffix.lower() == ".shp":
        raise SoilGeostatError(
            tr("A shapefile cannot hold a table without geometry. End '{path}' in .gpkg, .csv or .xlsx.", path=path)
        )


def _check_loaded(job: Job, path: Path) -> None:
    """Windows cannot replace a file that a layer shows, and unsaved edits would be lost anywhere."""
    layers = [layer for layer in job.inputs.loaded if layer.file.is_file(path)]
    for layer in layers:
        if layer.in_editing:
            raise SoilGeostatError(
                tr(
                    "'{path}' cannot be replaced while the layer '{name}' is being edited. Stop editing, or choose "
                    "another name.",
                    path=path,
                    name=layer.name,
                )
            )
    if not is_locked(path, job.log):
        return
    if not layers:
        raise SoilGeostatError(tr("'{path}' is open in some program. Close it, or choose another name.", path=path))
    raise SoilGeostatError(
        tr(
            "'{path}' cannot be replaced while it is loaded. Remove the layer '{names}', or choose another name.",
            path=path,
            names="', '".join(layer.name for layer in layers),
        )
    )


def _input_files(job: Job) -> dict[Path, tuple[str, str]]:
    """The file behind each input, with the input's label and its table."""
    found = {}
    for definition in job.algorithm.parameterDefinitions():
        name = definition.name()
        files = job.inputs.files(name)
        if definition.type() == "file" and job.given(name):
            files = [LayerFile(str(job.plain(name)))]
        for file in files:
            found[Path(file.path)] = tr("the input {parameter}", parameter=job.label(name)), file.table
    return found
