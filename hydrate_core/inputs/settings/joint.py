"""Settings of the joint estimate."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from hydrate_core.inputs.settings.base import Fraction, NonNegative, Positive, Section
from hydrate_core.inputs.settings.saturation import ModelSettings

HabitName = Literal["pore", "fracture", "massive", "gas"]
SensingLog = Literal["rt", "vp", "vs", "phi_nmr"]


class HabitPriors(Section):
    """Weights before the logs are seen. Hydrate's against none scale the odds that a well has any."""

    none: Positive = 0.6
    """No hydrate and no gas."""
    pore: NonNegative = 0.2
    """Hydrate in the pores. A prior of 0 rules a habit out."""
    fracture: NonNegative = 0.15
    """Hydrate in fractures or veins."""
    massive: NonNegative = 0.01
    """Layers of nearly pure hydrate."""
    gas: NonNegative = 0.1
    """Free gas, which lies mostly below the stability zone."""


class JointSettings(Section):
    """The joint estimate of saturation and habit from all of a well's logs and cores."""

    logs: Annotated[list[SensingLog], Field(min_length=1)] = ["rt", "vp", "vs", "phi_nmr"]
    """The logs that it may combine with density."""
    window_m: NonNegative = 4.0
    """Has no effect: beds of every thickness are weighed."""
    resolution_m: Positive = 1.0
    """Thickness of the cells over which the logs are averaged. Under 1, to which the model is fitted, counts as 1."""
    below_base_m: NonNegative = 100.0
    """How far below the stability zone the logs are read, for their baseline and for free gas."""
    model_error: Fraction = 0.15
    """Error of the resistivity model's form, as a share of the rise that it predicts. It widens the band."""
    priors: HabitPriors = HabitPriors()
    models: dict[HabitName, dict[SensingLog, ModelSettings]] = {}
    """Parameters, or another method, for a habit and log: pore: {rt: {n: 2.5}, vp: {method: stpe}}."""
