"""One run of an algorithm: its parameters, its log and its outputs."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from functools import cached_property
from numbers import Real
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)

from ...core.messages import SoilGeostatError, Stage, advance, tr
from ...core.tasks import THREADS, Executor
from ...core.validation.remedies import Remedies
from ..reports.names import ids
from ..reports.page import Report
from .crs import crs_of, length_unit, working_crs
from .inputs import Inputs, RasterInput, VectorInput, is_filled, is_null, plain_value
from .loading import Loading
from .log import QgisLog
from .staging import Staging, cannot_write


class Job:
    """Readers take their parameters from here, and writers leave their results here. Use it in a `with` block."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        inputs: Inputs,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.inputs, self.parameters, self.context = algorithm, inputs, inputs.parameters, context
        self.log = QgisLog(feedback)
        self.report = Report(algorithm.displayName())
        self.results: dict[str, Any] = {}
        self.staging = Staging()
        self.loading = Loading()
        self.executor: Executor = THREADS
        self.remedies = Remedies(self.given("CLASSICAL") and self.flag("CLASSICAL"))

    def __enter__(self) -> Job:
        return self

    def __exit__(self, *_: object) -> None:
        self.staging.clean_up()
        self.executor.close()
        # The report's sections point back here. Left to the garbage collector, layers could be freed on any thread.
        vars(self).clear()

    def stage(self, start: float, end: float) -> Stage:
        return Stage(self.log, start, end)

    def label(self, name: str) -> str:
        """A parameter as messages name it."""
        return f"'{self.algorithm.parameterDefinition(name).description()}' ({name})"

    def given(self, name: str) -> bool:
        """Whether the algorithm has this parameter and the user filled it in."""
        if self.algorithm.parameterDefinition(name) is None:
            return False
        return self.inputs.has(name) or is_filled(self.plain(name))

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.given(name) else ""

    def number(self, name: str) -> float | None:
        """The number given, or else the default, which may be None."""
        if not self.given(name):
            definition = self.algorithm.parameterDefinition(name)
            return None if definition is None or is_null(definition.defaultValue()) else definition.defaultValue()
        plain = self.plain(name)  # QGIS would read a NumPy number as 0
        value = (
            float(plain)
            if isinstance(plain, Real)
            else self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        )
        if not math.isfinite(value):
            raise SoilGeostatError(tr("{parameter} must be a finite number.", parameter=self.label(name)))
        definition = self.algorithm.parameterDefinition(name)
        if definition.type() == "distance" and 0 < value < 0.5 and self._in_degrees(definition.parentParameterName()):
            self.log.warn(
                tr(
                    "{parameter} is only {value:g}. Lengths are in the working CRS, never in degrees.",
                    parameter=self.label(name),
                    value=value,
                )
            )
        return value

    def count(self, name: str) -> int | None:
        value = self.number(name)
        return None if value is None else round(value)

    def choice(self, name: str) -> int:
        if self.given(name):
            return self.algorithm.parameterAsEnum(self.parameters, name, self.context)
        return int(self.number(name) or 0)

    def fields(self, name: str) -> list[str]:
        """The names in a parameter that takes several."""
        # QGIS 3.32 renamed the method.
        read = getattr(self.algorithm, "parameterAsStrings", None) or self.algorithm.parameterAsFields
        return [field for field in read(self.parameters, name, self.context) if field] if self.given(name) else []

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def numbers(self, name: str) -> list[float]:
        """A text of numbers between commas; none if it is empty."""
        pieces = re.split(r"\s*[,;]\s*|\s+", self.text(name).strip(" ,;")) if self.given(name) else []
        try:
            values = [float(piece) for piece in pieces]
        except ValueError:
            values = [math.nan]
        if not all(map(math.isfinite, values)):
            raise SoilGeostatError(
                tr(
                    "Write {parameter} as numbers with decimal points, such as: 0.8, 1.5, 3.",
                    parameter=self.label(name),
                )
            )
        return values

    def source(self, name: str) -> VectorInput:
        source = self.inputs.vectors.get(name)
        if source is None:
            raise SoilGeostatError(tr("Cannot open {parameter}. Choose a vector layer.", parameter=self.label(name)))
        return source

    def raster(self, name: str) -> RasterInput:
        (layer,) = self.inputs.rasters.get(name, [None])
        if layer is None:
            raise SoilGeostatError(tr("Cannot open {parameter}. Choose a raster layer.", parameter=self.label(name)))
        return layer

    def rasters(self, name: str) -> list[RasterInput]:
        """Of a parameter that takes several; none if it is empty."""
        layers = self.inputs.rasters.get(name, [])
        if None in layers:
            raise SoilGeostatError(tr("Cannot open {parameter}. Choose raster layers.", parameter=self.label(name)))
        return [layer for layer in layers if layer]

    @cached_property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The CRS of all distances and outputs."""
        return self.crs_for([])

    def crs_for(self, first: Sequence[Any]) -> QgsCoordinateReferenceSystem:
        """The same, where some other sources go before the vector layers."""
        chosen = (
            self.algorithm.parameterAsCrs(self.parameters, "TARGET_CRS", self.context)
            if self.given("TARGET_CRS")
            else None
        )
        sources = [*first, *(self.source(name) for name in ("INPUT", "MAP", "MASK") if self.given(name))]
        if chosen is None and not sources and self.given("EXTENT"):
            chosen = self.algorithm.parameterAsExtentCrs(self.parameters, "EXTENT", self.context)
        return working_crs(chosen, sources, self.context.transformContext(), self.log)

    @property
    def unit(self) -> str:
        """Of all lengths."""
        return length_unit(self.crs)

    def file_destination(self, name: str) -> Path | None:
        """The plain file that an output goes to; None for a temporary layer, a database or a table in a file."""
        value = str(self.plain(name))
        definition = self.parameters[name]
        appends = isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.useRemapping()
        return None if appends or value == "TEMPORARY_OUTPUT" or re.match(r"\w{2,}:|/vsi", value) else Path(value)

    def write_text(self, name: str, text: str) -> None:
        self.write_bytes(name, text.replace("\n", os.linesep).encode())

    def write_bytes(self, name: str, content: bytes) -> None:
        destination = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        try:
            self.staging.path_for(Path(destination)).write_bytes(content)
        except OSError as error:
            raise cannot_write(destination, error) from error
        self.results[name] = destination

    def headline(self, name: str, value: str | float) -> None:
        """A plain output, which is also logged and put in the report."""
        label = self.algorithm.outputDefinition(name).description()
        if isinstance(value, str) or math.isfinite(value):
            self.results[name] = value if isinstance(value, (str, int)) else float(value)
            if name.endswith("MODEL"):
                self.report.models[label] = str(value)
            else:
                self.report.facts[label] = value
            self.log.info(f"{label}: {value if isinstance(value, str) else format(value, '.4g')}")
        else:
            self.results[name] = None

    @cached_property
    def names(self) -> dict[str, str]:
        """What people call the things that have an id. Of the algorithms, not those whose id is a plain word."""
        provider = self.algorithm.provider()
        known = {one.name(): one.displayName() for one in (provider.algorithms() if provider else ())}
        return {
            key: name for key, name in known.items() if key not in ("variogram", "delineations", "cokriging")
        } | ids()

    def finish(self) -> dict[str, Any]:
        """Write the report, put all files in place and give the results."""
        if self.given("REPORT"):
            self.write_text("REPORT", self.report.render(self.log, self.log.creep(0.1), self.names, self.remedies))
        advance(self.log, 1.0)
        self.staging.commit()
        samples = self.inputs.vectors.get("INPUT")
        self.loading.attach(self.algorithm, self.results, self.context, samples.layer_id if samples else "")
        return self.results

    def _in_degrees(self, layer: str) -> bool:
        """Then the dialog shows lengths as degrees, and a plugin cannot change that."""
        return self.given(layer) and crs_of(self.source(layer)).isGeographic()

    def plain(self, name: str) -> Any:
        """A parameter's value without QGIS's wrappers."""
        return plain_value(self.parameters.get(name), self.context)
