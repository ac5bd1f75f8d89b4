"""The headline on real holes: as they are, with hydrate planted in them, and under changes that mean nothing."""

from concurrent.futures import ProcessPoolExecutor
from copy import copy
from dataclasses import replace
from functools import cache
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

from hydrate_core.assessment.hydrate_beds import classify_domain
from hydrate_core.assessment.joint.parameters import Parameters, packaged_parameters
from tests.in_memory import Chain, table
from tests.real_wells import real_site, real_well
from tests.validation import planting
from tests.validation.headline import Headline
from tests.validation.holes import BASE_ERROR, barren_holes, only, rows_of

FOLD_FITS = Path(__file__).with_name("folds.yaml")
# The North Slope wells are left out, as nothing says whether they hold hydrate.
HYDRATE_SITES = (
    "blake-ridge",
    "cascadia",
    "hikurangi",
    "hydrate-ridge",
    "nankai",
    "site-570",
    "walker-ridge",
)
NO_HYDRATE_REPORTED = ("C0001D",)
TWO_LOGS = ", gamma ray and resistivity"
MOVED_BASE = ("nothing", f"nothing{TWO_LOGS}", *planting.KINDS, f"thick{TWO_LOGS}")
STEPS = (0.1, 0.2, 0.3, 0.45, 0.6)


@cache
def left_out_parameters(fold):
    """Fitted without the legs of this fold."""
    return Parameters.of(yaml.safe_load(FOLD_FITS.read_text())[fold])


def planted_chain(hole, kind, seed=0):
    """The hole with the base of the zone in its log, and what was planted. None if there is no room for it."""
    random = np.random.default_rng([hole.number, MOVED_BASE.index(kind) + 100 * seed])
    base_m, logs, planted = hole.true_base_m(random), hole.chain.rock.logs, None
    if not kind.startswith("nothing"):
        if not hole.in_sediment or not (
            planted := planting.plant(kind.removesuffix(TWO_LOGS), logs, base_m, random)
        ):
            return None
        logs = planted.logs
    logs = only(logs, ["gr", "rt"]) if kind.endswith(TWO_LOGS) else logs
    return hole.with_base(logs, base_m * (1 + BASE_ERROR * random.normal())), planted


def answer(chain, parameters=None, span=None):
    """The zone's row, and that of the ``span`` as ``span_...``. None for a well that is not judged."""
    if chain.screening.facts["status"] != "ok":
        return None
    found = Headline(chain, span and {"span": span}, parameters=parameters or packaged_parameters())
    if "values" not in found.draws.facts or "hydrate_m" not in found.zone:
        return None
    rich = found.zone["p_domain_b"] >= 0.5 and found.zone["verdict"] == "hydrate"
    domain = classify_domain(found.table, chain.rock.ghsz, chain.settings.domains, rich)["domain"]
    return found.zone | {"domain": domain} | {f"span_{k}": v for k, v in found.totals.get("span", {}).items()}


def with_columns(chain, **columns):
    return Chain(chain.rock.logs, chain.well.model_copy(update=columns), chain.settings, chain.rock.cores)


def planted_trial(hole, kind, seed):
    if not (made := planted_chain(hole, kind, seed)) or not (
        row := answer(made[0], left_out_parameters(hole.fold))
    ):
        return None
    planted = made[1]
    return row | (
        (planted and {"true_m": planted.hydrate_m, "true_sh": planted.sh[planted.sh > 0].mean()}) or {}
    )


def barren_trial(hole, reflector):
    chain = with_columns(hole.chain, bsr_m=hole.chain.rock.ghsz.facts["base_m"]) if reflector else hole.chain
    return answer(chain, left_out_parameters(hole.fold))


def real_trial(site, well, span=None, cores=True, **columns):
    chain = real_well(site, well, cores)
    return answer(with_columns(chain, **columns) if columns else chain, span=span)


def shaped_trial(hole, kind, level):
    """90 m down to the base at one saturation; a rich bed whose resistivity is clipped; or water that freshens."""
    logs, random = hole.chain.rock.logs, np.random.default_rng([hole.number, 50])
    base_m, depth_m = hole.true_base_m(random), logs["depth_m"]
    layer = (depth_m >= base_m - (90 if kind == "step" else 40)) & (
        depth_m < base_m - (0 if kind == "step" else 28)
    )
    if depth_m[0] > base_m - 110 or np.isfinite(logs["rt"][layer]).mean() < 0.9:
        return None
    planted = planting.with_hydrate(logs, level * layer, random)
    columns = {name: planted.logs[name] for name in planted.logs.columns}
    if kind == "clipped":
        columns["rt"] = np.minimum(columns["rt"], 2.5 * np.nanmedian(logs["rt"][layer]))
    if kind == "freshening":  # to two thirds of the salt at the base, and on below it
        columns["rt"] = columns["rt"] * 1.5 ** (depth_m / base_m)
    row = answer(
        hole.with_base(replace(table(**columns), facts=logs.facts), base_m), left_out_parameters(hole.fold)
    )
    return row and row | {"true_m": planted.hydrate_m, "level": level}


