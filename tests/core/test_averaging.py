"""Kriging averaged over models, against dense solutions and known truths."""

import json

import numpy as np
import pytest
from scipy import integrate, stats
from scipy.spatial.distance import cdist
from shapely.geometry import box

import soilgeostat as sg
from helpers.data import dense_kriging, gaussian_field
from soilgeostat.core.averaging import chain as chains
from soilgeostat.core.averaging import family, fitting
from soilgeostat.core.averaging.data import PropertySamples
from soilgeostat.core.averaging.draws import ModelDraws
from soilgeostat.core.averaging.fitting import fit_posterior
from soilgeostat.core.averaging.kriging import ModelKriging
from soilgeostat.core.averaging.likelihood import BlockLikelihood, blocks_of
from soilgeostat.core.averaging.model import Model
from soilgeostat.core.averaging.places import Covariates, Places, Scaling
from soilgeostat.core.averaging.solvers import solver_of_sets
from soilgeostat.core.averaging.stored import restored, stored
from soilgeostat.core.classes.prior import RasterLookup
from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging.neighbours import Neighbourhood, NeighbourSearch
from soilgeostat.core.prediction import Estimate
from soilgeostat.core.samples import Samples
from soilgeostat.core.simulation.completion import LinkedProperty
from soilgeostat.core.simulation.joint import JointSimulator
from soilgeostat.core.surveys.valuerange import closed
from soilgeostat.core.transforms import PowerTransform

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
COUNT = 38  # so few that the local solver's landmarks are all the samples
_rng = np.random.default_rng(0)
PLACES = Places(
    _rng.uniform(0, 1000, (COUNT + 20, 2)), _rng.normal(size=(COUNT + 20, 2)), _rng.integers(3, size=(COUNT + 20, 1))
)
PLACES.codes[-1] = 3  # a class without samples
KNOWN, TARGETS = PLACES[:COUNT], PLACES[COUNT:]
DATA = PropertySamples.exact(Samples(KNOWN.xy, _rng.gamma(5, size=COUNT), _rng.uniform(0, 0.3, COUNT)), KNOWN)
SCALING = Scaling(KNOWN, list("abc"))
MODEL = Model(
    PowerTransform(),
    sg.Variogram.parse("0.4 Nug + 1 Exp(200, 30, 0.5) + 2 Mat(150, 30, 0.5, kappa=1.5)"),
    *map(np.array, ([0.7], [0.6], [0.3, 0.1], [0.8, 0.2])),
    curve=0.9,
    local=0.25,
)


def written_out(first, second):
    """The covariances of MODEL, for covariates that are standardised and level off beyond the samples' range."""
    sine, cosine, seen = np.sin(np.pi / 6), np.cos(np.pi / 6), KNOWN.numbers
    h = cdist(*(one.xy @ [[sine, 2 * cosine], [cosine, -2 * sine]] for one in (first, second)))

    def scaled(numbers):
        within = numbers.clip(seen.min(0), seen.max(0))
        return (within - seen.mean(0)) / seen.std(0) + np.tanh((numbers - within) / seen.std(0))

    a, b = scaled(first.numbers), scaled(second.numbers)
    spatial, same = np.exp(-h / 200) + 2 * (1 + h / 150) * np.exp(-h / 150), first.codes == second.codes.T
    g = cdist(a * [0.8, 0.2], b * [0.8, 0.2])
    curve = 0.9 * (1 + g) * np.exp(-g) * (0.75 + 0.25 * spatial / 3)
    return 0.4 * (h == 0) + spatial * (0.4 + 0.6 * same) + 0.7 * same + a * [0.3, 0.1] @ b.T + curve


def solver(model=MODEL, neighbours=0):
    search = NeighbourSearch(KNOWN.xy, Neighbourhood(neighbours, 1e9 if neighbours else None))
    return ModelKriging(DATA, ModelDraws.of_one(model), SCALING, np.arange(COUNT), search).solver


AMONG = written_out(KNOWN, KNOWN) + np.diag(DATA.samples.errors)
WORKING = DATA.samples.values - 1


def test_one_model_equals_the_dense_solution():
    prior = written_out(TARGETS, TARGETS).diagonal()
    mean, variance, _, _ = dense_kriging(AMONG, written_out(KNOWN, TARGETS), prior, WORKING)
    found = solver().at(TARGETS)
    np.testing.assert_allclose([found.mean, found.variance], [mean, variance], rtol=1e-9)


