"""What the joint estimate would read outside the stability zone, were that rock inside: its null test, and ice."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from hydrate_core.assessment.joint.inference import Inference
from hydrate_core.assessment.joint.odds import SiteKnowledge, p_hydrate
from hydrate_core.findings import Finding, warning
from hydrate_core.inputs.settings.saturation import NullTestSettings
from hydrate_core.physics.arrays import Array

_LEAST_M = 10.0


def reading_as_if_inside(inference: Inference, where: Array) -> Array:
    """The mean saturation of these cells, read by themselves; 0 elsewhere."""
    apart = replace(inference, read=where, as_if_inside=True)
    if not apart.logged.any() or not (p := p_hydrate(apart, SiteKnowledge())):
        return np.zeros(where.size)
    return p * apart.mean_if_present * where


def null_test(
    inference: Inference, p_gas: Array, settings: NullTestSettings
) -> tuple[dict[str, Any], list[Finding]]:
    """Rock that a sonic log shows to hold gas is left out."""
    ground = inference.ground
    outside = inference.logged & ground.outside & ~((p_gas > 0.5) & ("vp" in inference.curves))
    if outside.sum() * ground.cells.cell_m < _LEAST_M:
        return {"null_median": None, "null_sd": None, "null_test": "not_taken"}, []
    sh = reading_as_if_inside(inference, outside)[outside]
    facts = {"null_median": float(np.median(sh)), "null_sd": float(np.std(sh))}
    if sh.mean() <= settings.max_median:
        return facts | {"null_test": "passed"}, []
    message = (
        f"The joint estimate fails the null test: outside the stability zone it would read a mean saturation of "
        f"{sh.mean():.2f}, chiefly near {ground.cells.depth_m[outside][sh.argmax()]:.0f} m. Either this rock mimics "
        "hydrate, inside the zone too, or the zone is thicker than computed: check its base, the gas and salinity."
    )
    return facts | {"null_test": "failed"}, [warning("null_test_failed", message)]