def changed(chain, change):
    logs, settings = {name: chain.rock.logs[name] for name in chain.rock.logs.columns}, chain.settings
    if change in ("seed", "cell size"):
        section, update = (
            ("monte_carlo", {"seed": 2}) if change == "seed" else ("joint", {"resolution_m": 0.3})
        )
        chain = copy(chain)
        chain.settings = settings.model_copy(
            update={section: getattr(settings, section).model_copy(update=update)}
        )
        return chain
    if change in ("sampling step", "two rows fewer"):
        logs = {
            name: log[slice(None, None, 2) if change == "sampling step" else slice(2, None)]
            for name, log in logs.items()
        }
    elif change == "shift of 7 cm":
        logs["depth_m"] = logs["depth_m"] + 0.07
    elif change == "more gamma ray":
        logs["gr"] = 1.1 * logs["gr"]
    else:
        noise = np.random.default_rng(1)
        logs |= {
            name: logs[name] * noise.normal(1, 0.01, logs[name].size)
            for name in ("gr", "rt", "rhob", "vp")
            if name in logs
        }
    return Chain(replace(table(**logs), facts=chain.rock.logs.facts), chain.well, settings, chain.rock.cores)


CHANGES = ("seed", "cell size", "sampling step", "shift of 7 cm", "two rows fewer", "more gamma ray", "noise")


def changed_trial(site, well, change):
    return answer(changed(real_well(site, well), change))


def known_wells():
    return [(site, well) for site in HYDRATE_SITES for well in real_site(site).wells]


def all_trials():
    """Each as its labels, its function and the arguments. The plantings are not those of the calibration."""
    for hole in barren_holes():
        labels = {"well": hole.well, "sediment": hole.in_sediment, "blind": hole.kept_out_of_design}
        yield labels | {"kind": "barren"}, barren_trial, (hole, False)
        yield labels | {"kind": "false reflector"}, barren_trial, (hole, True)
        for kind in MOVED_BASE:
            yield labels | {"kind": kind}, planted_trial, (hole, kind, 1)
        if hole.in_sediment and hole.number % 3 == 0:
            for kind, level in (
                *(("step", level) for level in STEPS),
                ("clipped", 0.65),
                ("freshening", 0.0),
            ):
                yield labels | {"kind": kind}, shaped_trial, (hole, kind, level)
    for site, well in known_wells():
        yield (
            {"well": well, "kind": "other" if well in NO_HYDRATE_REPORTED else "known"},
            real_trial,
            (site, well),
        )
    unchanged = [(f"../{hole.site}", hole.well) for hole in barren_holes() if hole.number % 5 == 0]
    for site, well in known_wells() + unchanged:
        yield {"well": well, "kind": "unchanged"}, real_trial, (site, well)
        for change in CHANGES:
            yield {"well": well, "kind": "changed", "change": change}, changed_trial, (site, well, change)
    for row in rows_of("reference/hydrate-ridge-cores.csv"):
        cores = {"well": row["well"], "sh_low": float(row["sh_low"]), "sh_high": float(row["sh_high"])}
        arguments = ("hydrate-ridge", row["well"], (float(row["top_m"]), float(row["base_m"])))
        yield cores | {"kind": "cored"}, real_trial, arguments
        yield cores | {"kind": "cored and observed"}, observed_trial, arguments
    yield {"well": "995B", "kind": "observed"}, observed_trial, ("blake-ridge", "995B", (193, 450))
    yield {"well": "1337A", "kind": "sulfate"}, real_trial, ("barren", "1337A", None, "cores/1337.csv")


def observed_trial(site, well, span):
    return real_trial(site, well, span, hydrate_observed="yes")


def run_trial(trial):
    labels, function, arguments = trial
    return (row := function(*arguments)) and row | labels


def run_all(trials):
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        return pd.DataFrame(filter(None, pool.map(run_trial, trials, chunksize=16)))
