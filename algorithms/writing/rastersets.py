"""The rasters of one run that are written together, tile by tile, and then styled and pictured."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager

from ...core import memory
from ...core.arrays import Floats
from ...core.grid import Grid
from ...core.labels import Legend
from ...core.mapping import Layers
from ...core.messages import SoilGeostatError, tr
from ...core.places.reach import Beyond, Reach, check_maps, reaches_of
from ...core.places.region import Region
from ...core.surveys.units import split_unit, squared_unit, with_unit
from ...core.tasks import run_task
from ..reading.units import read_property_units
from ..reports import colours
from ..reports.maps import MapPanel, map_section
from ..running.crs import wkt_of
from ..running.ground import ground_metres
from ..running.job import Job
from ..running.looks import Look
from ..running.resources import check_disk_space, check_memory
from . import styles
from .rasters import RasterWriter, Summary

Bands = Mapping[str, Sequence[str]]
"""The band names of outputs. An output's values are the layer with its name in lower case."""

SPREADS = ("VARIANCE", "BOOTSTRAP_VARIANCE", "ENTROPY")
PROBABILITIES = ("EXCEEDANCE", "MEMBERSHIP", "PROBABILITIES")
IN_UNITS = ("PREDICTION", "MEDIAN", "LOWER", "UPPER", "MEAN", "STACK")
IN_SQUARED_UNITS = ("VARIANCE", "BOOTSTRAP_VARIANCE")
JUDGED = ("PREDICTION", "MEAN", "MEDIAN", "LOWER", "UPPER", "EXCEEDANCE")
MOST_PANELS, MOST_PROPERTIES = {"STACK": 4}, 24
MOST_BANDS = 65_535  # of a GeoTIFF


