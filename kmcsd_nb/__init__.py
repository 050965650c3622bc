"""Kernel machines for current status and interval-censored data."""

__version__ = "0.1.0"

from .aft import AFT
from .analysis import Analysis, analyse
from .checks import (
    ConstantColumnWarning,
    ConstantStatusWarning,
    ConvergenceError,
    ConvergenceWarning,
    EventAtZeroWarning,
    ExtremeWeightWarning,
    FallingPrevalenceWarning,
    FewSubjectsWarning,
    FitError,
    InspectionGapWarning,
    KMCSDWarning,
    RestrictedMeanWarning,
    SeparationError,
    SeparationWarning,
)
from .cox import SplineCox
from .datasets import fetch, load_censored_news, load_mice, load_news, load_vzv
from .density import GaussianDensity
from .histogram import HistogramDensity
from .kmcsd import KMCSD
from .npmle import NPMLE
from .outcome import current_status, interval_censored
from .report import save_results
from .scenarios import Scenario, censor, scenario
from .layout import Layout
from .survey import Survey, read_survey
from .survival import KernelSurvival
from .validation import compare_models, held_out

__all__ = [
    "AFT",
    "Analysis",
    "ConstantColumnWarning",
    "ConstantStatusWarning",
    "ConvergenceError",
    "ConvergenceWarning",
    "EventAtZeroWarning",
    "ExtremeWeightWarning",
    "FallingPrevalenceWarning",
    "FewSubjectsWarning",
    "FitError",
    "GaussianDensity",
    "HistogramDensity",
    "InspectionGapWarning",
    "KMCSD",
    "KMCSDWarning",
    "KernelSurvival",
    "Layout",
    "NPMLE",
    "RestrictedMeanWarning",
    "Scenario",
    "SeparationError",
    "SeparationWarning",
    "SplineCox",
    "Survey",
    "analyse",
    "censor",
    "compare_models",
    "current_status",
    "fetch",
    "held_out",
    "interval_censored",
    "load_censored_news",
    "load_mice",
    "load_news",
    "load_vzv",
    "read_survey",
    "save_results",
    "scenario",
]
