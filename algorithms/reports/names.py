"""What dialogs and reports call the choices, ids and fields of the core."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import tr


def family_names() -> dict[str, str]:
    """In the order of the MODEL_TYPE parameter."""
    return {
        "spherical": tr("Spherical"),
        "exponential": tr("Exponential"),
        "gaussian": tr("Gaussian"),
        "circular": tr("Circular"),
        "pentaspherical": tr("Pentaspherical"),
        "matern": tr("Matérn"),
        "linear": tr("Linear"),
        "power": tr("Power"),
        "double_spherical": tr("Double spherical"),
        "nugget": tr("Pure nugget"),
    }


def heading(field: str) -> str:
    """A field of a table, or one of its fixed values, in words."""
    return (_headings() | ids()).get(field, field)


def listing(names: Sequence[str]) -> str:
    return tr("{first} and {last}", first=", ".join(names[:-1]), last=names[-1]) if len(names) > 1 else "".join(names)


def ids() -> dict[str, str]:
    """The names that scripts and tables use, and that mean nothing else in a sentence."""
    yardsticks = {
        "nearest_neighbour": tr("Nearest neighbour"),
        "moving_average": tr("Moving average"),
        "inverse_squared_distance": tr("Inverse squared distance"),
        "smoothing_spline": tr("Smoothing spline"),
    }
    return {
        **yardsticks,
        **{f"{key}_stratified": tr("{method} within classes", method=name) for key, name in yardsticks.items()},
        "global_mean": tr("Plain mean"),
        "lognormalkriging": tr("Ordinary kriging of the logs"),
        "automatickriging": tr("Automatic kriging"),
        "automatickriging_no_map": tr("Automatic kriging without the map"),
        "gradual_similar": tr("Gradual, varying alike"),
        "gradual_different": tr("Gradual, varying differently"),
        "uncertainty_zones": tr("In uncertainty zones"),
        "near_gradual": tr("Near gradual boundaries"),
        "revision_plus_upgrading": tr("Redrawing and sampling"),
        "two_phase_upgrading": tr("Sampling in two phases"),
    }


def _headings() -> dict[str, str]:
    return {
        "accurate": tr("Sharp and well placed"),
        "inaccurate": tr("Sharp but displaced"),
        "revision": tr("Redrawing"),
        "upgrading": tr("Sampling the units"),
        "rest": tr("Elsewhere"),
        "method": tr("Method"),
        "note": tr("Note"),
        "part": tr("Part"),
        "size": tr("Samples"),
        "n": tr("Points"),
        "me": tr("Mean error"),
        "mae": tr("Mean absolute error"),
        "mse": tr("Mean squared error"),
        "rmse": tr("RMSE"),
        "msdr": tr("Mean θ"),
        "rv": tr("Mean θ"),
        "median_theta": tr("Median θ"),
        "coverage": tr("Within limits"),
        "misclassified": tr("On the wrong side"),
        "rmse_diff": tr("RMSE less the chosen"),
        "diff_lower": tr("Its lower limit"),
        "diff_upper": tr("Its upper limit"),
        "wins_mae": tr("Wins by absolute error"),
        "wins_rmse": tr("Wins by RMSE"),
        "wins_rv": tr("Wins by θ"),
        "wins_miscl": tr("Wins by side"),
        "map": tr("Map"),
        "map_a": tr("First map"),
        "map_b": tr("Second map"),
        "measure": tr("Measure"),
        "difference": tr("Difference"),
        "purity": tr("Purity"),
        "level": tr("Level"),
        "name": tr("Name"),
        "mean": tr("Mean"),
        "se": tr("Standard error"),
        "lower": tr("Lower limit"),
        "upper": tr("Upper limit"),
        "spatial_var": tr("Spatial variance"),
        "fraction": tr("Share above the threshold"),
        "strata": tr("Strata"),
        "allocation": tr("Allocation"),
        "relative_precision": tr("Relative precision"),
        "strategy": tr("Strategy"),
        "samples": tr("Samples"),
        "cost": tr("Cost"),
        "point_rmse": tr("RMSE at points"),
        "mean_error": tr("Error of the mean"),
        "spacing": tr("Spacing"),
        "density": tr("Samples per km²"),
        "variance": tr("Variance"),
        "point_variance": tr("Variance at points"),
        "block_variance": tr("Variance of blocks"),
        "block_lower": tr("Lower limit for blocks"),
        "block_upper": tr("Upper limit for blocks"),
        "excess": tr("Excess"),
        "excess_eq14": tr("Excess as published"),
        "distance": tr("Distance"),
        "pairs": tr("Pairs"),
        "gamma": tr("Semivariance"),
        "gamma_var": tr("Its variance"),
        "direction": tr("Direction"),
    }
