"""Where the headline must say yes, where it must say no, and where it must say that it cannot tell. All synthetic."""

import numpy as np
import pytest

from hydrate_core.assessment.joint.core_check import check_against_cores
from tests.assessment.synthetic import (
    BASE_M,
    DEPTH_M,
    NO_REFLECTOR,
    chain_of,
    headline,
    only,
    true_logs,
    truth_m,
    within,
)
from tests.in_memory import codes
from tests.validation.headline import Headline

BED, ZONE = within(100, 112), DEPTH_M < BASE_M


def holds(total, true_m):
    return total["hydrate_m_q10"] <= true_m <= total["hydrate_m_q90"]


def width(total):
    return total["hydrate_m_q90"] - total["hydrate_m_q10"]


@pytest.mark.parametrize(("base_m", "sh"), [(103, 0.6), (112, 0.4), (130, 0.4), (130, 0.7), (170, 0.6)])
def test_a_hydrate_sand_of_any_thickness_is_found_and_listed(base_m, sh):
    sand = within(100, base_m)
    logs, hydrate = true_logs(sh * sand, sand=sand)
    found = headline(logs)
    assert found.zone["verdict"] == "hydrate"
    assert found.zone["hydrate_m"] == pytest.approx(truth_m(hydrate), rel=0.2)
    assert holds(found.zone, truth_m(hydrate))
    (bed,) = found.beds
    assert (bed["top_m"], bed["base_m"]) == pytest.approx((100, base_m), abs=1)
    assert (bed["habit"], bed["evidence"]) == ("pore", "rt, vp")


@pytest.mark.parametrize(("missing", "settings"), [(["gr"], {}), ([], {"window_m": 0})])
def test_a_sand_is_found_without_gamma_ray_and_with_no_pooling(missing, settings):
    sand = within(100, 115)
    logs = only(true_logs(0.5 * sand, sand=sand)[0], without=missing)
    assert headline(logs, joint=settings).zone["verdict"] == "hydrate"


def test_thin_beds_keep_their_peaks():
    sands = (DEPTH_M % 6 == 0) & within(80, 200)
    logs, hydrate = true_logs(0.7 * sands, sand=sands)
    found = headline(logs)
    assert np.nanmean(found.table["sh"][sands]) == pytest.approx(0.7, abs=0.1)
    assert found.zone["hydrate_m"] == pytest.approx(truth_m(hydrate), rel=0.25)


def changed(where, rt=1.0, vp=1.0, rhob=0.0, gr=1.0):
    """A barren well, but for factors on its logs and an addition to its density."""
    logs = true_logs()[0]
    for name, factor in (("rt", rt), ("vp", vp), ("gr", gr)):
        logs[name] = logs[name] * np.where(where, factor, 1)
    logs["rhob"] = logs["rhob"] + rhob * where
    return logs


RIVALS = {
    "nothing": changed(BED),
    "a wet sand": true_logs(sand=BED)[0],
    "a thick wet sand": true_logs(sand=within(100, 140))[0],
    "cement": changed(BED, rt=10, vp=1.6, rhob=0.5, gr=0.5),
    "basalt": changed(BED, rt=150, vp=3, rhob=0.95, gr=0.1),
    "light ooze": changed(within(100, 160), rhob=-0.25),
    "a wide hole": changed(BED, rt=0.9, rhob=-0.35),
    "water that freshens with depth": changed(DEPTH_M > 0, rt=np.exp(DEPTH_M / 300)),
    "a change of facies that goes on below the zone": changed(DEPTH_M > 150, rt=1.4, gr=0.8),
    "gas": changed(BED, rt=1.8, vp=0.75),
    "bursts of noise that QC missed": changed(DEPTH_M % 27.5 < 4, rt=np.exp(0.25 * np.sin(DEPTH_M**2))),
}


@pytest.mark.parametrize("rival", RIVALS)
def test_other_rock_is_not_called_hydrate(rival):
    assert headline(RIVALS[rival], well=NO_REFLECTOR).zone["verdict"] != "hydrate"


AS_VEINS = pytest.mark.xfail(strict=True, reason="Gas inside the zone reads as 0.16 m of doubtful veins.")


