"""The kernel, the likelihood and the regression that all methods share, against formulas written out."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

import soilgeostat as sg
from soilgeostat.core.kriging.cholesky import whitener
from soilgeostat.core.kriging.covariance import Covariance
from soilgeostat.core.kriging.kernel import SameClass, SumOfTerms, Term
from soilgeostat.core.kriging.likelihood import Spectrum, restricted_likelihood
from soilgeostat.core.kriging.regression import least_squares
from soilgeostat.core.transforms import NormalScores, PowerTransform, ReflectedLog, Transform

_rng = np.random.default_rng(0)
XY, VALUES, COUNT = _rng.uniform(0, 1000, (30, 2)) + 5e6, _rng.normal(size=(30, 2)), 30
TREND, LEVELS = np.column_stack([np.ones(COUNT), _rng.normal(size=COUNT)]), np.eye(3)[_rng.integers(3, size=COUNT)]
CORRELATIONS = np.exp(-cdist(XY, XY) / 200)
MATRICES = np.array([0.9 * CORRELATIONS + 0.1 * np.eye(COUNT), 0.5 * CORRELATIONS + 2 * np.eye(COUNT)])


def deviance(matrix):
    """Harville's, of each column of VALUES at its best sill."""
    inverse = np.linalg.inv(matrix)
    information = TREND.T @ inverse @ TREND
    precision = inverse - inverse @ TREND @ np.linalg.solve(information, TREND.T @ inverse)
    sills = (VALUES * (precision @ VALUES)).sum(axis=0) / (COUNT - 2)
    return (COUNT - 2) * np.log(sills) + np.linalg.slogdet(matrix)[1] + np.linalg.slogdet(information)[1]


def test_one_matrix_a_stack_and_a_spectrum_have_the_same_likelihood():
    expected, spectrum = list(map(deviance, MATRICES)), Spectrum.of(CORRELATIONS, np.r_[0.9, 0.5], np.r_[0.1, 2])
    np.testing.assert_allclose(restricted_likelihood(MATRICES[0], TREND, VALUES).deviance, expected[0])
    np.testing.assert_allclose(restricted_likelihood(spectrum, TREND, VALUES).deviance, expected)
    stacked = restricted_likelihood(MATRICES, np.array([TREND] * 2), np.array([VALUES] * 2))
    np.testing.assert_allclose(stacked.deviance, expected)


def test_random_effects_are_a_part_of_the_covariance():
    variances = np.array([0, 0.3, 50])
    found = restricted_likelihood(MATRICES[0], TREND, np.hstack([LEVELS, VALUES])).with_random_effects(3, variances)
    np.testing.assert_allclose(found.deviance, [deviance(MATRICES[0] + v * LEVELS @ LEVELS.T) for v in variances])


@pytest.mark.parametrize("variances", [None, np.array([np.inf, 0.2])])
def test_least_squares_solves_the_normal_equations(variances):
    inverse, prior = np.linalg.inv(MATRICES[0]), 0 if variances is None else np.diag(1 / variances)
    covariance = np.linalg.inv(TREND.T @ inverse @ TREND + prior)
    estimator, found = least_squares(whitener(MATRICES[0]), TREND, variances)
    np.testing.assert_allclose(found, covariance)
    np.testing.assert_allclose(estimator, covariance @ TREND.T @ inverse, atol=1e-12)


def test_a_kernel_of_two_dates_with_a_level_each():
    dates = np.arange(COUNT) % 2
    places, same = np.column_stack([XY, dates]), dates[:, None] == dates
    space = Covariance.over(sg.Variogram.parse("1 Exp(200, 90, 0.5)"), XY)
    kernel = SumOfTerms([Term(2.0, (space, SameClass(2, 0.6))), Term(0.5, (SameClass(2),))], 0.1, 1e-6)
    expected = 2 * np.exp(-cdist(XY * (1, 2), XY * (1, 2)) / 200) * np.where(same, 1, 0.6) + 0.5 * same
    np.testing.assert_allclose(kernel.among(places), expected + 0.1 * np.eye(COUNT), rtol=1e-9)
    np.testing.assert_allclose(kernel.averaged(places, places, nugget=False), expected.mean(axis=1), rtol=1e-9)
    np.testing.assert_allclose(kernel.variances(places), 2.6)


POSITIVE = np.exp(VALUES[:, 0])


@pytest.mark.parametrize(
    "transform",
    [Transform(), Transform(True, 0.5), ReflectedLog(shift=50), PowerTransform.suiting(POSITIVE, 0.5, 1.4)],
)
def test_a_transform_goes_back_and_knows_its_slope(transform):
    np.testing.assert_allclose(transform.back(transform.working(POSITIVE)), POSITIVE)
    slopes = (transform.working(POSITIVE + 1e-6) - transform.working(POSITIVE - 1e-6)) / 2e-6
    np.testing.assert_allclose(transform.slope(POSITIVE), slopes, rtol=1e-5)


def test_normal_scores_are_a_transform_too():
    scores = NormalScores.of(POSITIVE)
    assert scores.forward(np.median(POSITIVE)) == pytest.approx(0, abs=1e-12)
    np.testing.assert_allclose(scores.back(scores.working(POSITIVE)), POSITIVE)