def test_an_area_and_a_held_out_sample_equal_the_dense_solution():
    weights = np.full(20, 1 / 20)
    within = weights @ (written_out(TARGETS, TARGETS) - 0.4 * np.eye(20)) @ weights
    expected = dense_kriging(AMONG, written_out(KNOWN, TARGETS) @ weights[:, None], within, WORKING)[:2]
    found = solver().over(TARGETS, weights)
    np.testing.assert_allclose([found.mean, found.variance], expected, rtol=1e-9)
    rest = np.flatnonzero(cdist(KNOWN.xy[:1], KNOWN.xy)[0] > 250)
    prior = written_out(KNOWN[:1], KNOWN[:1])[0]
    expected = dense_kriging(AMONG[np.ix_(rest, rest)], AMONG[rest, :1], prior, WORKING[rest])[:2]
    found = solver().held_out(KNOWN[:1], np.array([250.0]))
    np.testing.assert_allclose([found.mean, found.variance], expected, rtol=1e-7)


def test_a_trend_and_local_residuals_are_the_same_model():
    exact, local = solver().at(TARGETS), solver(neighbours=COUNT).at(TARGETS)
    np.testing.assert_allclose(local.mean, exact.mean, rtol=1e-5)
    np.testing.assert_allclose(local.variance, exact.variance, rtol=0.03)  # the curve between the landmarks is left out
    weights = np.full(20, 1 / 20)
    exact, local = solver().over(TARGETS, weights), solver(neighbours=COUNT).over(TARGETS, weights)
    np.testing.assert_allclose([local.mean, local.variance], [exact.mean, exact.variance], rtol=0.03)


def test_the_likelihood_is_the_restricted_one_with_the_jacobian():
    values, transforms = (
        DATA.samples.values,
        PowerTransform.candidates(Samples(KNOWN.xy, DATA.samples.values, np.zeros(COUNT))),
    )
    likelihood, inverse = BlockLikelihood(DATA, SCALING, transforms, 1), np.linalg.inv(written_out(KNOWN, KNOWN))
    precision = inverse - np.outer(inverse.sum(0), inverse.sum(0)) / inverse.sum()
    for transform, found in zip(transforms, likelihood.of(MODEL).likelihoods):
        working, slopes = (
            transform.working(values),
            (transform.working(values + 1e-6) - transform.working(values - 1e-6)) / 2e-6,
        )
        expected = np.linalg.slogdet(inverse)[1] / 2 - np.log(inverse.sum()) / 2
        expected += (COUNT - 1) * (np.log(slopes).mean() - np.log(working @ precision @ working / (COUNT - 1)) / 2)
        assert found == pytest.approx(expected, abs=1e-5)


@pytest.mark.slow
def test_the_chain_draws_models_in_proportion_to_their_likelihood():
    """Against importance sampling."""
    rng, xy = np.random.default_rng(1), KNOWN.xy
    places = Places.bare(xy)
    chain = chains.Chain(
        PropertySamples.exact(Samples(xy, np.sin(xy[:, 0] / 250) + rng.normal(0, 0.2, COUNT), np.zeros(COUNT)), places),
        Scaling(places, []),
        1,
        {},
    )
    count, rest = family.LINES, np.zeros(chain.family.size - family.LINES)  # only covariates would use the rest
    expected, spread = np.zeros(count), np.eye(count)
    for _ in range(4):  # each round draws about the posterior that the one before found
        proposal = stats.multivariate_normal(expected, spread)
        scores = proposal.rvs(3000, random_state=rng)
        models = (chain.family.model(np.append(one, rest), chain.transforms[0]) for one in scores)
        logs = np.array([chain.likelihood.of(one).likelihoods for one in models])
        weights = np.exp(chains.TEMPERING * (logs - logs.max())).sum(axis=1)
        weights *= np.exp(-(scores**2).sum(axis=1) / 2 - proposal.logpdf(scores))
        expected = np.average(scores, axis=0, weights=weights)
        spread = np.cov(scores.T, aweights=weights) + 0.2 * np.eye(count)
    assert weights.sum() ** 2 / (weights**2).sum() > 300
    drawn = [chain.scores for number in range(3000) if chain.sweep(number < 20)]
    watched = [family.RANGE, family.NUGGET, family.SMOOTH, family.SPATIAL]
    assert np.abs(expected[watched]).max() > 0.4
    np.testing.assert_allclose(np.mean(drawn, axis=0)[watched], expected[watched], atol=0.12)