@pytest.mark.parametrize("rival", [pytest.param(r, marks=AS_VEINS) if r == "gas" else r for r in RIVALS])
def test_other_rock_adds_no_hydrate(rival):
    found = headline(RIVALS[rival], well=NO_REFLECTOR)
    assert found.zone["hydrate_m"] < 0.1
    assert not found.beds


OPEN = ("light ooze", "a change of facies that goes on below the zone", "gas")
LEFT_OPEN = pytest.mark.xfail(strict=True, reason="It is left undecided.")


@pytest.mark.parametrize("rival", [pytest.param(r, marks=LEFT_OPEN) if r in OPEN else r for r in RIVALS])
def test_none_is_detected_in_other_rock(rival):
    assert headline(RIVALS[rival], well=NO_REFLECTOR).zone["verdict"] == "none_detected"


def test_the_rival_is_named_and_the_baseline_runs_under_a_bed():
    assert set(headline(RIVALS["basalt"]).table["rival"][within(102, 110)]) == {"basalt or limestone"}
    water = headline(true_logs(0.6 * BED)[0]).table["rt_water"]
    assert water[BED].mean() == pytest.approx(true_logs()[0]["rt"][BED].mean(), rel=0.1)


def test_a_bed_well_above_the_detection_limit_is_called_and_one_well_below_is_not():
    limit, bed = headline(true_logs()[0]).zone["detection_limit_sh"], within(100, 104)
    assert 0.1 < limit < 0.45
    assert headline(true_logs(1.4 * limit * bed)[0]).zone["verdict"] == "hydrate"
    assert headline(true_logs(0.5 * limit * bed)[0]).zone["verdict"] != "hydrate"


def test_hydrate_spread_evenly_shows_by_its_step_at_the_base():
    logs, hydrate = true_logs(0.12 * ZONE)
    zone = headline(logs).zone
    assert zone["verdict"] != "none_detected"
    assert zone["hydrate_m_q50"] == pytest.approx(truth_m(hydrate), rel=0.4)
    assert holds(zone, truth_m(hydrate))


def test_a_log_that_is_high_throughout_is_undecided_until_another_well_lends_its_baseline():
    logs, hydrate = true_logs(0.65 * ZONE)
    rows = within(20, 200)
    chain = chain_of(only(logs, rows, ["vp"]))
    alone = Headline(chain)
    assert alone.zone["verdict"] == "undecided"
    assert "calibrate_from" in alone.zone["would_decide"]
    lent = Headline(chain, donors={"B": chain_of(true_logs(seed=1)[0])})
    assert lent.zone["verdict"] == "hydrate"
    assert holds(lent.zone, truth_m(hydrate[rows]))


@pytest.mark.xfail(strict=True, reason="Its q90 reaches 74 % of the truth.")
def test_the_band_of_a_log_that_is_high_throughout_reaches_towards_the_truth():
    (logs, hydrate), rows = true_logs(0.65 * ZONE), within(20, 200)
    alone = Headline(chain_of(only(logs, rows, ["vp"])))
    assert alone.zone["hydrate_m_q90"] > 0.8 * truth_m(hydrate[rows])


def test_a_log_through_little_of_the_zone_is_undecided_and_says_what_to_log():
    zone = headline(only(true_logs()[0], DEPTH_M > 190)).zone
    assert zone["verdict"] == "undecided"
    assert "0-190 m" in zone["would_decide"]


def test_unlogged_depths_are_added_apart_as_like_what_was_logged():
    sands = (DEPTH_M % 20 < 6) & ZONE
    logs, hydrate = true_logs(0.6 * sands, sand=sands)
    whole, part = headline(logs).zone, headline(only(logs, DEPTH_M > 110)).zone
    assert part["hydrate_m"] == pytest.approx(truth_m(hydrate[DEPTH_M > 110]), rel=0.2)
    assert part["whole_zone_m_q90"] - part["whole_zone_m_q10"] > 1.3 * width(whole)
    assert part["whole_zone_m_q10"] <= truth_m(hydrate) <= part["whole_zone_m_q90"]


