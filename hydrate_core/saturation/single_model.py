"""Saturation by one model, and its null test."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from hydrate_core.declare import Scope, of_model, read, setting, stage
from hydrate_core.files.table import DEPTH, Column, Table
from hydrate_core.findings import info
from hydrate_core.inputs.settings.saturation import ModelSettings, NullTestSettings
from hydrate_core.methods.inversion import invert, porosity_at
from hydrate_core.methods.model import Model, make_model
from hydrate_core.physics.depth_series import thickness_m
from hydrate_core.rock import background
from hydrate_core.rock.state import ROCK, Rock
from hydrate_core.saturation import flags as saturation_flags
from hydrate_core.saturation.calibration import MIN_SAMPLES, choose_calibration
from hydrate_core.saturation.null_test import held_out_halves, negative_total, null_test

COLUMNS = {
    **DEPTH,
    "sh_raw": Column(
        "fraction", "Hydrate share of the pore space as the model reads it: unclipped, any depth"
    ),
    "sh": Column("fraction", "The same within 0-1; 0 outside the stability zone; null where it may be ice"),
    "phi": Column("fraction", "Porosity, corrected for this model's hydrate"),
    "bulk_share": Column("fraction", "Hydrate share of the bulk volume: sh times phi"),
    "hydrate_free": background.COLUMNS["hydrate_free"],
    **saturation_flags.COLUMNS,
}


def _lent_calibrations(scope: Scope) -> dict[str, str | None]:
    """By well; None if it does not have the model. A calibration never borrows, so there is no cycle."""
    model, lenders = (
        scope.model_name,
        {name: scope.of_well(name) for name in scope.well.donors(scope.model_name)},
    )
    return {
        name: well.table("calibration", model) if model in well.models else None
        for name, well in lenders.items()
    }


@stage(
    "saturation",
    "wells/{well}/saturation/{model}.parquet",
    rock=ROCK,
    calibration=of_model("calibration"),
    donors=read(_lent_calibrations),
    settings=setting("null_test"),
)
def saturation(
    rock: Rock,
    model: Model,
    screening: Table,
    calibration: Table,
    donors: Mapping[str, Table | None],
    settings: NullTestSettings,
) -> Table:
    """``facts["values"]`` has every parameter as used; it is absent where the model did not run."""
    empty = np.full(rock.depth_m.shape, np.nan)
    hydrate_free, stable = rock.background["hydrate_free"], rock.ghsz["stable"]
    data = {"depth_m": rock.depth_m, "sh_raw": empty, "sh": empty, "phi": empty, "bulk_share": empty}
    data |= {"hydrate_free": hydrate_free, **dict.fromkeys(saturation_flags.COLUMNS, np.zeros_like(stable))}
    facts: dict[str, Any] = {"model": model.name, "method": model.method_name}
    if screening.facts["status"] != "ok":
        return Table.of(COLUMNS, data, facts)
    if lacking := rock.lacks(model):
        message = f"Model {model.name} was not run: the well has no {' and no '.join(lacking)}."
        return Table.of(COLUMNS, data, facts, [info("model_lacks_input", message)])

    choice, findings = choose_calibration(model, calibration, donors)
    values = model.values | ({choice["parameter"]: choice["value"]} if choice["parameter"] else {})
    state = rock.state(model) | values
    sh_raw = invert(model.method, rock.log(model), state)
    sh_raw = np.where(np.isfinite(sh_raw), sh_raw, np.nan)
    sh = np.where(stable, np.clip(sh_raw, 0, 1), 0 * np.abs(sh_raw))
    phi = porosity_at(sh_raw, state)
    phi = (rock.porosity["phi"] if phi is None else phi) + 0 * sh_raw
    sh = np.where(stable & rock.may_be_ice, np.nan, sh)
    flags, flagged = saturation_flags.saturation_flags(rock, model, sh_raw, phi)
    data |= {"sh_raw": sh_raw, "sh": sh, "phi": phi, "bulk_share": np.minimum(sh * phi, sh), **flags}
    known = np.isfinite(sh_raw)
    parts = [sh_raw[hydrate_free & known]]
    # By value, since a well may borrow from itself.
    fitted_here = (
        calibration.facts["origin"] == "calibrated" and calibration.facts["value"] == choice["value"]
    )
    if fitted_here and parts[0].size >= MIN_SAMPLES:
        parts = held_out_halves(model, rock.log(model), state, hydrate_free & known)
    null, verdict = null_test(model, choice["origin"], parts, sh_raw[stable & known], settings)
    if (
        null["null_test"] in ("passed", "not_taken")
        and (counted := stable & np.isfinite(sh)).sum() >= MIN_SAMPLES
    ):
        zone_sh, zone_m = np.minimum(sh_raw, 1)[counted], thickness_m(rock.depth_m)[counted]
        hydrate_m = float(np.nansum(zone_m * zone_sh * np.minimum(phi, 1)[counted]))
        sh_mean, scatter = float(np.average(zone_sh, weights=zone_m)), null["null_sd"] or 0.0
        if failure := negative_total(model, sh_mean, hydrate_m, scatter, settings):
            null, verdict = null | {"null_test": "failed"}, failure
    if null["null_test"] in ("failed", "noisy"):  # its verdict says all that matters
        flagged = [replace(finding, severity="info") for finding in flagged]
    return Table.of(
        COLUMNS, data, {**facts, **choice, **null, "values": values}, findings + verdict + flagged
    )


def model_as_run(saturation: Table) -> Model:
    """The model behind a table, with every parameter fixed at the value that was used."""
    facts = saturation.facts
    return make_model(facts["model"], ModelSettings(method=facts["method"], **facts["values"]))
