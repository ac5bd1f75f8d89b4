import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from hydrate_core.check.qc import FLAGS
from hydrate_core.check.usable import usable
from hydrate_core.files.table import Table
from hydrate_core.inputs.settings.qc import QcSettings
from tests.check.qc_logs import check, finding, mud, real, share, table, with_bed
from tests.shared_data import needs_shared


def raised(qc):
    return {name for name in qc.columns if name != "depth_m" and qc[name].any()}


@pytest.mark.parametrize("step_m", [0.03, 0.15, 0.5, 1.0])
@pytest.mark.parametrize("noise", [0, 1])
def test_sands_and_hydrate_in_a_sound_hole_raise_no_flag(step_m, noise):
    logs = mud(step_m=step_m, noise=noise)
    logs = with_bed(logs, 50, 60, gr=30, rt=0.7, rhob=1.75)
    logs = with_bed(logs, 100, 104, gr=30, rt=25, vp=2.6)
    logs = with_bed(logs, 140, 150, gr=35, rt=0.7, rhob=1.6)
    logs = with_bed(logs, 200, 203, gr=15, rt=150, rhob=1.05, vp=3.5)
    logs = with_bed(logs, 260, 260 + step_m, rt=15)
    qc = check(logs)
    assert raised(qc) == set()
    assert qc.findings == []


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("rows", [0, 1, 2, 3, 7, 40, 400])
@pytest.mark.parametrize("null_share", [0, 0.5, 0.98, 1])
def test_short_and_sparse_logs_get_every_column_and_no_flag_on_a_null(rows, null_share, tmp_path):
    logs = mud(top_m=0).assign(caliper=9.0, drho=0.0, nphi=0.5).iloc[:rows].copy()
    curves = logs.columns.drop("depth_m")
    logs[curves] = logs[curves].mask(np.random.default_rng(0).random((rows, curves.size)) < null_share)
    before = logs.copy()
    check(logs).write(tmp_path / "qc.parquet")
    qc = Table.read(tmp_path / "qc.parquet")
    assert set(qc.columns) == {"depth_m", "clipped", *FLAGS, *(f"reject_{curve}" for curve in curves)}
    assert not any(qc[f"reject_{curve}"][logs[curve].isna()].any() for curve in curves)
    pd.testing.assert_frame_equal(logs, before)


@pytest.mark.parametrize("curve", ["gr", "rt", "rhob", "vp"])
def test_one_curve_is_enough(curve):
    assert raised(check(mud()[["depth_m", curve]])) == set()


def test_an_impossible_value_costs_only_its_own_curve():
    logs = mud()
    logs.loc[100, "rt"], logs.loc[200, "rhob"], logs.loc[300, "rt"] = -1, 9.9, np.inf
    qc = check(logs)
    assert np.flatnonzero(qc["impossible"]).tolist() == [100, 200, 300]
    assert np.flatnonzero(np.isnan(usable(table(logs), qc, "rt"))).tolist() == [100, 300]
    assert np.array_equal(usable(table(logs), qc, "gr"), logs.gr)
    assert np.isnan(usable(table(logs), qc, "vs")).all()
    assert logs.rt[100] == -1


def test_the_first_two_metres_are_flagged_at_sea_but_not_on_land():
    logs = mud(top_m=0)
    assert np.array_equal(check(logs)["near_surface"], logs.depth_m < 2)
    assert raised(check(logs, marine=False)) == set()


def test_light_mud_below_the_seafloor_is_not_a_washout():
    logs = mud(top_m=0)
    logs["rhob"] -= 0.55 * np.exp(-logs.depth_m / 25)
    logs["rt"] *= (0.9 / (2.75 - logs.rhob)) ** 2
    assert share(check(logs), "washout") == 0


@pytest.mark.parametrize(
    "evidence",
    [
        lambda wide: {"caliper": 8.6 + 5 * wide, "bit_size": 8.5},
        lambda wide: {"caliper": 8.6 + 5 * wide},
        lambda wide: {"caliper_excess": 5 * wide},
        lambda wide: {"drho": -0.3 * wide},
    ],
)
def test_a_wide_hole_rejects_the_pad_curves_but_not_resistivity(evidence):
    logs = mud().assign(nphi=0.5)
    wide = logs.depth_m.between(120, 130)
    qc = check(logs.assign(**evidence(wide)))
    assert raised(qc) == {"washout", "reject_rhob", "reject_nphi"}
    assert np.array_equal(qc["washout"], wide)


