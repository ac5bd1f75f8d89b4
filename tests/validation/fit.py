"""Fit the joint estimate's numbers again from ../shared: `make fit`.

Each fold of drilling legs is left out of one fit. The odds are calibrated on what those fits say of the legs that
they did not see. The product gets the fit to all legs; `make validate` uses those of the folds.
"""

import os
import sys
from dataclasses import replace
from multiprocessing import get_context

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import pandas as pd
import yaml

from hydrate_core.assessment.joint.draws import infer
from hydrate_core.assessment.joint.odds import evidence, prior_log_odds
from hydrate_core.assessment.joint.parameters import Calibration, Fitted, Parameters
from hydrate_core.files.packaged import resource_path
from tests.shared_data import SHARED
from tests.validation.fitting import as_values, fit_calibration, fit_water_filled
from tests.validation.headline import Headline
from tests.validation.holes import FOLDS, barren_holes
from tests.validation.trials import FOLD_FITS, MOVED_BASE, TWO_LOGS, planted_chain

HEADING = "# Written by `make fit`. docs/reference/joint-numbers.md says what each number is, and its unit.\n"
UNFITTED = Parameters(Fitted(), Calibration())


def inference_of(chain, parameters):
    if chain.screening.facts["status"] != "ok":
        return None, None
    inputs = Headline(chain, parameters=parameters).inputs
    return infer(inputs, with_cores=True)[0], inputs.knowledge(with_cores=True)


def barren_logs(hole):
    """As it was logged; and with gamma ray and resistivity alone, for the numbers that hold without density."""
    chains = hole.chain, planted_chain(hole, f"nothing{TWO_LOGS}")[0]
    return [inference for chain in chains if (inference := inference_of(chain, UNFITTED)[0])]


def evidence_rows(hole, fitted):
    rows = []
    for made in filter(None, [(hole.chain, None), *(planted_chain(hole, kind) for kind in MOVED_BASE)]):
        inference, site = inference_of(made[0], replace(UNFITTED, fitted=fitted))
        if inference and inference.can_hold_hydrate:
            terms = {"evidence": evidence(inference), "prior": prior_log_odds(inference, site)}
            rows.append(terms | {"fold": hole.fold, "planted": made[1] is not None})
    return rows


def main():
    holes = [hole for hole in barren_holes() if hole.chain.screening.facts["status"] == "ok"]
    logs = {hole: barren_logs(hole) for hole in holes}

    def fitted_without(fold, start, iterations):
        kept = [log for hole in holes if hole.fold != fold for log in logs[hole]]
        fitted, log_likelihood = fit_water_filled(kept, start, iterations)
        print(f"{len(kept)} logs, without fold {fold}: log likelihood {log_likelihood:.0f}", flush=True)
        return fitted

    # Each fit begins near its answer, and stops when a step gains little.
    of_all = fitted_without(None, UNFITTED.fitted, 4)
    of_folds = [fitted_without(fold, of_all, 3) for fold in range(FOLDS)]
    with get_context("fork").Pool() as pool:
        found = pool.starmap(evidence_rows, [(hole, of_folds[hole.fold]) for hole in holes], chunksize=2)
    rows = pd.DataFrame(row for of_hole in found for row in of_hole)

    def values(fitted, rows):
        return as_values(Parameters(fitted, fit_calibration(rows.evidence, rows.prior, rows.planted)))

    resource_path("joint_fitted.yaml").write_text(
        HEADING + yaml.safe_dump(values(of_all, rows), sort_keys=False)
    )
    folds = [values(fitted, rows[rows.fold != fold]) for fold, fitted in enumerate(of_folds)]
    FOLD_FITS.write_text(HEADING + yaml.safe_dump(folds, sort_keys=False, default_flow_style=None, width=110))


if __name__ == "__main__":
    if not SHARED.is_dir():
        sys.exit("make fit needs the real sites in ../shared.")
    main()
