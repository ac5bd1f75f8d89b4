"""Every number of the joint estimate's model, with its unit. docs/science/joint.md has the equations.

``Fitted`` and ``Calibration`` are fitted by likelihood: `make fit` writes their values to ``joint_fitted.yaml``.
``Choices`` cannot be fitted to holes without hydrate, so each is given with its reason.

A spread or a slope is that of ln Rt. That of ln Vp is ``sonic_ratio`` times it, unless it has a number of its own.
Tightness is -ln(porosity + 0.05).
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from hydrate_core.files.packaged import resource


def _fitted(unit: str, meaning: str, start: float, bounds: str = "positive") -> Any:
    """``bounds`` is positive, fraction or any. A fit begins at ``start``."""
    return field(default=start, metadata={"unit": unit, "meaning": meaning, "bounds": bounds})


def _choice(value: float, unit: str, meaning: str, reason: str) -> Any:
    return field(default=value, metadata={"unit": unit, "meaning": meaning, "reason": reason})


@dataclass(frozen=True)
class Fitted:
    """Rock that holds only water."""

    rt_level: float = _fitted("ln", "ln(Rt/Rw) in typical mud at 200 m", 1.5, "any")
    vp_level: float = _fitted("ln km/s", "ln Vp there", 0.61, "any")
    sonic_ratio: float = _fitted("-", "A change of ln Vp over the change of ln Rt that goes with it", 0.24)
    by_host: float = _fitted("-", "Slope on tightness averaged over tens of metres", 1.45)
    by_layer: float = _fitted("-", "Slope on tightness averaged over metres", 1.1)
    by_bed: float = _fitted("-", "Slope on the tightness of one cell", 0.48)
    rt_by_depth: float = _fitted("-", "Slope of ln Rt on the logarithm of depth", 0.16, "any")
    vp_by_depth: float = _fitted("-", "The same for ln Vp", 0.1, "any")
    by_depth_alone: float = _fitted("-", "Added to that slope in a well with no density", 0.23, "any")
    rt_by_gamma: float = _fitted("-", "Slope of ln Rt on the logarithm of the host's gamma ray", 0.22, "any")
    vp_by_gamma: float = _fitted("-", "The same for ln Vp", -0.045, "any")
    hole_sd: float = _fitted("ln", "Spread of the level from hole to hole", 0.35)
    hole_trend_sd: float = _fitted("ln/100 m", "Spread of the trend with depth from hole to hole", 0.094)
    host_slope_sd: float = _fitted("-", "Spread of by_host from hole to hole", 0.72)
    bed_slope_sd: float = _fitted("-", "Spread of by_layer from place to place", 1)
    bed_slope_m: float = _fitted("m", "Distance over which that slope changes", 150)
    drift_sd: float = _fitted("ln/root m", "Drift of the baseline in even rock", 0.0031)
    drift_by_density: float = _fitted(
        "root m", "Its drift for each unit of tightness gained in a metre", 0.41
    )
    drift_by_gamma: float = _fitted("root m", "The same for the logarithm of gamma ray, in ln Rt alone", 0.24)
    bed_m: float = _fitted("m", "Distance over which a bed's departure from the baseline fades", 3.5)
    bed_by_density: float = _fitted("root m", "Its step for each unit of tightness gained in a metre", 0.11)
    echo: float = _fitted("-", "Share of that departure which the tool sees again in the next metre", 1.1)
    facies_share: float = _fitted(
        "-", "Share of the running scatter that lasts for facies_m", 0.31, "fraction"
    )
    correlation: float = _fitted("-", "Between the steps of resistivity and of velocity", 0.5, "fraction")
    rt_noise: float = _fitted("root m", "Noise of a cell over the jitter of ln Rt between samples", 0.62)
    vp_noise: float = _fitted("root m", "The same for ln Vp", 0.75)
    own_scatter: float = _fitted(
        "ln/root m", "Running scatter of each log alone, at the top of the log", 0.034
    )
    shared_scatter: float = _fitted("ln/root m", "The same for all logs together", 0.028)
    local_gain: float = _fitted("1/m", "How fast the running scatter follows a surprise", 0.62)
    local_m: float = _fitted("m", "Distance over which it forgets one", 27)
    hole_gain: float = _fitted("-", "How fast the scatter of the whole hole is learnt", 2.1)
    most_scatter: float = _fitted("-", "The running scatter levels off at this many times its start", 0.66)
    most_by_tightness: float = _fitted("-", "Slope of the logarithm of that limit on tightness", 0.72, "any")
    most_by_bad_hole: float = _fitted("-", "The same on the raggedness of density", 0.98, "any")
    most_without_density: float = _fitted("-", "The same where there is no density", 1.6, "any")
    most_by_clean_rock: float = _fitted("-", "The same on how low the gamma ray is", 0.57, "any")
    boundary_m: float = _fitted("m", "From one bed boundary to the next", 5.1)
    boundary_size: float = _fitted("-", "Steps and noise at a boundary, over those within a bed", 3.5)
    odd_bed_m: float = _fitted("m", "From one cemented, chert or ash bed to the next, in a good hole", 3000)
    odd_bed_sd: float = _fitted("ln", "Size of such a bed", 0.33)
    odd_by_bad_hole: float = _fitted(
        "-", "Slope of the logarithm of their rate on the raggedness of density", 2.9, "any"
    )
    facies_change_m: float = _fitted("m", "From one step of the baseline to the next, in even rock", 350)
    facies_change_sd: float = _fitted("ln", "Size of such a step, in each log", 0.054)
    other_rock_m: float = _fitted("m", "From one large step, as into basalt or limestone, to the next", 16000)
    other_rock_sd: float = _fitted("ln", "Size of such a step", 0.26)
    other_by_clean_rock: float = _fitted(
        "-", "Slope of the logarithm of that size on how low the gamma ray is", 0.89, "any"
    )
    other_by_tightness: float = _fitted("-", "The same on tightness", 1.1, "any")
    other_without_density: float = _fitted("-", "The same where there is no density", 0.82, "any")
    steps_by_density: float = _fitted(
        "-", "Slope of the logarithm of both rates on a step of density", 1.2, "any"
    )
    steps_by_gamma: float = _fitted("-", "The same on a step of gamma ray", 3.2, "any")
    events_without_density: float = _fitted(
        "-", "The same, for odd beds too, where there is no density", 2.6, "any"
    )
    bad_sonic_m: float = _fitted("m", "From one bad sonic reading to the next", 180)
    bad_sonic_sd: float = _fitted("ln", "Its size in ln Vp", 0.098)


@dataclass(frozen=True)
class Calibration:
    """From the ratio of the two likelihoods to odds, by logistic regression on legs that were left out of the fit."""

    intercept: float = _fitted("ln odds", "Where the logs favour neither answer", -1.0, "any")
    slope: float = _fitted("ln odds", "On the evidence, asinh(ln ratio / 8)", 3.0, "any")
    without_density: float = _fitted("ln odds", "Added where there is no density", 0.0, "any")
    clean_without_density: float = _fitted("ln odds", "There, on how low the gamma ray is", 0.0, "any")


@dataclass(frozen=True)
class Choices:
    """Hydrate, and the few numbers of water-filled rock that its likelihood would set against the purpose."""

    least_noise: float = _choice(
        0.015, "ln", "Noise that no resistivity is without", "Smoothed logs would otherwise count as exact"
    )
    end_sd: float = _choice(
        0.25,
        "ln",
        "Noise at the ends of a log, and beside a gap",
        "The pipe spoils the first metre of some logs",
    )
    facies_m: float = _choice(
        15,
        "m",
        "Distance over which a facies fades",
        "Left free it grows to 90 m, and rough hydrate can then drag the baseline up with it",
    )
    closest_steps_m: float = _choice(
        20,
        "m",
        "Least mean distance between two steps of the baseline of one kind",
        "One boundary in density or gamma ray, blurred over metres, allows one step and not several",
    )
    rise_weight: float = _choice(
        0.3,
        "-",
        "What a rise teaches of the scatter, beside a dip",
        "At 1 a rough hydrate sand excuses itself as scatter; at 0 every cemented bed is hydrate",
    )
    rw_sd: float = _choice(
        0.3, "ln", "Error of Rw", "The barren holes hold seawater; under margins it can be a third fresher"
    )
    land_rw_sd: float = _choice(1.0, "ln", "The same on land", "Its water ranges from fresh to brine")
    pinned_sd: float = _choice(
        0.1,
        "ln",
        "Error of a baseline that was given or borrowed",
        "As monte_carlo.rw_sd is for the single methods",
    )
    first_body_m: float = _choice(
        400, "m", "Of zone above the first hydrate", "Longer than most logs, so that any depth is as likely"
    )
    filled_at_top: float = _choice(
        0.2, "-", "Chance that a log begins in hydrate", "Wireline logs begin below the pipe, at 60-100 m"
    )
    next_body_m: float = _choice(
        1500, "m", "From one thick layer to the next", "Rare, so that hydrate that cannot be seen adds little"
    )
    next_bed_m: float = _choice(
        150, "m", "From one group of beds to the next", "A hole with one often has more"
    )
    thin_first: float = _choice(
        0.06,
        "-",
        "Chance that the first hydrate is a thin bed",
        "Cemented beds mimic thin beds far more often than a facies mimics a layer that ends at the base",
    )
    trace_share: float = _choice(
        0.08,
        "-",
        "Chance that a layer is a trace which no log shows",
        "As cores find in the mud of Hydrate Ridge",
    )
    trace_sd: float = _choice(0.6, "ln", "Spread of a trace about 0.02", "Those cores give 0.01 to 0.04")
    sand_filled: float = _choice(
        0.5, "-", "Chance that hydrate begins at the top of a porous sand", "Hydrate favours coarse beds"
    )
    sand_ends: float = _choice(0.6, "-", "Chance that it ends at the base of one", "The same")
    layer_m: float = _choice(
        100,
        "m",
        "Mean thickness of the richest layers; one that raises ln Rt by e is (1 + e) / e times as thick",
        "Lean hydrate is hundreds of metres thick at Blake Ridge; rich sands are tens",
    )
    layer_change_m: float = _choice(
        12,
        "m",
        "From one change of an uneven layer's saturation to the next",
        "Lets hydrate grow over tens of metres",
    )
    bed_in_layer_m: float = _choice(200, "m", "From one thin bed within a layer to the next", "As next_bed_m")
    thin_bed_m: float = _choice(
        1.5, "m", "Mean thickness of a thin bed", "Turbidite sands are one or two cells"
    )
    between_beds_m: float = _choice(
        5, "m", "From one thin bed of a group to the next", "Turbidites come in packets"
    )
    group_m: float = _choice(15, "m", "How far a group reaches below its last bed", "Three such spacings")
    lean_bias: float = _choice(
        0.3,
        "-",
        "The chance of a rise goes as this power of its inverse",
        "Lean hydrate is commoner than rich",
    )
    patchiness: float = _choice(
        0.2, "-", "Relative spread of the rise within one state", "Half the step between two states"
    )
    sonic_error: float = _choice(
        0.35, "-", "Relative error of the rise of velocity", "Published models differ by about so much"
    )
    least_porosity: float = _choice(
        0.24,
        "-",
        "Rock whose tighter beds have this porosity is half as likely to hold hydrate",
        "Known reservoirs are over 0.3 porous",
    )
    in_cement: float = _choice(
        0.002,
        "-",
        "What is left of the chance of hydrate in a bed far tighter than its host",
        "Cement has taken the pores",
    )
    in_sulfate: float = _choice(
        1e-5,
        "-",
        "The same where cores hold sulfate",
        "Sulfate consumes methane; only spoiled cores leave a chance",
    )
    at_light_top: float = _choice(
        0.03,
        "-",
        "The same, that it begins where density falls sharply",
        "Opal or a wide hole makes rock light, and its resistivity then seems too high",
    )
    fractures_in_sand: float = _choice(
        0.05, "-", "The same, of fractures in a sand", "Sand is too loose to fracture"
    )
    gas_m: float = _choice(300, "m", "From one gas bed to the next, below the zone", "Gas is local")
    gas_in_zone_m: float = _choice(
        2000, "m", "The same, inside the zone", "Gas passes through it only at vents"
    )
    gas_under_hydrate: float = _choice(
        0.5, "-", "Chance of gas under hydrate that reaches the base", "That gas is what makes a reflector"
    )
    reflector_odds: float = _choice(
        4,
        "-",
        "A reflector multiplies the odds by this",
        "It takes a hole with silent logs to about even odds",
    )
    pelagic_odds: float = _choice(
        0.4,
        "-",
        "Ooze, or over 4,500 m of water, multiplies them by this",
        "Methane needs organic carbon from land",
    )
    observed_odds: float = _choice(
        1000,
        "-",
        "hydrate_observed: yes multiplies them by this",
        "It decides, unless the rock can hold none",
    )
    not_observed_odds: float = _choice(
        0.1, "-", "hydrate_observed: no multiplies them by this", "Cores often lose the sands"
    )
    unlogged_sd: float = _choice(
        0.7, "ln", "Error of taking unlogged rock to be like the logged", "A factor of two either way"
    )


@dataclass(frozen=True)
class Parameters:
    fitted: Fitted
    calibration: Calibration
    choices: Choices = field(default_factory=Choices)

    @classmethod
    def of(cls, values: Mapping[str, Mapping[str, float]]) -> Parameters:
        return cls(Fitted(**values["fitted"]), Calibration(**values["calibration"]))


@cache
def packaged_parameters() -> Parameters:
    return Parameters.of(resource("joint_fitted.yaml"))