def test_a_change_of_bit_is_not_a_washout():
    logs = mud()
    qc = check(logs.assign(caliper=np.where(logs.depth_m < 200, 17.5, 12.25)))
    assert raised(qc) == set()
    assert finding(qc, "qc_bit_size_estimated")


@pytest.mark.parametrize("noise", [0, 1])
@pytest.mark.parametrize("base_m", [123, 160])
def test_low_density_with_unchanged_resistivity_is_a_washout(noise, base_m):
    logs = with_bed(mud(noise=noise), 120, base_m, rhob=1.3)
    assert np.array_equal(check(logs)["washout"], logs.depth_m.between(120, base_m))


def test_a_hole_in_gauge_vouches_for_a_light_bed():
    assert raised(check(with_bed(mud(), 120, 123, rhob=1.4).assign(caliper=8.6, bit_size=8.5))) == set()


@pytest.mark.parametrize("caliper", [{}, {"caliper": 8.6, "bit_size": 8.5}])
@pytest.mark.parametrize(("rt", "flagged"), [(0.7, 1), (30, 0)])
def test_a_density_near_that_of_water_needs_a_resistive_bed(caliper, rt, flagged):
    ooze = with_bed(mud(noise=0.5), 0, 400, rhob=1.3, rt=0.7)
    qc = check(with_bed(ooze, 120, 125, rhob=1.16, rt=rt).assign(**caliper))
    assert share(qc, "reject_rhob", 120, 125) == flagged
    assert share(qc, "reject_rhob", 126) == 0


@pytest.mark.parametrize(("rt", "flagged"), [(0.38, 0), (1.2, 1)])
def test_soup_at_the_seafloor_is_kept_only_if_it_conducts_like_soup(rt, flagged):
    logs = with_bed(mud(top_m=0, noise=0.5), 0, 400, rhob=1.4, rt=0.9)
    assert share(check(with_bed(logs, 0, 5, rhob=1.16, rt=rt)), "washout", 2, 5) == flagged


def test_the_finding_gives_thickness_place_and_curves():
    message = finding(check(with_bed(mud(step_m=0.2), 120.1, 125.1, rhob=1.3)), "qc_washout").message
    assert "5.0 m: 120.1 to 125.1 m" in message
    assert "rhob (2 %)" in message


@pytest.mark.parametrize(
    ("curve", "value"), [("gr", 250), ("rt", 0.2), ("rt", 500), ("rhob", 2.6), ("vp", 4)]
)
def test_a_lone_jump_in_one_curve_is_a_spike(curve, value):
    logs = mud()
    logs.loc[500, curve] = value
    qc = check(logs)
    assert raised(qc) == {"spike", f"reject_{curve}"}
    assert np.flatnonzero(qc["spike"]).tolist() == [500]


def test_a_thin_cemented_bed_is_not_a_spike():
    logs = mud()
    logs.loc[500, ["rhob", "vp"]] = 2.6, 4
    assert raised(check(logs)) == set()


def test_a_stuck_curve_is_rejected_and_a_clipped_resistivity_is_kept_as_a_lower_bound():
    logs = mud()
    logs.loc[300:339, "rhob"] = 1.85
    logs.loc[800:805, "rt"] = 200
    qc = check(logs)
    assert np.flatnonzero(qc["reject_rhob"]).tolist() == list(range(300, 340))
    assert np.flatnonzero(qc["clipped"]).tolist() == list(range(800, 806))
    assert not qc["reject_rt"].any()
    assert qc["flat"].sum() == 40


def test_resistivity_that_is_padded_at_the_end_of_a_log_is_rejected():
    logs = mud()
    logs.loc[len(logs) - 8 :, "rt"] = 200
    qc = check(logs)
    assert qc["reject_rt"][-8:].all()
    assert not qc["clipped"].any()


def test_coarse_rounding_is_not_flat():
    assert raised(check(mud().round({"rt": 1, "vp": 1, "rhob": 1}))) == set()


def test_gamma_ray_through_pipe_costs_only_gamma_ray():
    qc = check(with_bed(mud(), 50, 75, gr=25))
    assert raised(qc) == {"casing", "reject_gr"}
    assert (share(qc, "casing", 50, 74.5), share(qc, "casing", 75.5)) == (1, 0)


