"""What every report and every loaded result has in common. With $REPORT_COPIES, the reports are kept in that folder."""

import html
import os
import re
import shutil

import pytest
from qgis.core import QgsProcessingParameterDefinition, QgsProject

from helpers.layers import load_into_project
from helpers.trial import RESULTS, Trial, definition
from soilgeostat.algorithms.reports.page import MOST_COLUMNS

WITHOUT = {"importsamples", "cleanreadings", "probabilitysample", "pairsample"}
IDS = r"\b(?<!\()(aapkriging|ordinarykriging|okpd|probabilitysample|estimatemeans|[a-z]+_[a-z_]+)\b"


@pytest.mark.parametrize("algorithm", sorted(set(RESULTS) - WITHOUT))
def test_a_report_opens_in_plain_words_and_fits_a_page(algorithm):
    outcome = Trial(algorithm, mapped=True, name="clay")("REPORT", "PREDICTION", AUTOMATIC=True)
    if "REPORT_COPIES" in os.environ:
        shutil.copy(outcome["REPORT"], f"{os.environ['REPORT_COPIES']}/{algorithm}.html")
    page = re.sub(r"<style>.*</style>|<img .*?>", "", outcome.report(), flags=re.DOTALL)
    (opening,) = re.findall(r'</h1>\s*<p class="opening">(.*?)</p>', page)
    assert len(re.findall(r"\.(?: |$)", opening)) in (2, 3), opening
    assert max((row.count("</th>") for row in re.findall("<thead>.*?</thead>", page)), default=0) <= MOST_COLUMNS
    words = html.unescape(re.sub("<pre>.*?</pre>|<.*?>", " ", page))
    assert re.findall(IDS, words) == []
    assert re.findall(r"(?=[\d.]*\.\d)[1-9](?:\.?\d){4,}", words) == []
    if outcome.get("MODEL"):
        assert page.count(html.escape(outcome["MODEL"])) == 1
    assert "could not be drawn" not in outcome.warnings


@pytest.mark.parametrize(
    ("algorithm", "data"), [("atpkriging", "the values of 4 polygons"), ("aapkriging", "90 samples")]
)
def test_the_opening_names_the_data_that_were_kriged(algorithm, data):
    assert f"was mapped from {data}. In cross-validation" in Trial(algorithm, mapped=True)("REPORT").report()


def test_only_the_plain_layer_makers_have_no_report():
    assert {name for name in RESULTS if not definition(name).parameterDefinition("REPORT")} == WITHOUT


@pytest.mark.parametrize(
    ("algorithm", "outputs"),
    [
        ("ordinarykriging", ["PREDICTION", "VARIANCE", "UPPER", "CROSS_VALIDATION"]),
        ("bmeclasses", ["CLASSES", "PROBABILITIES", "ENTROPY"]),
        ("managementzones", ["OUTPUT", "CLASSES"]),
        ("delineations", ["OUTPUT", "UNCERTAINTY_ZONES"]),
    ],
)
def test_the_main_result_lies_on_top_and_is_the_one_visible(algorithm, outputs):
    nodes = load_into_project(algorithm, outputs[::-1], **Trial(algorithm).parameters()).children()
    titles = [definition(algorithm).parameterDefinition(name).description() for name in outputs]
    assert [node.name().rpartition(": ")[2] for node in nodes] == titles
    assert [node.isVisible() for node in nodes] == [True] + [False] * (len(outputs) - 1)
    assert len(QgsProject.instance().mapLayers()) == len(outputs)
    QgsProject.instance().clear()


@pytest.mark.parametrize("algorithm", RESULTS)
def test_the_front_page_has_the_mask_and_few_outputs(algorithm):
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    front = [one for one in definition(algorithm).parameterDefinitions() if not one.flags() & advanced]
    for name in filter(definition(algorithm).parameterDefinition, ("MASK", "THRESHOLD")):
        assert name in [one.name() for one in front]
    assert len([one for one in front if one.isDestination() and not one.createByDefault()]) <= 1
    assert algorithm in definition(algorithm).helpUrl()
