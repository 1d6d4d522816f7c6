"""From labelled samples to weights."""
import math
import warnings
from collections import defaultdict
from typing import Any

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LinearRegression, LogisticRegression
from sklearn.neural_network import MLPClassifier

from calibration.sampling import Sample
from calibration.weights import Network, Regression, Texture, Unit, WrongChoice

# A symbology's own slopes are held this many times nearer to 0 than those that all share.
SHRINKAGE_OF_OWN_SLOPES = 8
# Wrong choices with worse log odds are never near being believed, so their pass rate does not matter.
MAX_TEMPTING_ODDS = 1
# A symbology that has no weights yet is taken to be this much riskier, in log odds, than the average one.
ODDS_AGAINST_UNKNOWN = 2
# With less decay of its weights, the network is too sure of itself on held-out samples.
HIDDEN_UNITS = 16
WEIGHT_DECAY = 0.2
EPOCHS = 30
# Each network is too sure of a few odd samples, and each of other ones. More than this many add little.
NETWORKS_FOR_WRONG_CHOICE = 3


def matrix_of(samples: list[Sample]) -> Any:
    return np.array([list(sample.features.values()) for sample in samples])


def logistic(columns: Any, samples: list[Sample]) -> tuple[float, Any]:
    model = LogisticRegression(solver="newton-cholesky")
    model.fit(columns, [sample.label for sample in samples], [sample.weight for sample in samples])
    return float(model.intercept_[0]), model.coef_[0]


def fit_regression(samples: list[Sample]) -> Regression:
    bias, slopes = logistic(matrix_of(samples), samples)
    return Regression(bias, dict(zip(samples[0].features, slopes)))


def pass_rate_of(row: WrongChoice, samples: list[Sample]) -> float:
    """Some errors pass more often than a check's size suggests. The reader takes the greater of the two."""
    wrong = [sample for sample in samples
             if sample.label and sample.weight == 1 and row.log_odds(sample.features) < MAX_TEMPTING_ODDS]
    return sum(sample.passes for sample in wrong) / (len(wrong) + 1)


def fit_hidden_sums(samples: list[Sample], seed: int = 0) -> tuple[Any, Any]:
    """The weights and biases of the first layer of a network, for the features as they are."""
    lots = np.random.default_rng(seed).random(len(samples))
    kept = [sample for sample, lot in zip(samples, lots) if lot < sample.weight]
    features = matrix_of(kept)
    means, deviations = features.mean(axis=0), features.std(axis=0) + 1e-6
    network = MLPClassifier((HIDDEN_UNITS,), activation="tanh", alpha=WEIGHT_DECAY, max_iter=EPOCHS,
                            batch_size=512, learning_rate_init=0.006, random_state=seed)
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        network.fit((features - means) / deviations, [sample.label for sample in kept])
    weights = network.coefs_[0] / deviations[:, None]
    return weights, network.intercepts_[0] - means @ weights


def units_of(names: list[str], hidden_weights: Any, hidden_biases: Any, unit_weights: Any) -> list[Unit]:
    return [Unit(Regression(bias, dict(zip(names, column))), weight)
            for bias, column, weight in zip(hidden_biases, hidden_weights.T, unit_weights)]


def fit_network(samples: list[Sample]) -> Network:
    names, features = list(samples[0].features), matrix_of(samples)
    hidden_weights, hidden_biases = fit_hidden_sums(samples)
    hidden = np.tanh(features @ hidden_weights + hidden_biases)
    bias, slopes = logistic(np.hstack([features, hidden]), samples)
    return Network(Regression(bias, dict(zip(names, slopes))),
                   units_of(names, hidden_weights, hidden_biases, slopes[len(names):]))


def fit_wrong_choices(samples: list[Sample]) -> list[WrongChoice]:
    """One regression on the features and the hidden units for all symbologies, from which each may depart
    as far as its samples bear out. It is the mean of several such fits."""
    names, symbologies = list(samples[0].features), sorted({sample.name for sample in samples})
    features = matrix_of(samples)
    means = features.mean(axis=0)
    own = np.hstack([np.ones((len(samples), 1)), (features - means) / SHRINKAGE_OF_OWN_SLOPES])
    blocks = [own * np.array([[sample.name == symbology] for sample in samples]) for symbology in symbologies]
    units, fits = [], []
    for seed in range(NETWORKS_FOR_WRONG_CHOICE):
        hidden_weights, hidden_biases = fit_hidden_sums(samples, seed)
        hidden = np.tanh(features @ hidden_weights + hidden_biases)
        intercept, slopes = logistic(np.hstack([hidden, features, *blocks]), samples)
        unit_weights = slopes[:HIDDEN_UNITS] / NETWORKS_FOR_WRONG_CHOICE
        units += units_of(names, hidden_weights, hidden_biases, unit_weights)
        fits.append([intercept, *slopes[HIDDEN_UNITS:]])
    (bias,), shared, departures = np.split(np.mean(fits, axis=0), [1, 1 + len(names)])
    rows = [WrongChoice(Regression(bias + ODDS_AGAINST_UNKNOWN, dict(zip(names, shared))), units, "", 0)]
    for symbology, block in zip(symbologies, departures.reshape(len(symbologies), -1)):
        departure = block[1:] / SHRINKAGE_OF_OWN_SLOPES
        regression = Regression(bias + block[0] - departure @ means, dict(zip(names, shared + departure)))
        row = WrongChoice(regression, units, symbology, 0)
        row.pass_rate = pass_rate_of(row, [sample for sample in samples if sample.name == symbology])
        rows.append(row)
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
