import json
import math

import numpy as np
import pytest

from soilgeostat.core.messages import SoilGeostatError
from soilgeostat.core.transforms import Transform
from soilgeostat.core.variograms.storage import SavedVariogram
from soilgeostat.core.variograms.text import format_model, format_models, parse_model, parse_models


@pytest.mark.parametrize(
    ("text", "at_50", "practical_range"),
    [
        ("2 Sph(100)", 2 * (1.5 / 2 - 0.5 / 8), 100),
        ("2 Exp(100)", 2 * (1 - math.exp(-0.5)), 100 * math.log(20)),
        ("2 Gau(100)", 2 * (1 - math.exp(-0.25)), 100 * math.sqrt(math.log(20))),
        ("2 Cir(100)", 2 * (math.sqrt(0.75) / math.pi + 1 / 3), 100),
        ("2 Pen(100)", 2 * (15 / 16 - 5 / 32 + 3 / 256), 100),
        ("2 Mat(100)", 2 * (1 - math.exp(-0.5)), 100 * math.log(20)),
        ("2 Mat(100, kappa=1)", 2 * (1 - 0.5 * 1.656441120003301), 399.85),  # the Bessel function K1(0.5)
        ("2 Mat(100, kappa=2.5)", 2 * (1 - (1 + 0.5 + 0.25 / 3) * math.exp(-0.5)), 591.86),
        ("1 Nug + 2 Lin", 101, math.inf),
        ("2 Lin(0)", 100, math.inf),
        ("2 Pow(1.5)", 2 * 50**1.5, math.inf),
        ("1e+0 nug(0)+2*SPH( 25 )+ .5 Sph(50)", 3.5, 50),
    ],
)
def test_models_follow_their_formulas(text, at_50, practical_range):
    model = parse_model(text)
    assert model.gamma([0, 50]) == pytest.approx([0, at_50], abs=1e-11)
    assert model.practical_range == pytest.approx(practical_range, rel=1e-4)
    assert parse_model(format_model(model)) == model


def test_the_angle_is_that_of_the_longest_range_clockwise_from_north():
    model = parse_model("1 Sph(100, 60, 0.25)")
    assert model.gamma([50], 60) == pytest.approx(model.gamma([12.5], 150))
    assert model.gamma([50], 60) == pytest.approx(0.6875)
    assert format_model(model) == "1 Sph(100, 60, 0.25)"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "partial sill"),
        ("1 Nug +", "partial sill"),
        ("1,3 Nug", "partial sill"),
        ("1 Nug 2 Sph(3)", "partial sill"),
        ("1 Foo(3)", "must be one of"),
        ("1 Sph", "needs its range"),
        ("1 Sph(118,5)", "angle and a ratio"),
        ("1 Sph(-3)", "more than 0"),
        ("1 Sph(1e999)", "more than 0"),
        ("-1 Sph(3)", "0 or more"),
        ("-1 Nug + 2 Nug", "0 or more"),
        ("1 Sph(3, 0, 2)", "ratio"),
        ("1 Sph(3, kappa=1)", "takes"),
        ("1 Pow(2)", "exponent"),
        ("1 Lin(300)", "no range"),
        ("0 Nug", "all 0"),
        ("A: 1 Nug", "model per class"),
    ],
)
def test_bad_text_is_refused_with_the_reason(text, reason):
    with pytest.raises(SoilGeostatError, match=reason):
        parse_model(text)


def test_class_models_keep_any_name():
    models = parse_models("Dunes: 7 Nug + 0.00215 Lin; Polders: 182 Nug + 403 Sph(13620);")
    assert [model.nugget for model in models.values()] == [7, 182]
    odd = dict.fromkeys(['a;b: "c"', "1:50 000", "<é>", "=x"], models["Dunes"])
    assert parse_models(format_models(odd)) == odd
    with pytest.raises(SoilGeostatError, match="already"):
        parse_models("clay: 1 Nug; Clay: 2 Nug")


def test_files_keep_everything_and_refuse_what_they_cannot_read():
    model = parse_model("1 Nug + 9 Mat(900, 45, 0.5, kappa=1.5)")
    saved = SavedVariogram(model, "pH é", Transform(True, 0.1), "feet", model.scaled(np.pi), {"a;b": model})
    assert SavedVariogram.from_json(saved.to_json()) == saved
    assert SavedVariogram.from_json(saved.to_json().encode("utf-8-sig")) == saved
    with pytest.raises(SoilGeostatError, match="newer"):
        SavedVariogram.from_json(json.dumps(json.loads(saved.to_json()) | {"format_version": 2}))
    for broken in (saved.to_json()[:-20], "[]", "{}", b"\xff\x00\x01"):
        with pytest.raises(SoilGeostatError, match="not a whole variogram file"):
            SavedVariogram.from_json(broken)
