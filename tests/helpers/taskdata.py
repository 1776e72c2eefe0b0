"""ISOXML tasks as an independent reader, the package isoxml, has them."""

import dataclasses
import re
import zipfile

import numpy as np
from isoxml.converter.np_grid import to_numpy_array
from isoxml.models.base import v3
from isoxml.models.ddi_entities import DDEntity
from isoxml.util.isoxml_io import isoxml_from_path
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.config import ParserConfig

FACETS = {
    "min_inclusive": lambda value, limit: value >= limit,
    "max_inclusive": lambda value, limit: value <= limit,
    "length": lambda value, limit: len(value) == limit,
    "min_length": lambda value, limit: len(value) >= limit,
    "max_length": lambda value, limit: len(value) <= limit,
    "min_occurs": lambda value, limit: len(value) >= limit,
    "pattern": lambda value, limit: re.fullmatch(limit, value),
}


def validate(text):
    """By the package's classes, which are generated from the standard's schema and have its types and its facets."""
    strict = ParserConfig(
        fail_on_unknown_properties=True, fail_on_unknown_attributes=True, fail_on_converter_warnings=True
    )
    ids, references, elements = [], set(), [XmlParser(strict).from_string(text, v3.Iso11783TaskData)]
    while elements:
        element = elements.pop()
        for field in dataclasses.fields(element):
            value = getattr(element, field.name)
            assert value is not None or not field.metadata.get("required"), field.name
            for facet in FACETS.keys() & field.metadata.keys() if value is not None else ():
                assert FACETS[facet](value, field.metadata[facet]), (field.name, facet)
            elements += value if isinstance(value, list) else []
            ids += [value] if field.name == "id" else []
            references |= {value} if field.name.endswith("id_ref") and value else set()
    assert len(set(ids)) == len(ids)
    assert references <= set(ids)


class Task:
    """`rates` are in the unit of the data dictionary, with the first row in the south."""

    def __init__(self, path):
        folder = path.with_suffix("")
        with zipfile.ZipFile(path) as archive:
            archive.extractall(folder)
        self.text = (folder / "TASKDATA/TASKDATA.XML").read_text(encoding="utf-8")
        validate(self.text)
        self.data, files = isoxml_from_path(folder / "TASKDATA")
        (self.task,) = self.data.tasks
        (self.grid,) = self.task.grids
        assert self.grid.filelength == len(files[self.grid.filename])
        self.zones = {zone.code: zone.process_data_variables[0] for zone in self.task.treatment_zones}
        self.entity = DDEntity.from_bytes(self.zones[self.grid.treatment_zone_code].process_data_ddi)
        self.rates = to_numpy_array(files[self.grid.filename], self.grid, [self.entity])[..., 0]

    def at(self, degrees):
        rows = (degrees[:, 1] - float(self.grid.minimum_north_position)) // self.grid.cell_north_size
        columns = (degrees[:, 0] - float(self.grid.minimum_east_position)) // self.grid.cell_east_size
        assert min(rows.min(), columns.min()) >= 0
        return self.rates[rows.astype(np.intp), columns.astype(np.intp)]