def test_nothing_is_added_for_unlogged_depths_that_are_free_of_hydrate():
    sands = (DEPTH_M % 20 < 6) & ZONE
    logs = only(true_logs(0.6 * sands, sand=sands)[0], DEPTH_M > 110)
    found = Headline(chain_of(logs, hydrate_free=[[0, 60]]), intervals={"top": (0, 115)})
    open_depths = Headline(chain_of(logs), intervals={"top": (0, 115)})
    added_m, open_m = (
        h.totals["top"]["whole_zone_m"] - h.totals["top"]["hydrate_m"] for h in (found, open_depths)
    )
    assert added_m / open_m == pytest.approx(50 / 110, abs=0.1)


@pytest.mark.parametrize("missing", ["rhob", "vp", "gr"])
def test_a_missing_log_does_not_multiply_the_answer(missing):
    logs, hydrate = true_logs(0.6 * BED, sand=BED)
    zone = headline(only(logs, without=[missing])).zone
    assert zone["hydrate_m"] < 1.5 * truth_m(hydrate)
    assert holds(zone, truth_m(hydrate))


def test_a_washout_flag_on_density_does_not_delete_a_sand():
    logs, hydrate = true_logs(0.6 * BED, sand=BED)
    washout = {"interval": [98, 114], "flag": "washout", "reason": "caliper"}
    found = headline(logs, qc={"add": [washout]})
    assert np.isnan(found.chain.rock.curve("rhob")[BED]).all()
    assert found.zone["verdict"] == "hydrate"
    assert 0.7 < found.zone["hydrate_m"] / truth_m(hydrate) < 1.7


def test_rock_that_the_user_declares_free_of_hydrate_holds_none():
    assert headline(true_logs(0.25 * BED)[0], hydrate_free=[[95, 115]]).table["mean"][BED].max() == 0


def test_the_null_test_fails_where_rock_below_the_zone_reads_as_hydrate():
    found = headline(true_logs(0.6 * (within(245, 257) | within(270, 280)))[0])
    assert found.zone["null_test"] == "failed"
    assert "null_test_failed" in codes(found.table)


AT_M = np.arange(25, 300, 10.0)


def test_sulfate_rules_out_a_faint_bed_and_closes_the_band():
    logs = true_logs(0.4 * BED)[0]
    assert headline(logs).zone["p_hydrate"] > 0.5
    zone = headline(logs, cores={"depth_m": AT_M, "sulfate_mm": 28 - AT_M / 40}).zone
    assert (zone["verdict"], zone["basis"]) == ("none_detected", "logs_and_cores")
    assert zone["hydrate_m_q90"] < 0.1


def test_pressure_cores_measure_what_the_logs_cannot_see_and_are_compared_both_ways():
    logs, rows = true_logs(0.06 * ZONE)[0], within(20, 200)
    at_m = AT_M[AT_M < 200]
    found = headline(only(logs, rows), cores={"depth_m": at_m, "sh": 0.06 + 0.01 * np.sin(at_m)})
    assert found.zone["verdict"] == "hydrate"
    assert found.zone["sh_mean"] == pytest.approx(0.06, abs=0.025)
    with_cores, without = check_against_cores(found.inputs, found.draws).facts["comparison"]
    assert abs(with_cores["bias"]) < 0.02 < -without["bias"]


def test_barren_cores_narrow_the_band():
    logs = true_logs()[0]
    cored = headline(logs, cores={"depth_m": AT_M, "sh": 0 * AT_M}).zone
    assert cored["hydrate_m_q90"] < headline(logs).zone["hydrate_m_q90"] / 2


@pytest.mark.parametrize("seed", range(6))
def test_any_total_is_not_negative_and_lies_inside_its_band(seed):
    random = np.random.default_rng(seed)
    logs = true_logs(random.uniform(0, 0.9) * within(*np.sort(random.uniform(20, 230, 2))), seed=seed)[0]
    kept = ~within(*np.sort(random.uniform(0, 200, 2)))
    logs = {name: log if name == "depth_m" else np.where(kept, log, np.nan) for name, log in logs.items()}
    found = headline(only(logs, without=random.choice(["gr", "rt", "rhob", "vp"], 1)), {"part": (150, 260)})
    assert np.nanmax(found.table["q90"]) <= 1
    for total in found.totals.values():
        for name in ("hydrate_m", "sh_mean"):
            assert 0 <= total[f"{name}_q10"] <= total[name] <= total[f"{name}_q90"]
