"""`make choices`: how far each chosen number of the joint estimate moves the totals of the real wells with hydrate."""

import os
import sys
from dataclasses import fields, replace
from multiprocessing import get_context
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import yaml

from hydrate_core.assessment.joint.parameters import Choices, packaged_parameters
from tests.real_wells import real_well
from tests.shared_data import SHARED
from tests.validation.trials import answer

EFFECTS = Path(__file__).with_name("choice_effects.yaml")
# Rich sands, a vent, thin sands, lean mud, and a massive layer.
WELLS = (
    ("cascadia", "U1326A"),
    ("cascadia", "U1328A"),
    ("nankai", "C0002A"),
    ("blake-ridge", "995B"),
    ("hydrate-ridge", "1250F"),
    ("site-570", "570"),
)
FACTOR = 1.5


def answers(name):
    usual = packaged_parameters()
    choices = (
        replace(usual.choices, **{name: FACTOR * getattr(usual.choices, name)}) if name else usual.choices
    )
    rows = [answer(real_well(*well), replace(usual, choices=choices)) for well in WELLS]
    return np.array([[row["hydrate_m_if_present"], row["p_hydrate"]] for row in rows]).T


if __name__ == "__main__":
    if not SHARED.is_dir():
        sys.exit("make choices needs the real sites in ../shared.")
    names, (usual_m, usual_p) = [field.name for field in fields(Choices)], answers(None)
    with get_context("fork").Pool() as pool:
        found = pool.map(answers, names)
    effects = {
        name: {
            "median": round(float(np.median(np.abs(amount_m / usual_m - 1))), 2),
            "most": round(float(np.abs(amount_m / usual_m - 1).max()), 2),
            "p_hydrate": round(float(np.abs(p - usual_p).max()), 2),
        }
        for name, (amount_m, p) in zip(names, found, strict=True)
    }
    EFFECTS.write_text(
        "# Written by `make choices`.\n" + yaml.safe_dump(effects, sort_keys=False, default_flow_style=None)
    )
