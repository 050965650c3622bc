"""A check on data that have no download: put them in a folder `surveys` beside KMCSD_DATA."""

import os
from pathlib import Path

import numpy as np
import pytest

import kmcsd_nb as km

COSMESIS = Path(os.environ.get("KMCSD_DATA", "absent")).resolve().parent / "surveys" / "breast_cosmesis.csv"


@pytest.mark.skipif(not COSMESIS.exists(), reason="breast_cosmesis.csv is not beside KMCSD_DATA")
@pytest.mark.filterwarnings("ignore::kmcsd_nb.KMCSDWarning")
def test_breast_cosmesis():
    """Finkelstein and Wolfe (1985): retraction came earlier with chemotherapy."""
    survey = km.read_survey(COSMESIS, left="left", right="right", covariates="treatment")
    model = km.KernelSurvival(tau=48).fit(survey.X, survey.y)
    chemo = (survey.X.treatment == "RadChem").to_numpy()
    assert model.mean_difference(survey.X[chemo], survey.X[~chemo]).high < 0
    for group in (chemo, ~chemo):
        mean = model.average_mean(survey.X[group])
        assert mean.low < km.NPMLE(tau=48).fit(None, survey.y[group]).predict(None)[0] < mean.high
    with pytest.raises(ValueError, match="KernelSurvival"):
        km.KMCSD().fit(survey.X, survey.y)
    assert np.isfinite(model.score(survey.X, survey.y))