class RasterSet:
    """Writes outputs on a region's grid. With a `legend`, CLASSES and STACK hold its codes, counted from 1.

    If they are `by_band`, each band but those of STACK is a property of its own, and loads as a layer.
    """

    def __init__(
        self, job: Job, region: Region, subject: str, legend: Legend | None = None, by_band: bool = False
    ) -> None:
        self.job, self.region, self.subject, self.legend, self.by_band = job, region, subject, legend, by_band
        self.titles: dict[str, str] = {}
        self.metadata: dict[str, str] = {}
        self.units: dict[str, str] = {}  # by property
        self.verdicts: Mapping[str, tuple[str, str]] = {}  # by property: the grade and its text
        self.thresholds: Mapping[str, float] = {}  # by property, where each has its own
        self.variance_of_logs = False
        self.signed = False  # whether the values are changes, whose colours part at zero
        self.reaches: Mapping[str, Reach] = {}  # by property
        self.beyond: Mapping[str, Beyond] = {}
        self._asked: dict[str, Sequence[str]] = {}
        self._written: dict[str, RasterWriter] = {}

    def read_units(self, properties: Sequence[str] = (), stored: str = "", fields: Sequence[str] = ()) -> None:
        """Of the `properties` of the bands, or else of the subject. An input raster may have one `stored`.

        `fields` are those that the properties come from, if they are named otherwise.
        """
        properties = properties or [self.subject]
        self.units = dict(zip(properties, read_property_units(self.job, fields or properties, stored, properties)))
        if any(self.units.values()):
            self.job.report.facts[tr("Units")] = self._listed(self.units)

    @property
    def unit(self) -> str:
        """Of the subject."""
        return self.units.get(self.subject, "")

    def sampled_at(self, places: Floats | Mapping[str, Floats] | None) -> None:
        """The places of the samples, or those of each property. Call this before any raster is opened."""
        if places is not None:
            each = places if isinstance(places, Mapping) else {self.subject: places}
            self.reaches = run_task(lambda: reaches_of(each), self.job.log.creep(0.0))

    def check_reach(self, region: Region | None = None) -> None:
        """State the part of each map, or of a `region`, beyond its samples: in the log, the report and its verdict."""
        job, metres, ground = self.job, ground_metres(self.job, self.region.grid.bounds), region or self.region
        self.beyond = run_task(lambda: check_maps(self.reaches, ground, job.log, metres), job.log.creep(0.0))
        if largest := max(self.beyond.values(), key=lambda one: one.share, default=None):
            job.report.cautions.append(largest.of_map())

    def asked(self, bands: Bands) -> dict[str, Sequence[str]]:
        """Those of some outputs that the user asked for."""
        asked = {name: names for name, names in bands.items() if self.job.given(name)}
        self._asked |= asked
        return asked

    def plan(self, needed: float) -> None:
        """Before the work: log its memory, which is `needed` beside that of the tiles, and disk; or refuse it."""
        if self._asked:
            self.region.check_for_maps(self.job.log)
        sizes = {name: len(names) * (0.2 if self._legend_of(name) else 1.0) for name, names in self._asked.items()}
        disk = check_disk_space(self.job, sizes, self.region.grid, self.region.share)
        tiled = sum(len(names) for name, names in self._asked.items() if name != "STACK")
        needed += memory.for_tiles(max(tiled, 2 * len(self.legend or ())))
        check_memory(needed)
        self.job.log.info(
            tr(
                "This run needs up to about {memory:.1f} GB of memory and {disk:,.0f} MB of disk space.",
                memory=needed / 1e9,
                disk=math.ceil(disk / 1e6),
            )
        )

    def open(self, name: str, bands: Sequence[str]) -> RasterWriter:
        job, grid = self.job, self.region.grid
        size = tr(
            "{columns:,} by {rows:,} cells of {size:g} {unit}",
            columns=grid.columns,
            rows=grid.rows,
            size=grid.cell_size,
            unit=job.unit,
        )
        job.report.facts[tr("Grid")] = size
        job.log.info(tr("The grid has {size}.", size=size))
        metadata = {"METHOD": job.algorithm.name(), "FIELD": self.subject, "QUANTITY": name.lower(), **self.metadata}
        metadata |= {"MODEL": job.results["MODEL"]} if "MODEL" in job.results else {}
        setting = {"LOWER": "CONFIDENCE", "UPPER": "CONFIDENCE", "EXCEEDANCE": "THRESHOLD", "STACK": "SEED"}.get(
            name, ""
        )
        metadata |= {setting: f"{job.number(setting):.15g}"} if setting and job.number(setting) is not None else {}
        subjects = self._subjects(name, bands)
        units = {subject: self._unit_of(name, subject) for subject in subjects}
        if any(units.values()):
            metadata["UNITS"] = self._listed(units)
        by_band, items = [units[one] for one in subjects], [self._items(name, one) for one in subjects]
        if name == "EXCEEDANCE" and self.thresholds:
            stated = {band: own["THRESHOLD"] for band, own in zip(bands, items)}
            each = "; ".join(f"{band}={value}" for band, value in stated.items())
            metadata["THRESHOLD"] = each if len(set(stated.values())) > 1 else stated[bands[0]]
        if not (self._by_band(name) and len(bands) > 1):
            metadata |= self._reach_items(Reach.shared(self.reaches.values()))
        if len(bands) == 1:
            metadata |= items[0]
        self._written[name] = RasterWriter(
            job, name, grid, bands, metadata, self._legend_of(name), self._pictured(name, bands), by_band, items
        )
        return self._written[name]

    def write(self, bands: Bands, tiles: Iterable[tuple[Grid, Layers]]) -> None:
        with self.opened(bands) as writers:
            write_tiles(writers, tiles)

    @contextmanager
    def opened(self, bands: Bands) -> Iterator[dict[str, RasterWriter]]:
        with ExitStack() as files:
            yield {name: files.enter_context(self.open(name, names)) for name, names in bands.items()}

    def present(self, xy: Floats | None = None, outlines: Floats | None = None) -> None:
        """Style what was written, and picture it in the report with the samples and the map's outlines."""
        panels = []
        for name, writer in self._written.items():
            legend, title = self._legend_of(name), self.job.algorithm.parameterDefinition(name).description()
            if not writer.summaries[0].count:
                self.job.log.warn(tr("No cell has a value. Check the extent, the mask and the search radius."))
                continue
            subjects = writer.bands if self._by_band(name) else [self.subject]
            looks = [self._look(name, subject, writer.summaries[n], n + 1) for n, subject in enumerate(subjects)]
            self.job.loading.looks[name], title = looks, self.titles.get(name) or title
            for band, summary in list(zip(writer.bands, writer.summaries))[: self._pictured(name, writer.bands)]:
                label = f"{title}: {band}" if len(writer.bands) > 1 and not self._by_band(name) else title
                subject = self._heading(name, band if self._by_band(name) else self.subject)
                label = f"{subject}: {label}" if subject else label
                statistics = (summary.lowest, summary.mean, summary.highest)
                classes = legend.names if legend else ()
                panels.append(
                    MapPanel(label, summary.preview, self._ramp(name), *statistics, classes, self._ends(name, summary))
                )
        if panels:
            self.job.report.add(
                lambda: map_section(panels, self.region.grid.bounds, xy, outlines, self.job.unit), first=True
            )

    def _by_band(self, name: str) -> bool:
        return self.by_band and name != "STACK"

    def _subjects(self, name: str, bands: Sequence[str]) -> Sequence[str]:
        """Of each band."""
        return bands if self._by_band(name) else [self.subject] * len(bands)

    def _signed(self, name: str) -> bool:
        return self.signed and name in IN_UNITS

    def _items(self, name: str, subject: str) -> dict[str, str]:
        """The metadata of a property's band."""
        items = {"PROPERTY": subject, "QUANTITY": name.lower()}
        if self._by_band(name):
            items |= self._reach_items(self.reaches.get(subject))
        if name in JUDGED and subject in self.verdicts:
            grade, verdict = self.verdicts[subject]
            beyond = self.beyond.get(subject, Beyond())
            items |= {"VERDICT_CODE": grade, "VERDICT": f"{verdict} {beyond.of_map()}".strip()}
        if name == "EXCEEDANCE" and subject in self.thresholds:
            items["THRESHOLD"] = f"{self.thresholds[subject]:.15g}"
        return items

    def _reach_items(self, reach: Reach | None) -> dict[str, str]:
        """With its CRS, since GDAL keeps these items as they are when it warps a raster."""
        crs = self.job.crs
        code = crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs)
        return {"REACH": str(reach), "REACH_CRS": code} if reach else {}

    def _pictured(self, name: str, bands: Sequence[str]) -> int:
        """How many bands the report shows. Of many properties, only the predictions."""
        if self._by_band(name):
            return MOST_PROPERTIES if name in ("PREDICTION", "MEAN") or len(bands) <= 3 else 0
        return MOST_PANELS.get(name, 6)

    def _ramp(self, name: str) -> Sequence[str]:
        if legend := self._legend_of(name):
            return colours.of_classes(len(legend))
        if self._signed(name):
            return colours.CHANGES
        return (
            colours.PROBABILITIES if name in PROBABILITIES else colours.VARIANCES if name in SPREADS else colours.VALUES
        )

    def _ends(self, name: str, summary: Summary) -> tuple[float, float] | None:
        """Of the colours, where those are not the values' own."""
        if self._signed(name):
            widest = max(abs(summary.lowest), abs(summary.highest))
            return -widest, widest
        return (0.0, 1.0) if name in PROBABILITIES else None

    def _look(self, name: str, subject: str, summary: Summary, band: int) -> Look:
        if legend := self._legend_of(name):
            return Look(subject, styles.paletted(legend.names))
        ends = self._ends(name, summary) or (summary.lowest, summary.highest)
        return Look(subject, styles.continuous(self._ramp(name), *ends, band), self._heading(name, subject))

    def _unit_of(self, name: str, subject: str) -> str:
        """Of an output's values."""
        unit = self.units.get(subject, "")
        if name in IN_SQUARED_UNITS and not self.variance_of_logs:
            return squared_unit(unit)
        return unit if name in IN_UNITS else ""

    def _heading(self, name: str, subject: str) -> str:
        """The subject, with the unit of an output's values."""
        if self._unit_of(name, subject):
            return with_unit(subject, self.units[subject], name in IN_SQUARED_UNITS)
        return split_unit(subject)[0]

    def _listed(self, units: Mapping[str, str]) -> str:
        """As UNITS takes them."""
        if len(units) == 1:
            return "".join(units.values())
        return "; ".join(f"{split_unit(subject)[0]}={unit}" for subject, unit in units.items() if unit)

    def _legend_of(self, name: str) -> Legend | None:
        return self.legend if name in ("CLASSES", "STACK") else None


def check_bands(count: int) -> None:
    if count > MOST_BANDS:
        raise SoilGeostatError(tr("A raster holds {most:,} realisations at most. Ask for fewer.", most=MOST_BANDS))


def write_tiles(writers: Mapping[str, RasterWriter], tiles: Iterable[tuple[Grid, Layers]]) -> None:
    for tile, layers in tiles:
        for name, writer in writers.items():
            writer.write(tile, layers[name.lower()])
