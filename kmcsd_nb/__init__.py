"""Kernel machines for current status and interval-censored data."""

__version__ = "0.1.0"

from .checks import (
    ConstantColumnWarning,
    ConstantStatusWarning,
    ExtremeWeightWarning,
    InspectionGapWarning,
    KMCSDWarning,
    RestrictedMeanWarning,
)
from .density import GaussianDensity
from .histogram import HistogramDensity
from .kmcsd import KMCSD
from .outcome import current_status, interval_censored

__all__ = [
    "ConstantColumnWarning",
    "ConstantStatusWarning",
    "ExtremeWeightWarning",
    "GaussianDensity",
    "HistogramDensity",
    "InspectionGapWarning",
    "KMCSD",
    "KMCSDWarning",
    "RestrictedMeanWarning",
    "current_status",
    "interval_censored",
]