@pytest.mark.parametrize(("power", "tails"), [(0, 1), (0.37, 2), (1, 1), (1, 0.75), (2, 1)])
def test_a_power_goes_back_and_gives_the_moments(power, tails):
    transform, values = PowerTransform(False, 0.5, power, 20.0, 0.05, tails, -0.3, 0.2), np.array([0, 0.2, 3, 19.5, 60])
    np.testing.assert_allclose(transform.back(transform.working(values)), values, atol=1e-12)
    mean, sd = transform.forward(12.0), 0.1
    first, second = (
        integrate.quad(
            lambda y, k=k: transform.back(np.array(y)) ** k * stats.norm.pdf(y, mean, sd), mean - 1, mean + 1
        )[0]
        for k in (1, 2)
    )
    estimate = Estimate(*np.array([[mean], [sd**2], [0.0]]))
    assert transform.prediction(estimate.widened(1.0)) == pytest.approx(first, rel=5e-3)
    assert transform.variance(estimate) == pytest.approx(second - first**2, rel=0.05)


def test_sets_of_values_in_single_precision_equal_the_dense_solution():
    sets, places = np.random.default_rng(0).normal(size=(COUNT, 3)), TARGETS + KNOWN[:3]
    among, between = written_out(KNOWN, KNOWN), written_out(KNOWN, places)
    expected = [dense_kriging(among, between, written_out(places, places).diagonal(), own)[0] for own in sets.T]
    np.testing.assert_allclose(solver_of_sets(MODEL, SCALING, KNOWN, sets).sets_at(places), expected, atol=1e-5)


@pytest.mark.slow
def test_reweighing_the_draws_holds_a_sample_out_as_a_new_fit_does(monkeypatch):
    """Against long chains without each sample. Few samples and useless covariates give each much influence."""
    monkeypatch.setattr("soilgeostat.core.averaging.fitting.IN_FULL", chains.Effort((200, 200), 1))
    monkeypatch.setattr("soilgeostat.core.averaging.draws.MOST_REWEIGHED", 200)
    monkeypatch.setattr(PowerTransform, "candidates", lambda samples: [PowerTransform()])
    monkeypatch.setattr("soilgeostat.core.averaging.fitting.stays_skewed", lambda chain: False)
    count, covariates = 14, Covariates(number_fields="ab", class_fields="c")
    places = KNOWN[:count]
    data = PropertySamples.exact(Samples(places.xy, DATA.samples.values[:count], np.zeros(count)), places)
    whole, radii = fit_posterior(data, covariates), np.full(count, 1e-6)
    reweighed, flattered = whole.held_out(places.xy, radii).mean, whole.kriging.solver.held_out(places, radii).mean
    refitted = []
    for row in range(count):
        rest = data[np.delete(np.arange(count), row)]
        refitted.append(
            fitting.find_posterior(rest, whole.scaling, covariates, fitting.IN_FULL).predict(places[[row]]).mean[0]
        )
    assert np.std(reweighed - refitted) < 0.6 * np.std(flattered - refitted)
    errors = [np.std(one - (data.samples.values - 1)) for one in (flattered, reweighed, refitted)]
    assert errors[0] < errors[1] == pytest.approx(errors[2], rel=0.03)


def test_a_stored_posterior_predicts_holds_out_and_draws_the_same():
    halves = RasterLookup(Grid(0, 1000, 500, 2, 2), np.tile([0, 1], (2, 1)))
    covariates = Covariates(classes=[halves], class_names=["map"], soil_map=True)
    places = covariates.at(KNOWN.xy)
    values = np.maximum(DATA.samples.values + 2 * places.codes[:, 0] - 4.5, 0)
    fitted = fit_posterior(PropertySamples.exact(Samples(KNOWN.xy, values, np.zeros(COUNT)), places), covariates)
    fitted.inflation = 1.2
    again = restored(json.loads(json.dumps(stored(fitted))), covariates)
    assert again.floor == 0
    assert any(one.model.blurs for one in again.draws.likely)

    def results(posterior):
        found, held = posterior.at_points(TARGETS.xy), posterior.held_out(KNOWN.xy[:20], np.full(20, 1e-6))
        simulator = JointSimulator([LinkedProperty(posterior)], 20, 0)
        drawn = simulator.in_areas(covariates.at(TARGETS.xy), np.zeros(20, int))[0][0]
        return [found.mean, found.variance, held.mean, held.variance, *drawn]

    np.testing.assert_array_equal(results(again), results(fitted))
    with pytest.raises(ValueError, match="map"):
        restored(stored(fitted), Covariates())


