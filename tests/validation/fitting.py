"""Maximum likelihood for the joint estimate's numbers: water-filled rock, and the calibration of its odds."""

from dataclasses import asdict, fields, replace
from multiprocessing import get_context

import numpy as np
import scipy

from hydrate_core.assessment.joint.parameters import Calibration, Fitted
from hydrate_core.assessment.joint.water_filled import wet_model

BLOCK = 25  # cells, whose scores are nearly independent of the next block's
STEPS = (0.25, 0.5, 1, 1.6, 2.5, 4)
TO_FREE = {"positive": np.log, "fraction": scipy.special.logit, "any": float}
FROM_FREE = {"positive": np.exp, "fraction": scipy.special.expit, "any": float}
_holes = []  # of the fit in hand, which the forked workers inherit


def free(fitted):
    return np.array([TO_FREE[f.metadata["bounds"]](getattr(fitted, f.name)) for f in fields(Fitted)])


def bounded(values):
    return Fitted(
        *(float(FROM_FREE[f.metadata["bounds"]](v)) for f, v in zip(fields(Fitted), values, strict=True))
    )


def log_likelihoods(values):
    """Of each block of each hole. The barren holes' water is known to be seawater."""
    fitted, blocks = bounded(values), []
    for hole in _holes:
        choices = replace(hole.parameters.choices, rw_sd=0)
        wet = wet_model(hole.ground, hole.signs, hole.sensors, hole.read, fitted, choices)
        of_cells = wet.filter(exact=True).log_likelihood
        blocks.append(np.add.reduceat(of_cells, np.arange(0, of_cells.size, BLOCK)))
    return np.concatenate(blocks)


def fit_water_filled(holes, start, iterations, enough=2.0):
    """Newton's method, with the information matrix taken from the scores (Berndt, Hall, Hall and Hausman)."""
    _holes[:], values = holes, free(start)
    current = log_likelihoods(values)
    with get_context("fork").Pool() as pool:
        for _ in range(iterations):
            scores = (pool.map(log_likelihoods, values + 1e-5 * np.eye(values.size)) - current) / 1e-5
            # A few blocks of broken logs have scores that would swamp the matrix.
            scores = np.clip(scores, *np.quantile(scores, [0.0002, 0.9998], axis=1)[:, :, None])
            step = np.linalg.solve(scores @ scores.T + 2 * np.eye(values.size), scores.sum(axis=1))
            tried = pool.map(log_likelihoods, [values + share * step for share in STEPS])
            best = np.nanargmax(np.sum(tried, axis=1))
            if (gain := tried[best].sum() - current.sum()) > 0:
                values, current = values + STEPS[best] * step, tried[best]
            if gain < enough:
                break
    return bounded(values), current.sum()


def fit_calibration(evidence, prior_log_odds, has_hydrate):
    """Logistic regression, with as much weight on the trials with hydrate as on those without, with density or not."""
    evidence, has_hydrate = np.array(list(evidence), float), np.asarray(has_hydrate, bool)
    group = 2 * evidence[:, 2].astype(int) + has_hydrate
    weight = np.bincount(group // 2)[group // 2] / np.bincount(group)[group] / 2

    def cost(numbers):
        log_odds = evidence @ numbers + np.asarray(prior_log_odds)
        return weight @ np.logaddexp(0, np.where(has_hydrate, -log_odds, log_odds))

    return Calibration(*scipy.optimize.minimize(cost, np.zeros(evidence.shape[1])).x.tolist())


def as_values(parameters):
    """To four figures, which is far within their errors."""
    parts = {"fitted": parameters.fitted, "calibration": parameters.calibration}
    return {
        name: {key: float(f"{value:.4g}") for key, value in asdict(part).items()}
        for name, part in parts.items()
    }
