"""From labelled samples to weights."""
import math
from collections import defaultdict
from typing import Any

import numpy as np
from sklearn.linear_model import LinearRegression, LogisticRegression

from calibration.sampling import Sample
from calibration.weights import Regression, Texture, WrongChoice

# A symbology's own slopes are held this many times nearer to 0 than those that all share.
SHRINKAGE_OF_OWN_SLOPES = 4
# Wrong choices with worse log odds are never near being believed, so their pass rate does not matter.
MAX_TEMPTING_ODDS = 1
# A symbology that has no weights yet is taken to be this much riskier, in log odds, than the average one.
ODDS_AGAINST_UNKNOWN = 2


def matrix_of(samples: list[Sample]) -> Any:
    return np.array([list(sample.features.values()) for sample in samples])


def logistic(columns: Any, samples: list[Sample]) -> tuple[float, Any]:
    model = LogisticRegression(solver="newton-cholesky").fit(columns, [sample.label for sample in samples])
    return float(model.intercept_[0]), model.coef_[0]


def fit_regression(samples: list[Sample]) -> Regression:
    bias, slopes = logistic(matrix_of(samples), samples)
    return Regression(bias, dict(zip(samples[0].features, slopes)))


def pass_rate_of(regression: Regression, samples: list[Sample]) -> float:
    """By Laplace's rule of succession, so that it is never 0."""
    wrong = [sample for sample in samples
             if sample.label and regression.log_odds(sample.features) < MAX_TEMPTING_ODDS]
    return (sum(sample.passes for sample in wrong) + 1) / (len(wrong) + 2)


def fit_wrong_choices(samples: list[Sample]) -> list[WrongChoice]:
    """One regression for all symbologies, from which each may depart as far as its samples bear out."""
    names, symbologies = list(samples[0].features), sorted({sample.name for sample in samples})
    features = matrix_of(samples)
    means = features.mean(axis=0)
    own = np.hstack([np.ones((len(samples), 1)), (features - means) / SHRINKAGE_OF_OWN_SLOPES])
    blocks = [own * np.array([[sample.name == symbology] for sample in samples]) for symbology in symbologies]
    bias, slopes = logistic(np.hstack([features, *blocks]), samples)
    shared = slopes[:len(names)]
    rows = [WrongChoice("", Regression(bias + ODDS_AGAINST_UNKNOWN, dict(zip(names, shared))), 1)]
    for symbology, block in zip(symbologies, slopes[len(names):].reshape(len(symbologies), -1)):
        departure = block[1:] / SHRINKAGE_OF_OWN_SLOPES
        regression = Regression(bias + block[0] - departure @ means, dict(zip(names, shared + departure)))
        its_samples = [sample for sample in samples if sample.name == symbology]
        rows.append(WrongChoice(symbology, regression, pass_rate_of(regression, its_samples)))
    return rows


def fit_textures(lines: list[Any]) -> list[Texture]:
    """The two laws that calibration.hpp states, each of which is a straight line in the right terms."""
    groups: dict[tuple[str, int], list[Any]] = defaultdict(list)
    for line in lines:
        groups[line["texture"], line["wide_halves"]].append((line["sigma"], line["amplitude"], line["width"]))
    textures = []
    for (symbology, wide_halves), rows in groups.items():
        sigma, amplitude, width = np.array(rows).T
        depth = LinearRegression().fit(np.log(sigma)[:, None], np.log(amplitude))
        # Each width is weighed by its own size, as its error is a share of it.
        breadth = LinearRegression().fit(sigma[:, None] ** 2, width ** 2, sample_weight=sigma ** -4)
        textures.append(Texture(symbology, wide_halves, math.exp(depth.intercept_), -depth.coef_[0],
                                math.sqrt(max(breadth.intercept_, 0)), math.sqrt(breadth.coef_[0])))
    return textures