def test_the_blocks_of_a_large_survey_hold_near_and_far_pairs():
    xy = np.random.default_rng(0).uniform(0, 1000, (100_000, 2))
    blocks = blocks_of(xy, 7)
    distances = np.concatenate([cdist(xy[block], xy[block])[np.triu_indices(len(block), 1)] for block in blocks])
    assert len(np.unique(blocks)) == blocks.size < 1000
    assert np.histogram(distances, [0, 4, 15, 60, 250, 1000])[0].min() > 100


def test_parts_are_closed_within_their_range():
    parts, variances = np.array([[1.0, 50], [60, 30], [50, 10]]), np.array([[9.0, 1], [1, 1], [1, 3]])
    np.testing.assert_allclose(
        closed(parts, variances, 100, np.zeros((3, 1)), np.full((3, 1), 100)), [[0, 52], [55, 32], [45, 16]]
    )


def rmse(found, truth):
    return np.sqrt(np.mean((found.prediction - truth) ** 2))


@pytest.mark.parametrize("useful", [0, 1])
@pytest.mark.slow
def test_twenty_covariates_of_pure_noise_do_little_harm(useful):
    ratios = []
    for seed, count in enumerate((40, 60, 80, 100, 60, 40)):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (count + 400, 2))
        sensor, rest = gaussian_field(xy, rng, 0.15, 1, 200, 2).T
        values, noisy = (
            np.exp(0.3 * (useful * sensor + rest)),
            np.column_stack([sensor, rng.normal(size=(len(xy), 20))]),
        )
        errors = []
        for table in (noisy[:, :1] if useful else None, noisy[:, 1 - useful :]):
            known, asked = (None, None) if table is None else (table[:count], table[count:])
            fitted = sg.krige_automatically(xy[:count], values[:count], covariates=known)
            errors.append(rmse(fitted.at(xy[count:], covariates=asked), values[count:]))
        ratios.append(errors[1] / errors[0])
        assert fitted.summary[0]["helped"].split(", ")[0] == "1" or not useful
    print(f"RMSE with noise over that without: {np.mean(ratios):.3f}")
    assert np.mean(ratios) < 1.03


@pytest.mark.slow
def test_repeated_constant_and_very_many_covariates_do_no_harm():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (315, 2))
    sensor, rest = gaussian_field(xy, rng, 0.1, 1, 200, 2).T
    values = 20 + 2 * sensor + rest

    def mapped(*columns):
        table = np.column_stack(columns)
        return sg.krige_automatically(xy[:15], values[:15], covariates=table[:15]).at(xy[15:], covariates=table[15:])

    with pytest.warns(sg.SoilGeostatWarning) as caught:
        repeated = mapped(sensor, 3 - 2 * sensor, 0 * sensor, np.where(np.arange(315) % 4, np.nan, rest))
    for reason in ("'2' is not used: it repeats", "'3' is not used: it is the same", "'4' is not used: most samples"):
        assert any(reason in str(warning.message) for warning in caught)
    np.testing.assert_array_equal(repeated.prediction, mapped(sensor).prediction)
    spectrum = mapped(sensor[:, None] * rng.uniform(size=200) + rng.normal(size=(315, 200)))
    assert rmse(spectrum, values[15:]) < rmse(sg.krige_automatically(xy[:15], values[:15]).at(xy[15:]), values[15:])


