"""What a comparison of methods found."""

from __future__ import annotations

from ...core.comparison.choice import MethodChoice
from ...core.messages import tr
from ..reading.units import read_property_units
from ..reports import openings
from ..reports.comparison import differences_plot, sizes_plot
from ..running.job import Job
from .tables import publish


def write_comparison(job: Job, choice: MethodChoice) -> None:
    """The verdict, OUTPUT, BY_PART and BY_SIZE."""
    job.report.facts[tr("Validation")] = (
        job.source("VALIDATION").sourceName() if job.given("VALIDATION") else tr("{count} folds", count=choice.folds)
    )
    job.headline("BEST", choice.best.name)
    job.headline("REASON", choice.reason)
    job.results["MAP_HELPED"] = choice.map_helped
    text = tr(
        "Errors are prediction minus observation, and RMSE is their root mean square. θ is squared error over "
        "variance: its mean should be near 1, and its median near 0.455. The limits of a difference from the chosen "
        "method lie {margin:.2f} standard errors to either side. It is a tie if they hold 0, and otherwise clear. "
        "Wins are the share of the folds in which a method is best.",
        margin=choice.scores.margin,
    )
    publish(job, "OUTPUT", choice.by_method, text, [differences_plot(choice, job.names)])
    text = tr("By the delineations that each fold found (Boucneau et al. 1998, Table 5).")
    publish(job, "BY_PART", choice.by_part, text)
    text = tr(
        "Errors over random subsets of each size. Wins are the share of the subsets in which a method is best by that "
        "figure (Goovaerts 2011, Figure 8)."
    )
    publish(job, "BY_SIZE", choice.by_size, text, [sizes_plot(choice, job.names)])
    (unit,) = read_property_units(job, [job.text("FIELD")])
    job.report.opening = openings.of_comparison(job.text("FIELD"), choice.by_method, choice.map_helped, unit)
