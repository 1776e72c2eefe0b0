"""The translations."""

import ast
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsSettings

from helpers.data import ROOT
from helpers.layers import Feedback
from helpers.trial import Trial, definition
from soilgeostat.algorithms import ALGORITHMS
from soilgeostat.core import messages

LANGUAGES = ["nl", "pt", "es"]


def source(language):
    return ROOT / f"i18n/soilgeostat_{language}.ts"


def texts(language):
    messages = ElementTree.parse(source(language)).iter("message")
    return {one.findtext("source"): one.findtext("translation") for one in messages}


@pytest.fixture
def speak(plugin):
    def restart(locale):
        QgsSettings().setValue("locale/overrideFlag", bool(locale))
        QgsSettings().setValue("locale/userLocale", locale)
        plugin.unload()
        plugin.initProcessing()

    yield restart
    restart("")


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_of_the_source_is_in_the_file(language, tmp_path):
    copy = shutil.copy(source(language), tmp_path)
    subprocess.run([sys.executable, ROOT / "scripts/messages.py", copy], check=True, env=os.environ)
    assert Path(copy).read_bytes() == source(language).read_bytes(), "Run scripts/translate."
    assert "The nugget must be 0 or more." in texts(language)
    assert "Model-translated" in source(language).read_text(encoding="utf-8")


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_dialogs_are_wholly_translated(language, monkeypatch):
    windows = (node for path in ROOT.glob("gui/*.py") for node in ast.walk(ast.parse(path.read_text("utf-8"))))
    asked = {
        node.args[0].value for node in windows if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    }
    monkeypatch.setattr(messages, "_translators", [lambda text: asked.add(text) or text])
    for algorithm in (kind() for kind in ALGORITHMS):
        algorithm.displayName(), algorithm.group(), algorithm.shortHelpString(), algorithm.initAlgorithm()
    assert len(asked) > 600
    assert asked - {text for text, translation in texts(language).items() if translation} == set()


@pytest.mark.parametrize("locale", ["nl_BE", "pt_BR", "es"])
def test_the_compiled_file_is_current_and_keeps_the_placeholders(locale, speak):
    speak(locale)
    for text, translation in texts(locale[:2]).items():
        assert messages.tr(text) == (translation or text)
        assert sorted(re.findall("{.*?}", translation or text)) == sorted(re.findall("{.*?}", text))


def test_the_locale_of_qgis_chooses_the_language(speak):
    speak("nl_BE")
    assert QgsApplication.locale() == "nl_BE"
    algorithm = definition("stratifiedkriging")
    assert (algorithm.displayName(), algorithm.group()) == ("Gestratificeerde kriging", "Bodemkaart en monsters")
    assert algorithm.parameterDefinition("POOLING").options()[1] == "Afzonderlijk"
    assert "Gebruikt variogrammodel" in Trial("ordinarykriging")("REPORT").report()
    feedback = Feedback()
    feedback.cancel()
    with pytest.raises(QgsProcessingException, match="Geannuleerd"):  # a message of the core
        Trial("ordinarykriging")(feedback=feedback)