@pytest.mark.slow
def test_censored_values_beat_dropping_them_and_putting_in_the_limit():
    errors, held = [], []
    for seed in range(4):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (500, 2))
        truth = np.exp(0.6 * gaussian_field(xy, rng, 0.1, 1, 200))
        values, limit = truth[:100], np.quantile(truth, 0.45)
        exact, upper = np.where(values < limit, np.nan, values), np.where(values < limit, limit, np.nan)
        given = [(exact, upper), (exact, None), (np.maximum(values, limit), None), (values, None)]
        found = [sg.krige_automatically(xy[:100], one, upper=top).at(xy[100:]) for one, top in given]
        errors.append([rmse(one, truth[100:]) for one in found])
        held.append(np.mean((found[0].lower <= truth[100:]) & (truth[100:] <= found[0].upper)))
    censored, dropped, at_the_limit, whole = np.mean(errors, axis=0)
    print(f"RMSE: {censored:.3f}, dropped {dropped:.3f}, the limit put in {at_the_limit:.3f}, all known {whole:.3f}")
    assert censored < min(dropped, at_the_limit, 1.05 * whole)
    assert 0.85 < np.mean(held) < 0.95


@pytest.mark.slow
def test_known_errors_are_filtered_out():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (550, 2))
    truth, errors = 20 + gaussian_field(xy, rng, 0.05, 1, 250), np.where(np.arange(150) % 2, 3.0, 0.01)
    values = truth[:150] + rng.normal(size=150) * np.sqrt(errors)
    told, untold = (sg.krige_automatically(xy[:150], values, errors=given).at(xy[150:]) for given in (errors, None))
    best = sg.krige(xy[:150], values, errors=errors, variogram="0.05 Nug + 1 Exp(250)").at(xy[150:])
    assert rmse(told, truth[150:]) < 1.03 * rmse(best, truth[150:]) < rmse(untold, truth[150:])
    assert 0.7 < rmse(told, truth[150:]) ** 2 / told.variance.mean() < 1.4


@pytest.mark.parametrize("count", [120, 1500])
@pytest.mark.slow
def test_a_polygon_is_the_mean_of_its_cells_and_missing_covariates_widen_the_limits(count):
    rng = np.random.default_rng(count)

    def sensor(xy):
        return np.where(xy[:, 1] > 900, np.nan, np.sin(xy[:, 0] / 17) * np.cos(xy[:, 1] / 23))

    xy = rng.uniform(0, 1000, (count, 2))
    values = np.exp(0.8 * np.nan_to_num(sensor(xy)) + 0.4 * gaussian_field(xy, rng, 0.1, 1, 300))
    fitted = sg.krige_automatically(xy, values, covariates=sensor)
    cells, area = fitted.grid(10, extent=(0, 0, 1000, 1000)), fitted.at([box(200, 300, 500, 600)])
    assert area.prediction[0] == pytest.approx(cells.prediction[40:70, 20:50].mean(), rel=2e-3)
    assert area.lower[0] < area.prediction[0] < area.upper[0]
    assert area.variance[0] < cells.variance[40:70, 20:50].mean() / 3
    widths = np.log(cells.upper / cells.lower)
    assert widths[:10].mean() > 1.3 * widths[10:].mean()


@pytest.mark.slow
def test_a_large_survey_has_no_seams():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (20_000, 2))

    def truth(xy):
        return 20 + 3 * np.sin(xy[:, 0] / 90) * np.cos(xy[:, 1] / 70)

    found = sg.krige_automatically(xy, truth(xy) + rng.normal(0, 0.3, len(xy))).grid(3, extent=(0, 0, 900, 900))
    rows, columns = np.indices((300, 300)).reshape(2, -1)
    errors = found.prediction - truth(np.column_stack([columns + 0.5, 299.5 - rows]) * 3).reshape(300, 300)
    assert errors.std() < 0.09
    for axis in (0, 1):  # no line of cells, such as a tile's edge, has larger steps than the others
        steps = np.abs(np.diff(errors, axis=axis)).mean(axis=1 - axis)[5:-5]
        assert steps.max() < 1.35 * np.median(steps)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"total": 100}, "two or more fields"),
        ({"values": np.ones((COUNT, 2)) + KNOWN.numbers, "total": 100}, "mostly sum to"),
        ({"values": {}}, "has no columns"),
        ({"covariates": np.ones(3)}, "'covariates' has the shape"),
        ({"errors": np.ones((COUNT, 2))}, "'errors' has the shape"),
        ({"values": np.ones(COUNT)}, "All values are equal"),
    ],
)
def test_bad_arguments_are_named(options, message):
    with pytest.raises(sg.SoilGeostatError, match=message):
        sg.krige_automatically(KNOWN.xy, **{"values": DATA.samples.values} | options)
