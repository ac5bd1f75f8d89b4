"""The joint estimate in real wells, with the default settings."""

from copy import copy
from functools import cache

import pytest

from hydrate_core.inputs.settings.joint import JointSettings
from tests.in_memory import codes
from tests.real_wells import mean_over, real_well
from tests.shared_data import needs_shared
from tests.validation.headline import Headline

pytestmark = needs_shared
WR313 = ("walker-ridge", "WR313-H")
U1326 = ("cascadia", "U1326A")


@cache
def joint_of(site, well, logs=("rt", "vp", "vs", "phi_nmr")):
    chain = copy(real_well(site, well))
    chain.settings = chain.settings.model_copy(update={"joint": JointSettings(logs=list(logs))})
    return Headline(chain).table


def test_the_resistive_mud_of_wr313_is_fractured_and_holds_under_half_of_archies_hydrate():
    chain, joint = real_well(*WR313), joint_of(*WR313)
    where = (joint["depth_m"] >= 170) & (joint["depth_m"] <= 310) & (chain.rock.curve("rt") > 3)
    assert joint["p_fracture"][where].mean() > 0.5
    assert joint["mean"][where].mean() < chain.saturation()["sh"][where].mean() / 2
    assert "archie_overstates" in codes(joint)


def test_the_deep_sand_of_wr313_is_rich_and_not_fractured():
    assert mean_over(joint_of(*WR313), 806.5, 810, "p_fracture") < 0.2
    assert 0.6 < mean_over(joint_of(*WR313), 806.5, 810, "mean") < 0.9


@pytest.mark.parametrize(("well", "span"), [(WR313, (340, 600)), (("cascadia", "U1328A"), (60, 200))])
def test_nearly_barren_sections_stay_so(well, span):
    assert mean_over(joint_of(*well), *span, "mean") < 0.02


def test_the_cored_layer_of_site_570_is_massive():
    joint = joint_of("site-570", "570")
    assert mean_over(joint, 247.4, 251.4, "p_massive") > 0.5


@pytest.mark.xfail(strict=True, reason="It reads 0.68.")
def test_the_cored_layer_of_site_570_is_nearly_pure():
    joint = joint_of("site-570", "570")
    assert mean_over(joint, 247.4, 251.4, "mean") > 0.7


def test_the_sand_of_u1326a_holds_pore_hydrate_and_is_not_called_fractured():
    joint = joint_of(*U1326)
    assert mean_over(joint, 82, 85, "p_pore") > 0.5
    assert mean_over(joint, 82, 85, "mean") > 0.3
    for finding in joint.findings:
        if finding.code == "archie_overstates":
            spans = finding.message.split("within ")[1].split(" m:")[0].split(", ")
            assert all(int(s.split("-")[0]) >= 85 or int(s.split("-")[1]) <= 82 for s in spans)


def test_the_thinly_spread_hydrate_of_995b_stays_small_and_is_not_called_fractured():
    joint = joint_of("blake-ridge", "995B")
    assert 0 < mean_over(joint, 193, 450, "mean") < 0.1
    assert "archie_overstates" not in codes(joint)


def test_resistivity_alone_leaves_the_summit_of_hydrate_ridge_wide_but_does_not_erase_it():
    joint = joint_of("hydrate-ridge", "1249A", ("rt",))
    assert mean_over(joint, 5, 50, "p_hydrate") > 0.7
    assert mean_over(joint, 5, 50, "q90") - mean_over(joint, 5, 50, "q10") > 0.5
    assert "habit_unknown" in codes(joint)
    assert mean_over(joint_of("hydrate-ridge", "1249A"), 5, 50, "mean") > 0.15
