"""What an interpreter decides moves the answer as Archie's equation says, and only where it applies."""

import numpy as np
import pytest

import hydrate_core
from tests.small_site import QUICK, true_log, write_site

SAND_HYDRATE_M = 30 * 0.40 * 0.6


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return hydrate_core.open_site(write_site(tmp_path_factory.mktemp("decisions"), settings=QUICK))


def line(top_m, base_m, factor):
    """Through the true water-filled resistivity, times a factor."""
    wet = true_log(0.0, noise=0).set_index("depth")["rt"]
    return {"baselines": [{"points": [[m, factor * wet[m]] for m in (top_m, base_m)], "reason": "by eye"}]}


def bed(top_m, base_m, rock):
    return {"beds": [{"interval": [top_m, base_m], "rock": rock, "reason": "cores"}]}


def within(table, top_m, base_m):
    return table[table["depth_m"].between(top_m, base_m)]


@pytest.mark.parametrize("factor", [1, 0.6, 2])
def test_a_drawn_baseline_is_the_water_filled_resistivity(site, factor):
    well = site.well("A", set=line(60, 89.5, factor) | {"models.quick_look": True})
    joint, drawn = within(well.joint, 63, 87), within(well.background, 63, 87)["rt_drawn"]
    sh = 1 - np.sqrt(factor * 0.4**2)
    assert within(well.table("saturation", "quick_look"), 63, 87)["sh"].mean() == pytest.approx(sh, abs=0.01)
    assert np.median(joint["rt_water"] / drawn) == pytest.approx(1, abs=0.06)
    assert joint["q50"].mean() == pytest.approx(sh, abs=0.06)


def test_a_baseline_through_a_barren_log_finds_nothing_and_one_under_it_finds_hydrate(site):
    assert site.well("B", set=line(95, 140, 1)).headline["verdict"] == "none_detected"
    under = site.well("B", set=line(95, 140, 0.64))
    assert within(under.joint, 100, 135)["q50"].mean() == pytest.approx(0.2, abs=0.06)


def test_a_baseline_over_the_hydrate_takes_it_away(site):
    assert site.well("A", set=line(60, 89.5, 1 / 0.4**2)).headline["hydrate_m"] < 0.3


def test_a_rejected_bed_leaves_the_total_and_shows_as_the_users_rock(site):
    half = site.well("A", set=bed(60, 75, "chert"))
    assert half.headline["hydrate_m"] == pytest.approx(SAND_HYDRATE_M / 2, rel=0.15)
    assert set(within(half.joint, 61, 74)["rival"]) == {"chert"}
    assert site.well("A", set=bed(59, 91, "chert")).headline["verdict"] == "none_detected"


def test_an_accepted_bed_counts_even_where_hydrate_is_thought_unlikely(site):
    doubting = {"joint.priors.none": 1e30}
    assert site.well("A", set=doubting).headline["hydrate_m"] == 0
    accepted = site.well("A", set=doubting | bed(60, 90, "Hydrate"))
    assert accepted.headline["verdict"] == "hydrate"
    assert accepted.headline["hydrate_m"] > 0.85 * SAND_HYDRATE_M
    assert "interpreter" in accepted.facts("joint")["beds"][0]["evidence"]


@pytest.mark.xfail(strict=True, reason="It reads 17 % high.")
def test_an_accepted_sand_is_not_overread(site):
    accepted = site.well("A", set={"joint.priors.none": 1e30} | bed(60, 90, "Hydrate"))
    assert accepted.headline["hydrate_m"] < 1.15 * SAND_HYDRATE_M


@pytest.mark.parametrize(
    "decision", [bed(200, 210, "hydrate"), {"baselines": [{"points": [[300, 1], [310, 1]], "reason": "x"}]}]
)
def test_a_decision_that_meets_nothing_is_a_warning(site, decision):
    found = site.well("B", set=decision).facts("summary")["findings"]
    assert [f["severity"] for f in found if f["code"] == "decision_unused"] == ["warning"]


def test_each_top_is_summarised_down_to_the_next(site):
    summary = site.well("A", set={"tops": {"mud": 90, "sand": 60, "end": 140}}).summary.query(
        "model == 'archie'"
    )
    totals = summary.set_index("interval")["hydrate_m"]
    assert (totals["sand"], totals["mud"]) == pytest.approx((SAND_HYDRATE_M, 0), abs=0.4)
    assert "end" not in totals


def test_a_whole_well_can_be_rejected(site):
    assert site.well("A", set=bed(0, 300, "basalt")).headline["hydrate_m_q90"] == 0


def test_a_line_makes_no_hydrate_beyond_its_ends(site):
    low = site.well("B", set=line(100, 120, 0.8)).joint
    for span in ((5, 95), (125, 145)):
        assert within(low, *span)["q50"].max() == 0


@pytest.mark.xfail(strict=True, reason="A line that is 20 % low moves the baseline above it by up to 6 %.")
def test_a_line_moves_no_baseline_beyond_its_ends(site):
    high, low = (site.well("B", set=line(100, 120, factor)).joint for factor in (1, 0.8))
    for span in ((5, 95), (125, 145)):
        assert within(low, *span)["rt_water"].to_numpy() == pytest.approx(
            within(high, *span)["rt_water"], rel=0.03
        )


def test_a_bed_that_is_accepted_against_the_logs_or_without_any_is_a_warning(site):
    def warnings(settings):
        found = site.well("B", set=bed(20, 40, "gas hydrate") | settings).facts("summary")["findings"]
        return {finding["code"] for finding in found if finding["severity"] == "warning"}

    assert "decision_doubted" in warnings({})
    assert "decision_unused" in warnings({"qc.add": [{"interval": [15, 45], "reason": "stuck"}]})


def test_rock_cannot_be_both_accepted_and_rejected(site):
    with pytest.raises(hydrate_core.InvalidSite, match="at 70 m is both"):
        site.well("A", set={"beds": bed(60, 75, "ash")["beds"] + bed(70, 90, "hydrate")["beds"]})
