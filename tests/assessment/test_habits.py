"""Saturation and habit in synthetic wells, whose logs come from equations outside the product."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from hydrate_core.assessment.joint.estimate import HABITS
from hydrate_core.assessment.joint.habits import check_joint_settings
from hydrate_core.inputs.settings.joint import JointSettings
from tests.assessment.synthetic import DEPTH_M, NO_REFLECTOR, chain_of, headline, only, true_logs, within
from tests.in_memory import codes, make_well, rows_table
from tests.validation.headline import Headline

SAND, FRACTURED, GAS, BARREN = within(90, 105), within(130, 160), within(235, 250), within(170, 205)


def mixed_logs():
    return true_logs(0.7 * SAND, 0.08 * FRACTURED, 0.2 * GAS, sand=SAND)[0]


@cache
def mixed():
    found = headline(mixed_logs())
    return found.chain, found.table


def estimate(curves, **settings):
    return headline(curves, joint=settings).table


def average(joint, column, where):
    return np.nanmean(joint[column][where])


def message(joint, code):
    return next(finding.message for finding in joint.findings if finding.code == code)


def test_hydrate_in_the_pores_of_a_sand_is_found_there():
    joint = mixed()[1]
    assert average(joint, "mean", SAND) == pytest.approx(0.7, abs=0.1)
    assert average(joint, "p_pore", SAND) > 0.9


def test_fractured_mud_that_archie_overstates_several_times_is_read_right_and_named():
    chain, joint = mixed()
    assert average(chain.saturation(), "sh", FRACTURED) > 0.4
    assert average(joint, "mean", FRACTURED) == pytest.approx(0.08, abs=0.04)
    assert average(joint, "p_fracture", FRACTURED) > 0.9
    top_m, base_m = message(joint, "archie_overstates").split("within ")[1].split(" m")[0].split("-")
    assert (int(top_m), int(base_m)) == pytest.approx((130, 160), abs=2)


def test_a_barren_well_stays_barren_and_has_no_warning():
    joint = headline(true_logs()[0], well=NO_REFLECTOR).table
    assert np.nanmean(joint["sh"]) < 0.01
    assert joint.facts["null_test"] == "passed"
    assert {finding.severity for finding in joint.findings} == {"info"}


def test_free_gas_below_the_base_is_gas_and_not_hydrate():
    joint = mixed()[1]
    assert average(joint, "p_gas", GAS) > 0.9
    assert average(joint, "mean", GAS) < 0.001
    assert average(joint, "sh", GAS) == 0
    assert "free_gas" in codes(joint)


def test_probabilities_sum_to_one_and_quantiles_are_in_order():
    joint = mixed()[1]
    known = joint["logs_used"] > 0
    assert sum(joint[f"p_{habit}"] for habit in HABITS)[known] == pytest.approx(1, abs=1e-6)
    assert (
        np.diff([0 * joint["q10"], joint["q10"], joint["q50"], joint["q90"]], axis=0)[:, known] >= 0
    ).all()


def test_resistivity_alone_gives_a_wide_answer_that_holds_both_truths_and_says_why():
    joint = estimate(only(mixed_logs(), without=["gr"]), logs=["rt"])
    for where, truth in ((SAND, 0.7), (FRACTURED, 0.08)):
        low, high = average(joint, "q10", where), average(joint, "q90", where)
        assert low < truth < high
        assert high - low > 0.4
        assert 0.25 < average(joint, "p_fracture", where) < 0.75
    assert "cannot tell pores from fractures" in message(joint, "habit_unknown")
    assert "archie_overstates" not in codes(joint)


def test_with_resistivity_alone_gamma_ray_says_that_hydrate_in_a_sand_fills_its_pores():
    assert average(estimate(mixed_logs(), logs=["rt"]), "p_pore", SAND) > 0.7


def test_fast_rock_with_no_resistivity_to_match_is_a_misfit_and_not_hydrate():
    logs, fast = mixed_logs(), within(180, 192)
    logs["vp"][fast] *= 1.6
    joint = estimate(logs)
    assert joint["misfit"][fast].mean() > 0.9
    assert joint["misfit"][~fast].mean() < 0.02
    assert average(joint, "mean", fast) < 0.05
    assert "joint_misfit" in codes(joint)


def test_one_odd_sample_is_not_worth_a_finding():
    logs = true_logs(fracture=0.1 * (DEPTH_M == 150))[0]
    logs["vp"][DEPTH_M == 100] *= 1.6
    assert not {"joint_misfit", "archie_overstates"} & set(codes(estimate(logs)))


def test_ice_is_never_hydrate_unless_the_thermal_test_found_hydrate():
    depth_m = np.arange(20, 700, 1.0)
    bed = within(300, 330, depth_m)
    well = make_well(elevation_m=10, surface_temperature_c=-10, permafrost_base_m=400, gradient_c_per_km=30)
    chain = chain_of(true_logs(0.7 * bed, sand=bed, depth_m=depth_m)[0], well, hydrate_free=[[450, 550]])
    joint, ghsz = Headline(chain).table, chain.rock.ghsz
    doubtful = ghsz["frozen"] & ghsz["stable"]
    assert doubtful[bed].all()
    for name in ("sh", "mean", "q90", "p_hydrate", "p_pore", "bulk_share"):
        assert np.isnan(joint[name][doubtful]).all()
    assert np.nanmax(joint["sh"][~ghsz["stable"]]) == 0
    assert average(joint, "sh_raw", bed) > 0.5

    verdicts = rows_table([{"verdict": "hydrate" if found else "ice"} for found in bed])
    chain.rock = replace(chain.rock, permafrost=verdicts)
    proven = Headline(chain).table
    assert average(proven, "sh", bed) > 0.5
    assert np.isnan(proven["sh"][doubtful & ~bed]).all()


@pytest.mark.parametrize("missing", ["gr", "rt", "rhob", "vp"])
def test_the_sand_is_found_with_any_one_curve_missing(missing):
    joint = estimate(only(mixed_logs(), without=[missing]))
    assert average(joint, "q90", SAND) > 0.5
    assert average(joint, "mean", BARREN) < 0.05


def test_a_well_without_the_chosen_logs_has_nulls_and_says_so():
    joint = estimate(mixed_logs(), logs=["vs"])
    assert np.isnan(joint["sh"]).all()
    assert codes(joint) == ["model_lacks_input"]


def test_a_habit_with_a_prior_of_zero_is_ruled_out():
    assert np.nanmax(estimate(mixed_logs(), priors={"fracture": 0})["p_fracture"]) == 0


def test_a_habit_can_take_another_method_but_not_one_for_another_log():
    joint = estimate(
        mixed_logs(), models={"pore": {"vp": {"method": "stpe"}, "rt": {"n": {"uniform": [1.9, 2.1]}}}}
    )
    assert average(joint, "mean", SAND) == pytest.approx(0.7, abs=0.1)
    assert average(joint, "sd", SAND) != average(mixed()[1], "sd", SAND)
    wrong = JointSettings(models={"pore": {"vp": {"method": "archie"}}})
    assert [text for _, text in check_joint_settings(wrong)] == ["this method does not predict vp."]
