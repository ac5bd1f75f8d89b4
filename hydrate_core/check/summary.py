"""One finding for each kind of flag."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hydrate_core.check.hole import Rejections
from hydrate_core.findings import Finding, info, warning
from hydrate_core.physics.arrays import Array
from hydrate_core.physics.depth_series import cell_edges, runs, thickness_m

RANGES_NAMED = 5
# A flag that takes more than this share of a curve is a warning.
WARNING_SHARE = 0.25

HEADLINES = {
    "impossible": info("qc_impossible", "Values are outside qc.limits"),
    "washout": info("qc_washout", "The hole is washed out"),
    "pipe_connection": info("qc_pipe_connection", "Pipe connections left bursts of noise"),
    "spike": info("qc_spike", "Single curves have spikes"),
    "flat": info("qc_flat", "Curves are stuck or clipped at one value"),
    "casing": info("qc_casing", "The log was read through pipe or casing"),
    "near_surface": info("qc_near_surface", "The tools were at or above the top of the hole"),
}


def flag_finding(
    flag: str, rejections: Rejections, measured: Rejections, depth_m: Array, note: str
) -> Finding:
    """Thickness, place and action for a flag that is set somewhere."""
    spoiled = {curve: mask for curve, mask in rejections.items() if mask.any()}
    flagged = np.any(list(spoiled.values()), axis=0)
    shares = {curve: mask.sum() / measured[curve].sum() for curve, mask in spoiled.items()}
    lost = ", ".join(f"{c} ({f'{100 * s:.0f}' if s >= 0.01 else 'under 1'} %)" for c, s in shares.items())
    return replace(
        HEADLINES[flag],
        severity="warning" if max(shares.values()) > WARNING_SHARE else "info",
        message=f"{HEADLINES[flag].message} over {thickness_m(depth_m)[flagged].sum():.1f} m: "
        f"{main_ranges(flagged, depth_m)}. {note}Not used there: {lost}. To keep an interval, use qc.lift.",
    )


def clipped_finding(clipped: Array, depth_m: Array, limit_ohm_m: float) -> Finding:
    return warning(
        "qc_clipped",
        f"Resistivity is clipped at {limit_ohm_m:.4g} ohm.m over {thickness_m(depth_m)[clipped].sum():.1f} m: "
        f"{main_ranges(clipped, depth_m)}. It is kept as a lower bound, so a single method reads too little there. "
        "If the tool was stuck, flag those depths with qc.add.",
    )


def main_ranges(flagged: Array, depth_m: Array) -> str:
    edges, ranges = cell_edges(depth_m), runs(flagged)
    edges[0] = depth_m[0]
    main = sorted(sorted(ranges, key=lambda run: run[0] - run[1])[:RANGES_NAMED])
    named = ", ".join(f"{edges[start]:.1f} to {edges[end]:.1f}" for start, end in main)
    others = len(ranges) - len(main)
    return f"{named} m" + (f" and {others} more" if others else "")
