"""The pages of the manual, and the reference page as the algorithms give it."""

import itertools

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from soilgeostat.algorithms import ALGORITHMS

from .data import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *ROOT.glob("examples/*.md"), *ROOT.glob("i18n/*.md")]
REFERENCE = ROOT / "docs/reference.md"
FLAG = QgsProcessingParameterDefinition.Flag
KINDS = {
    "source": "vector layer",
    "multilayer": "rasters",
    "enum": "choice",
    "boolean": "yes or no",
    "string": "text",
    "crs": "CRS",
    "sink": "layer out",
    "rasterDestination": "raster out",
    "fileDestination": "file out",
}
HEAD = """# Parameter reference

`scripts/describe` writes this page from the algorithms. Ids take the prefix `soilgeostat:`. **Bold** parameters must be
filled in, and those in *italics* are under *Advanced Parameters* or *More outputs* in the dialog.
A choice is given by its number.
"""


def reference():
    registry = QgsApplication.processingRegistry()
    algorithms = [registry.algorithmById(f"soilgeostat:{one.ID}") for one in ALGORITHMS]
    lines = [HEAD]
    for group, members in itertools.groupby(algorithms, lambda algorithm: algorithm.group()):
        lines.append(f"## {group}\n")
        for algorithm in members:
            lines += [f"### {algorithm.name()}\n", f"**{algorithm.displayName()}.** {algorithm.shortHelpString()}\n"]
            lines += ["| Name | Kind | Meaning |", "|---|---|---|", *map(_row, algorithm.parameterDefinitions())]
            values = [one for one in algorithm.outputDefinitions() if not algorithm.parameterDefinition(one.name())]
            lines += [*(f"| `{one.name()}` | value out | {one.description()}. |" for one in values), ""]
    return "\n".join(lines)


def _row(parameter):
    default, text = parameter.defaultValue(), f"{parameter.description()}. {parameter.help()}"
    has_default = isinstance(default, (bool, int, float))
    if parameter.type() == "enum":
        text += " " + "; ".join(f"{number} {option}" for number, option in enumerate(parameter.options())) + "."
    elif has_default:
        text += f" Default: {('no', 'yes')[default] if isinstance(default, bool) else format(default, 'g')}."
    required = not (has_default or parameter.flags() & FLAG.FlagOptional)
    mark = "**" if required else "*" if parameter.flags() & FLAG.FlagAdvanced else ""
    return f"| {mark}`{parameter.name()}`{mark} | {KINDS.get(parameter.type(), parameter.type())} | {text} |"
