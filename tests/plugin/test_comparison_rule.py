"""Which method a comparison chooses and what it says of that, on random tables of errors."""

import re
from collections import Counter

import numpy as np
from scipy import stats

from soilgeostat.algorithms.reports.openings import of_comparison
from soilgeostat.algorithms.reports.page import rounded
from soilgeostat.core.comparison.methods import Setting, methods_for
from soilgeostat.core.comparison.scores import Scores
from soilgeostat.core.comparison.tables import method_rows
from soilgeostat.core.comparison.validation import Comparison, Outcome
from soilgeostat.core.samples import Samples

METHODS = {method.name: method for method in methods_for(Setting(None, soil_map=object()))}
KRIGING = [name for name, method in METHODS.items() if method.fit]
AUTOMATIC = "automatickriging"


def comparison_of(errors):
    """A method whose errors are NaN has failed."""
    count = len(errors["global_mean"])
    outcomes = [
        Outcome(METHODS[name], own, own**2, "It failed." if np.isnan(own).all() else "") for name, own in errors.items()
    ]
    return Comparison(Samples(np.zeros((count, 2)), np.zeros(count), np.zeros(count)), outcomes, np.zeros(count))


def random_tables(count):
    """With leads near the margin, methods that are nearly or wholly alike, and some that failed."""
    rng = np.random.default_rng(0)
    for _ in range(count):
        shared, spread = rng.standard_t(5, rng.choice([5, 30, 200])), rng.choice([0.01, 0.05, 0.3])
        errors = {}
        for name, method in METHODS.items():
            own = rng.choice([0.02, 0.1, 0.4]) * rng.normal(size=len(shared))
            errors[name] = (shared + own) * np.exp(rng.normal(0 if method.fit else spread, spread))
        if rng.random() < 0.3:
            errors["okpd"] = errors["ordinarykriging"] * (1 - 1e-15)
        for name in KRIGING[1:]:
            if rng.random() < (0.4 if name == AUTOMATIC else 0.15):
                errors[name] = np.full(len(shared), np.nan)
        yield errors


def named(pattern, text):
    found = re.search(pattern, text)
    return found[1].split(", ") if found else []


def test_no_sentence_contradicts_the_table():
    seen = Counter()
    for errors in random_tables(250):
        comparison = comparison_of(errors)
        scores = Scores(comparison)
        table, best = method_rows(comparison, scores, scores.best), scores.best.method.name
        reason, (helped, verdict) = scores.why(scores.best), scores.map_verdict()
        rows = {row["method"]: row for row in table if row["n"]}
        ties = [name for name, row in rows.items() if row["diff_lower"] <= 0 <= row["diff_upper"] and name != best]
        better = [name for name, row in rows.items() if row["diff_upper"] < 0]
        worse = [name for name, row in rows.items() if row["diff_lower"] > 0]

        assert named(r"cannot tell it from (.*?)\.", reason) == ties == [n for n in rows if rows[n]["note"] == "tie"]
        assert named(r"without a variance: (.*?)\.", reason) == [name for name in better if name not in KRIGING]
        assert named(r"by the rule: (.*?)\.", reason) == [name for name in better if name in KRIGING]
        assert f"{best} has an RMSE of {rows[best]['rmse']:.4g} " in reason
        lowest = min(row["rmse"] for row in rows.values())
        (leader,) = named(r"The lowest is \S+, by (\w+)", reason) or [best]
        assert rows[leader]["rmse"] <= lowest * (1 + 1e-9)
        assert set(named(r"(\w+) leads it by under", reason)) <= set(ties)
        assert set(named(r"clearly better than (\w+)", reason)) <= set(worse)
        assert ("It is kept" in reason) == (best == AUTOMATIC)
        if AUTOMATIC in rows:
            assert not set(better) & set(KRIGING)
            assert best == AUTOMATIC or AUTOMATIC in worse

        without = {name for name in rows if name in KRIGING and not METHODS[name].uses_map}
        better_with = [name for name in better if METHODS[name].uses_map]
        assert helped == (without <= set(worse)) == ("map helped" in verdict)
        assert "did not help" not in verdict or not better_with
        assert set(named(r"(\w+) uses it", verdict)) <= set(better_with)
        assert set(named(r"(\w+), without it, is not", verdict)) <= without - set(worse)

        made, good, advice = of_comparison("z", table, helped, "")
        assert f"{best} was chosen" in made
        assert f"is {rounded(rows[best]['rmse'])}, against {rounded(rows['global_mean']['rmse'])} " in good
        assert ("is a clear gain" in advice) == ("global_mean" in worse)
        assert helped or "helped" not in advice
        seen.update(phrase for phrase in PHRASES if phrase in " ".join([reason, verdict, advice]))
    assert set(seen) == set(PHRASES)


PHRASES = (
    *("It is kept", "It is chosen", "simpler method", "without a variance", "by the rule", "The lowest is"),
    *("map helped:", "may help", "is not clearly worse", "no method with it", "no clear gain", "is a clear gain"),
)


def test_the_limits_of_a_difference_are_those_of_a_paired_t_test_with_bonferronis_bound():
    for errors in random_tables(40):
        scores = Scores(comparison_of(errors))
        ran = {one.method.name: one for one in scores.ranked if one.method.fit}
        for name in set(ran) - {AUTOMATIC} if AUTOMATIC in ran else ():
            test = stats.ttest_rel(errors[name] ** 2, errors[AUTOMATIC] ** 2)
            clear = test.statistic < 0 and test.pvalue / 2 < 0.05 / (len(ran) - 1)
            assert scores.beats(ran[name], ran[AUTOMATIC]) == clear


def test_luck_seldom_unseats_automatic_kriging_and_the_confidence_level_has_no_say():
    rng, unseated = np.random.default_rng(0), 0
    for _ in range(300):
        shared = rng.normal(size=100)
        comparison = comparison_of({name: shared + rng.normal(0, 0.3, 100) for name in ["global_mean", *KRIGING]})
        best = Scores(comparison).best
        assert Scores(comparison, 0.5).best is best
        unseated += best.method.name != AUTOMATIC
    assert unseated <= stats.binom.ppf(0.99, 300, 0.05)


def test_without_automatic_kriging_the_simplest_within_a_standard_error_is_chosen():
    def lead(first, second):
        """In standard errors."""
        return (
            0
            if np.allclose(errors[first], errors[second])
            else stats.ttest_rel(errors[second] ** 2, errors[first] ** 2)[0]
        )

    def lowest(names):
        return min(names, key=lambda name: np.mean(errors[name] ** 2))

    for errors in random_tables(150):
        del errors[AUTOMATIC]
        ran = [name for name in KRIGING[:-1] if np.isfinite(errors[name]).all()]
        mapped, plain = ([name for name in ran if METHODS[name].uses_map == uses] for uses in (True, False))
        side = mapped if mapped and lead(lowest(mapped), lowest(plain)) > 2 else plain
        expected = next(name for name in side if lead(lowest(side), name) <= 1)
        assert Scores(comparison_of(errors)).best.method.name == expected
