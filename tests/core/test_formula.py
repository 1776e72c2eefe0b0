"""Formulas give what arithmetic gives, and a slip is pointed at."""

import numpy as np
import pytest

from soilgeostat.core.formula import Formula
from soilgeostat.core.messages import Recorder, SoilGeostatError

a, b = np.array([1.0, 2.0, 4.0]), np.array([3.0, 2.0, 0.5])
VALUES = {"a": a, "b": b, 'Pb "total" (mg/kg)': a + b, "humus_gehält": 2 * a, "map@2": -b, "min": a}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a + b * 2 - 1e1 / .5", a + b * 2 - 20),
        ("a - b - 1", a - b - 1),
        ("a / b / 2", a / b / 2),
        ("2 * (a + B)^2", 2 * (a + b) ** 2),
        ("a^-1 * \N{MINUS SIGN}b", -b / a),
        ("- - a", a),
        ("a > 1 AND b >= 2 or a = 1", [1, 1, 0]),
        ("(a <> 2) + (a != b) + (a == 4) + (a <= b) + (a < b)", [4, 1, 3]),
        ("min(a, b, 1.5) + max(a,b) + min", np.minimum(np.minimum(a, b), 1.5) + np.maximum(a, b) + a),
        ("If(a > b, ln(a), exp(-abs(b))) * sqrt(a)", np.where(a > b, np.log(a), np.exp(-b)) * np.sqrt(a)),
        ('"Pb ""total"" (mg/kg)"\n + Humus_Gehält + map@2', 3 * a),
        ("+".join(["a"] * 900), 900 * a),
        ("1 / (a - 2)", [-1, np.nan, 0.5]),
        ("if(a = 2, 0, 1 / (a - 2))", [-1, 0, 0.5]),
        ("min(ln(a - 2), 9) > 0", [np.nan, np.nan, 1]),
        ("9^9^9^9 * a", [np.nan] * 3),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_it_gives_what_arithmetic_gives(text, expected):
    np.testing.assert_allclose(Formula.parse(text, list(VALUES)).of(VALUES), expected)


def test_powers_that_calculators_read_in_two_ways_get_a_warning():
    for text, expected, warned in (("-a^2", -(a**2), True), ("2^a^2", 2 ** (a**2), True), ("b - a^2", b - a**2, False)):
        log = Recorder()
        np.testing.assert_allclose(Formula.parse(text, list(VALUES), log).of(VALUES), expected)
        assert bool(log.warnings) == warned


@pytest.mark.parametrize(
    ("pointed", "reason"),
    [
        ("a * ►c", "'c' is unknown. Use one of: a, b, \"Pb"),
        ("a * ►", "must come here"),
        ("a ►b", "operator must come"),
        ("a ►** 2", "operator must come"),
        ("2 * ►(a + b", "never closed"),
        ("a + b►)", "never opened"),
        ('a + ►"b', "quote is never closed"),
        ("a * 1►,5", "decimal point"),
        ("max(a, 1►,5)", "decimal point"),
        ("►log(a)", "no function 'log'"),
        ("1 + ►if(a, b)", "takes 3"),
        ("1 < a ►< 3", "two values at a time"),
        ("►__import__('os').system('ls')", "no function"),
        ("a►.real", "operator must come"),
        ("a * ►1e999", "must come here"),
    ],
)
def test_a_slip_is_pointed_at(pointed, reason):
    with pytest.raises(SoilGeostatError) as error:
        Formula.parse(pointed.replace("►", ""), list(VALUES))
    assert f"character {pointed.index('►') + 1}: {pointed}" in str(error.value)
    assert reason in str(error.value)


@pytest.mark.parametrize(
    "text", ["(" * 900 + "a" + ")" * 900, "abs(" * 300 + "a", "a^" * 900 + "a", "a+" * 10**6 + "a"], ids=len
)
def test_a_formula_past_the_limits_is_refused(text):
    with pytest.raises(SoilGeostatError, match="nested over 40|limit is 2,000"):
        Formula.parse(text, ["a"])
