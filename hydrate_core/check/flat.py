"""Runs of one value: a stuck tool, padding at the end of a run, or a reading clipped at full scale."""

from __future__ import annotations

import numpy as np

from hydrate_core.check.hole import FORMATION_CURVES, RESISTIVITIES, Hole, Rejections
from hydrate_core.physics.arrays import Array
from hydrate_core.physics.depth_series import runs

MIN_STUCK_SAMPLES = 6
MIN_CLIPPED_SAMPLES = 4
# A coarsely rounded curve repeats itself. A run must be less likely than this to come of that.
CHANCE = 1e-4
MAX_REPEATS_IF_CLIPPED = 0.7


def flat_runs(hole: Hole, length_m: float) -> Rejections:
    """Calipers are left alone: a hole in gauge is flat, and an arm at full reach still shows a washout."""
    stuck_samples = max(MIN_STUCK_SAMPLES, hole.samples(length_m))
    return {curve: _flat(hole[curve], stuck_samples) for curve in FORMATION_CURVES if hole.is_noisy(curve)}


def clipped_resistivity(hole: Hole, flat: Rejections) -> Rejections:
    """The flat runs at a resistivity's highest value, with readings on both sides: the rock reads at least that.

    At either end of a log such a run is as likely to be padding.
    """
    found = {}
    for curve in flat.keys() & set(RESISTIVITIES):
        values, found[curve] = hole[curve], np.zeros(hole.depth_m.shape, dtype=bool)
        first, last = np.flatnonzero(np.isfinite(values))[[0, -1]]
        at_limit = values == np.nanmax(values)
        if (at_limit & flat[curve]).any():
            for start, stop in runs(at_limit):
                found[curve][start:stop] = first < start and stop <= last
    return found


def _flat(values: Array, stuck_samples: int) -> Array:
    run = np.cumsum(np.concatenate([[True], values[1:] != values[:-1]]))
    run_samples = np.bincount(run)[run]
    at_full_scale = values == np.nanmax(values)
    suspect = run_samples >= np.where(at_full_scale, MIN_CLIPPED_SAMPLES, stuck_samples)
    ordinary = run_samples[np.isfinite(values) & ~suspect]
    if not ordinary.size:
        return np.zeros(values.shape, dtype=bool)
    # The square root allows for quiet stretches, which repeat more often than the curve as a whole.
    repeats = np.sqrt(1 - np.mean(1 / ordinary))
    return suspect & np.where(
        at_full_scale, repeats < MAX_REPEATS_IF_CLIPPED, repeats ** (run_samples - 1.0) < CHANCE
    )