def test_pipe_is_found_though_clean_rock_far_below_reads_as_little():
    qc = check(with_bed(with_bed(mud(), 50, 75, gr=25), 250, 320, gr=20))
    assert (share(qc, "casing", 50, 74.5), share(qc, "casing", 75.5)) == (1, 0)


@pytest.mark.parametrize(("gr", "flagged"), [(30, 1), (80, 0)])
def test_gamma_ray_above_the_other_logs_is_in_pipe_if_it_is_muted_however_long_the_pipe(gr, flagged):
    logs = with_bed(mud(), 50, 230, gr=gr)
    logs.loc[logs.depth_m < 236, ["rt", "rhob", "vp"]] = np.nan
    qc = check(logs, "wireline")
    assert (share(qc, "reject_gr", 50, 229.5), share(qc, "reject_gr", 230.5)) == (flagged, 0)


def test_steel_in_the_resistivity_costs_every_curve():
    qc = check(with_bed(mud(), 50, 75, gr=25, rt=0.03))
    assert (share(qc, "reject_rhob", 50, 74.5), share(qc, "casing", 75.5)) == (1, 0)


def test_added_and_lifted_flags_reach_the_findings_with_their_reasons():
    qc = check(
        with_bed(mud(), 120, 125, rhob=1.3),
        add=[{"interval": [200, 210], "reason": "tool {stuck}", "curves": ["vp"]}],
        lift=[{"interval": [110, 130], "reason": "ooze in cores"}],
    )
    assert raised(qc) == {"manual", "reject_vp"}
    assert share(qc, "reject_vp", 200, 210) == 1
    assert "tool {stuck}" in finding(qc, "qc_flag_added").message
    assert "ooze in cores" in finding(qc, "qc_flag_lifted").message


def test_an_added_washout_rejects_what_a_detected_one_does():
    qc = check(mud(), add=[{"interval": [200, 210], "reason": "seen in images", "flag": "washout"}])
    assert raised(qc) == {"washout", "reject_rhob"}


def test_a_lift_that_does_nothing_is_a_warning_and_leaves_impossible_values_flagged():
    logs = mud()
    logs.loc[100, "rt"] = -1
    qc = check(logs, lift=[{"interval": [0, 400], "reason": "trusted"}])
    assert qc["reject_rt"][100]
    assert finding(qc, "qc_override_unused").severity == "warning"


@pytest.mark.parametrize(
    "entry",
    [
        {"interval": [1, 2]},
        {"interval": [1, 2], "reason": " "},
        {"interval": [2, 1], "reason": "upside down"},
    ],
)
def test_an_override_needs_an_interval_and_a_reason(entry):
    with pytest.raises(ValidationError):
        QcSettings(add=[entry])


@needs_shared
@pytest.mark.parametrize(
    ("hole", "top_m", "base_m"),
    [
        ("570", 248, 250),
        ("1326A", 82, 85),
        ("WR313-H", 806.5, 810),
        ("1325A", 209.5, 209.8),
        ("1328A", 5, 22),
    ],
)
def test_real_hydrate_keeps_its_density_and_resistivity(hole, top_m, base_m):
    qc = check(real(hole))
    assert share(qc, "reject_rhob", top_m, base_m) < 0.02
    assert share(qc, "reject_rt", top_m, base_m) == 0


@needs_shared
@pytest.mark.parametrize(
    ("hole", "top_m", "base_m", "lighter_than"),
    [("1327D", 0, 100, 1.4), ("1328C", 0, 300, 1.4), ("1325A", 0, 320, 1.35), ("994D", 0, 610, 1.42)],
)
def test_real_low_densities_are_washouts(hole, top_m, base_m, lighter_than):
    logs = real(hole)
    light = logs.depth_m.between(top_m, base_m) & (logs.rhob < lighter_than)
    assert check(logs, "wireline")["washout"][light].mean() > 0.95


@needs_shared
@pytest.mark.parametrize(("hole", "shoe_m"), [("1327D", 104), ("1328C", 97), ("1250F", 71), ("1251H", 84)])
def test_real_gamma_ray_is_rejected_down_to_its_step(hole, shoe_m):
    logs = real(hole)
    qc = check(logs, "wireline")
    assert qc["reject_gr"][logs.gr.notna() & (logs.depth_m < shoe_m - 1)].all()
    assert share(qc, "casing", shoe_m + 1) == 0
