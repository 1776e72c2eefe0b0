"""What a band of one of our rasters holds, as its metadata say."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..messages import tr

ESTIMATES = ("prediction", "mean", "median", "stack")
LIMITS = ("lower", "upper")
VARIANCES = ("variance", "bootstrap_variance")
# Up to release 0.4.0, only the descriptions of their bands named the property.
_NAMED_BY_BAND = ("automatickriging", "automaticsimulation", "soilchange")


@dataclass(frozen=True)
class BandMeaning:
    """The `quantity`, such as 'variance', of a soil `property`. Both are empty for a raster that is not ours.

    `level` is the confidence of a limit or the threshold of a chance, and `grade` the code of the map's verdict.
    """

    property: str = ""
    quantity: str = ""
    level: str = ""
    grade: str = ""
    of_change: bool = False

    @classmethod
    def of(cls, raster: Mapping[str, str], band: Mapping[str, str], description: str) -> BandMeaning:
        """From the metadata of the raster and of the band."""
        items = {**raster, **band}
        method, quantity, grade = (items.get(key, "") for key in ("METHOD", "QUANTITY", "VERDICT_CODE"))
        if not quantity or not (method or "PROPERTY" in band):
            return cls(grade=grade)
        earlier = description if method in _NAMED_BY_BAND and quantity != "stack" else raster.get("FIELD", "")
        level = items.get("THRESHOLD" if quantity == "exceedance" else "CONFIDENCE", "")
        return cls(band.get("PROPERTY", earlier), quantity, level, grade, method == "soilchange")

    def is_estimate(self) -> bool:
        return self.quantity in ESTIMATES

    def may_stand_in(self) -> bool:
        """Whether a rule that names the property may be given this instead."""
        return self.quantity in (*LIMITS, "exceedance")

    def name(self) -> str:
        """Such as 'pH', or 'pH_variance'."""
        return self.property if self.is_estimate() or not self.property else f"{self.property}_{self.quantity}"

    def in_words(self) -> str:
        """Such as 'the lower limit of pH'."""
        name = tr("the change in {name}", name=self.property) if self.of_change else self.property
        if self.quantity == "exceedance" and self.level:
            return tr("the chance that {name} is over {level}", name=name, level=self.level)
        texts = {
            "lower": tr("the lower limit of {name}"),
            "upper": tr("the upper limit of {name}"),
            "exceedance": tr("a chance of exceedance of {name}"),
            "stack": tr("one realisation of {name}"),
            **dict.fromkeys(VARIANCES, tr("the variance of {name}")),
        }
        otherwise = "{name}" if self.is_estimate() else tr("the {quantity} of {name}")
        return texts.get(self.quantity, otherwise).format(name=name, quantity=self.quantity)
