"""What saturations measured on cores say: a core samples a few centimetres, at a depth that is a little off."""

from __future__ import annotations

import numpy as np

from hydrate_core.assessment.joint.cells import Cells
from hydrate_core.assessment.joint.states import BETWEEN_BEDS, States
from hydrate_core.physics.arrays import Array
from hydrate_core.rock.core_evidence import CoreSaturations

_SAND_SH = 0.3  # the mean of a core from a bed with hydrate
_SPOILED = 0.02  # of cores, by drilling fluid or a slip in the laboratory
_PATCHY = 0.5  # the scatter of a core about the mean of evenly filled rock, as a share of that mean
_EVENLY = (0.05, 0.5, 0.95)  # the chance that the hydrate around a core is spread evenly, and not in sands
_TRIAL_SH = np.array([0.02, 0.04, 0.08, 0.16, 0.32])
_IN_GROUP_SH = 0.08  # the mean of a group of thin beds, with the mud between them


def shows_hydrate(cores: CoreSaturations) -> Array:
    return cores.sh > 3 * np.hypot(cores.sd, cores.baseline_sd)


def core_likelihood(cores: CoreSaturations, cell: Array, cells: Cells, states: States, sh: Array) -> Array:
    """By cell and state, over that of water-filled rock. ``cell`` is each core's, or -1 where it is not to count."""
    found, used = np.ones(sh.shape), np.flatnonzero(cell >= 0)
    # Chloride samples share the error of their baseline, so many count as a few.
    sharing = max(np.sqrt((cores.baseline_sd[used] > 0).sum()), 1)
    among_beds = states.is_hydrate & (states.texture == "thin") | (
        np.arange(states.kind.size) == BETWEEN_BEDS
    )
    sd = np.sqrt(cores.sd**2 + sharing * cores.baseline_sd**2)
    # Whether a well's hydrate is in sands or spread evenly is for its cores to say.
    evenly = max(
        _EVENLY,
        key=lambda e: np.log([_density(cores.sh[c], sd[c], _TRIAL_SH, e) for c in used]).sum(axis=0).max(),
    )
    for core in used:
        here = _density(cores.sh[core], sd[core], sh[cell[core]], evenly)
        nearby = np.where(
            among_beds, _density(cores.sh[core], sd[core], np.array(_IN_GROUP_SH), evenly), here
        )
        in_its_cell = min(cells.cell_m / (2 * cores.depth_sd_m[core]), 1)
        found[cell[core]] *= (in_its_cell * here + (1 - in_its_cell) * nearby) / here[0]
    return found


def _density(measured: float, sd: float, sh: Array, evenly: float) -> Array:
    """Of a core's saturation, in rock whose mean is ``sh``."""
    in_sand = np.minimum(sh / _SAND_SH, 0.9)
    of_sand = np.exp(-abs(measured) / _SAND_SH) / _SAND_SH * (0.9 if measured > 0 else 0.1)
    spread = _student(measured - sh, np.hypot(sd, _PATCHY * sh))
    in_sands = in_sand * of_sand + (1 - in_sand) * _student(measured, sd)
    return (1 - _SPOILED) * (evenly * spread + (1 - evenly) * in_sands) + _SPOILED * of_sand


def _student(residual: Array | float, sd: Array | float) -> Array:
    """Student's t density with four degrees of freedom."""
    return np.asarray(0.375 * (1 + (residual / sd) ** 2 / 4) ** -2.5 / sd)
