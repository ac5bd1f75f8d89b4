"""The two answers of the headline, and the agreement of all that is made from its draws. All synthetic."""

import numpy as np
import pytest

import hydrate_core
from tests.assessment.synthetic import (
    BASE_M,
    DEPTH_M,
    NO_REFLECTOR,
    WELL,
    headline,
    only,
    true_logs,
    truth_m,
    within,
)
from tests.in_memory import Chain, codes, make_well, table
from tests.small_site import QUICK, true_log, write_site

THICK = within(120, BASE_M)


def well_with(**columns):
    return WELL.model_copy(update=columns)


@pytest.mark.parametrize("without", [[], ["rhob", "vp"]])
def test_thick_hydrate_down_to_the_base_is_called_without_a_reflector(without):
    logs, hydrate = true_logs(0.3 * THICK)
    zone = headline(only(logs, without=without), well=NO_REFLECTOR).zone
    assert zone["verdict"] == "hydrate"
    assert zone["hydrate_m_if_present_q10"] < truth_m(hydrate) < zone["hydrate_m_if_present_q90"]


def test_more_hydrate_never_reads_as_less():
    totals = [headline(true_logs(sh * THICK)[0]).zone["hydrate_m"] for sh in (0.1, 0.2, 0.3, 0.45, 0.6)]
    assert (np.diff(totals) > 0).all()


def test_the_total_its_band_the_beds_and_the_curve_are_of_the_same_draws():
    found = headline(true_logs(0.5 * within(100, 130))[0])
    zone, drawn_m = found.zone, found.drawn_totals["logged_hydrate_m"]
    assert [zone[f"hydrate_m{q}"] for q in ("_q10", "", "_q90")] == pytest.approx(
        np.quantile(drawn_m, [0.1, 0.5, 0.9])
    )
    assert np.nansum(found.table["bulk_mean"]) * 0.5 == pytest.approx(zone["hydrate_m_mean"], rel=1e-3)
    assert sum(bed["hydrate_m"] for bed in found.beds) == pytest.approx(zone["hydrate_m"], rel=0.1)


def test_what_is_known_of_the_site_moves_the_odds_and_not_the_amount_if_present():
    logs = true_logs()[0]
    silent, yes, no = (
        headline(logs, well=well_with(hydrate_observed=seen)).zone for seen in (None, "yes", "no")
    )
    assert no["p_hydrate"] < silent["p_hydrate"] < 0.7 < 0.99 < yes["p_hydrate"]
    assert (yes["verdict"], yes["basis"]) == ("hydrate", "logs_and_cores")
    assert yes["hydrate_m"] == pytest.approx(silent["hydrate_m_if_present"], rel=0.05)


def test_a_reflector_raises_the_odds_but_is_not_enough():
    logs = true_logs()[0]
    without, with_one = headline(logs, well=NO_REFLECTOR).zone, headline(logs).zone
    assert without["verdict"] == "none_detected"
    assert 2 * without["p_hydrate"] < with_one["p_hydrate"]
    assert with_one["verdict"] != "hydrate"


def test_rich_hydrate_against_barren_cores_is_a_warning():
    found = headline(true_logs(0.7 * within(100, 115))[0], well=well_with(hydrate_observed="no"))
    assert "logs_against_observation" in codes(found.table)


@pytest.mark.parametrize(("written", "read"), [("Yes", "yes"), (True, "yes"), ("FALSE", "no"), ("n", "no")])
def test_hydrate_observed_is_read_as_people_and_spreadsheets_write_it(written, read):
    assert make_well(hydrate_observed=written).hydrate_observed == read


def test_a_log_through_less_than_half_of_the_zone_never_says_none():
    zone = headline(only(true_logs()[0], DEPTH_M > 130), well=NO_REFLECTOR).zone
    assert zone["verdict"] == "undecided"
    assert "no usable log" in zone["would_decide"]


def test_a_rich_bed_whose_resistivity_is_clipped_is_still_read():
    depth_m = np.arange(20, 300, 0.15)
    logs, hydrate = true_logs(0.65 * within(100, 112, depth_m), depth_m=depth_m)
    logs["rt"] = np.minimum(logs["rt"], 2.5 * np.median(logs["rt"]))
    found = headline(logs)
    assert "qc_clipped" in codes(found.chain.rock.qc)
    assert 0.5 < found.zone["hydrate_m"] / (hydrate.sum() * 0.15) < 1.3


@pytest.mark.parametrize("chloride_mm", [lambda m: 559 - 0.7 * m, lambda m: 559 - 0.003 * m**2])
def test_chloride_that_freshens_smoothly_through_the_base_is_not_hydrate(chloride_mm):
    at_m, logs = np.arange(5, 300, 10.0), true_logs()[0]
    logs["rt"] = logs["rt"] * (559 / chloride_mm(DEPTH_M)) ** 0.9
    cores = {"depth_m": at_m, "chlorinity_mm": chloride_mm(at_m) + 2 * np.sin(at_m)}
    assert headline(logs, cores=cores).zone["hydrate_m"] < 1


def test_released_settings_that_have_lost_their_meaning_are_accepted_with_a_finding():
    logs = true_logs(0.5 * within(100, 112))[0]
    found = headline(logs, joint={"window_m": 9, "resolution_m": 0.3})
    assert codes(found.table).count("setting_without_effect") == 2
    assert found.zone["hydrate_m"] == headline(logs).zone["hydrate_m"]


def test_the_resistivity_of_fractures_can_still_be_given():
    logs, hydrate = true_logs(fracture=0.08 * within(130, 160))
    zone = headline(logs, joint={"models": {"fracture": {"rt": {"r_hydrate": 200}}}}).zone
    assert zone["hydrate_m"] == pytest.approx(truth_m(hydrate), rel=0.35)


def test_a_method_that_reads_far_more_than_the_headline_is_named_with_both_totals(tmp_path):
    site = hydrate_core.open_site(write_site(tmp_path, settings=QUICK))
    well = site.well("A", set={"beds": [{"interval": [59, 91], "rock": "chert", "reason": "cores"}]})
    (finding,) = [f for f in well.facts("summary")["findings"] if f["code"] == "method_reads_more"]
    assert finding["severity"] == "warning"
    assert "reads 0.0 m of hydrate, but archie reads 7." in finding["message"]  # 30 m x 0.4 x 0.6
    assert "took the rise for chert" in finding["message"]


def test_a_large_negative_total_fails_the_null_test():
    log = true_log(0.0)
    lowered = np.where(log["depth"].between(40, 140), 0.7, 1)
    logs = table(
        depth_m=log["depth"].to_numpy(), rt=log["rt"].to_numpy() * lowered, rhob=log["rhob"].to_numpy()
    )
    found = Chain(logs, settings={"hydrate_free": [[5, 35]]}).saturation()
    assert found.facts["null_test"] == "failed"
    assert "less than no hydrate" in " ".join(finding.message for finding in found.findings)
