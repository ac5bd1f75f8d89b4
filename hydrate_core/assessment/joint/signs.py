"""What density and gamma ray say of the rock. Hydrate hardly moves them, so the model takes them as given."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hydrate_core.assessment.joint.ground import Ground
from hydrate_core.physics.arrays import Array

# Standard deviations of the windows, in metres.
_HOST_M, _LAYER_M, _BED_M = 12.0, 2.5, 0.45
# These only set the zero and the unit of a sign. What it counts for is fitted.
_TYPICAL_TIGHTNESS, _TYPICAL_GAMMA, _TYPICAL_DEPTH_M = 0.55, 40.0, 200.0
_POROSITY_OFFSET, _GAMMA_OFFSET, _DEPTH_OFFSET_M = 0.05, 15.0, 50.0
_RAGGED, _DENSITY_STEP, _GAMMA_STEP = 0.03, 0.04, 0.08


@dataclass(frozen=True)
class Signs:
    """By cell. Tightness is -ln(porosity + 0.05), less that of typical mud; it is 0 in a well with no density."""

    host: Array
    """Tightness over tens of metres."""
    layer: Array
    """Over metres, less the host's."""
    bed: Array
    """Of the cell, less the layer's."""
    bed_gradient: Array
    layer_gradient: Array
    gamma_gradient: Array
    """Root mean squares nearby, per metre."""
    density_jump: Array
    """The size of the change of tightness across 6 m."""
    density_step: Array
    gamma_step: Array
    bad_hole: Array
    """How ragged the density is."""
    no_density: Array
    """The share of the rock nearby that has none."""
    clean: Array
    """The logarithm of how far gamma ray is below that of typical mud."""
    host_gamma: Array
    depth: Array

    @property
    def tight(self) -> Array:
        return self.host + self.layer


def read_signs(ground: Ground) -> Signs:
    cells = ground.cells
    tightness = (
        -np.log(np.where(ground.has_density, ground.phi, np.nan) + _POROSITY_OFFSET) - _TYPICAL_TIGHTNESS
    )
    gamma = np.log(
        (cells.smoothed(ground.gr, 0.5, _TYPICAL_GAMMA) + _GAMMA_OFFSET) / (_TYPICAL_GAMMA + _GAMMA_OFFSET)
    )
    host, layer, bed = (cells.smoothed(tightness, sd_m) for sd_m in (_HOST_M, _LAYER_M, _BED_M))

    def rms(values: Array, sd_m: float) -> Array:
        return np.sqrt(cells.smoothed(values**2, sd_m))

    def gradient(values: Array, sd_m: float) -> Array:
        return rms(np.gradient(cells.smoothed(values, sd_m), cells.cell_m), sd_m)

    def step(values: Array, unit: float) -> Array:
        return np.log1p(np.abs(cells.step_across(cells.smoothed(values, 2.0), 3.0)) / unit)

    return Signs(
        host=host,
        layer=layer - host,
        bed=bed - layer,
        bed_gradient=rms(np.diff(bed, prepend=bed[0]) / cells.cell_m, 0.7),
        layer_gradient=gradient(tightness, 1.5),
        gamma_gradient=gradient(gamma, 1.2),
        density_jump=np.abs(cells.step_across(cells.smoothed(tightness, 2.0), 3.0)),
        density_step=step(tightness, _DENSITY_STEP),
        gamma_step=step(gamma, _GAMMA_STEP),
        bad_hole=np.log1p(rms(tightness - cells.smoothed(tightness, 0.9), 3.0) / _RAGGED),
        no_density=1 - cells.smoothed(ground.has_density.astype(float), 3.0),
        clean=-cells.smoothed(gamma, 5.0),
        host_gamma=cells.smoothed(gamma, 40.0),
        depth=np.log((cells.depth_m + _DEPTH_OFFSET_M) / (_TYPICAL_DEPTH_M + _DEPTH_OFFSET_M)),
    )
