"""A supplied porosity, clay volume or Rw is used, and a curve that misses part of the zone is reported."""

import numpy as np
import pytest

from hydrate_core.assessment.joint.ground import survey_ground
from tests.in_memory import MARINE, Chain, codes, make_well, model_of, rows_table
from tests.small_site import true_log

LOG = true_log(noise=0.002)
UPPER = (LOG["depth"] < 100).to_numpy()


def chain(curves=("gr", "rt", "rhob"), arguments=None, **own):
    return Chain.of(LOG.assign(**own), tuple(dict.fromkeys([*curves, *own])), **(arguments or {}))


def test_a_supplied_porosity_is_neither_lightened_nor_tied_to_cores():
    cores = rows_table([{"depth_m": float(depth), "porosity": 0.45} for depth in range(10, 250, 10)])
    rock = chain(phi=LOG["phi"], arguments={"cores": cores}).rock
    assert set(rock.porosity["source"]) == {"supplied"}
    np.testing.assert_array_equal(rock.porosity["phi"], LOG["phi"])
    assert not rock.porosity["lightening"].any()
    assert codes(rock.porosity) == ["curve_supplied"]


def test_without_density_it_gives_the_true_saturation_and_counts_as_logged():
    well = chain(("gr", "rt"), phi=LOG["phi"])
    assert np.nanmedian(well.saturation()["sh"][LOG["sh"] > 0]) == pytest.approx(0.6, abs=0.02)
    ground = survey_ground(well.rock, [], well.settings.joint, False)
    assert ground.has_density[np.isfinite(ground.phi)].all()


@pytest.mark.parametrize(
    ("name", "table", "value"), [("phi", "porosity", 0.5), ("vcl", "vcl", 0.2), ("rw", "rw", 0.4)]
)
def test_the_computed_value_fills_gaps_and_impossible_values(name, table, value):
    own = np.where(UPPER, value, np.where(LOG["depth"] < 110, -3.0, np.nan))
    rock, plain = chain(**{name: own}).rock, chain().rock
    column = "phi_wet" if name == "phi" else name
    expected = np.where(UPPER, value, getattr(plain, table)[column])
    np.testing.assert_array_equal(rock.state(model_of("simandoux"))[column], expected)
    assert {"curve_supplied", "supplied_impossible"} <= set(codes(getattr(rock, table)))


def test_no_trend_stands_in_for_rock_that_is_called_tight():
    rock = chain(("gr", "rt"), phi=np.where(LOG["sh"] > 0, 0.0, LOG["phi"])).rock
    assert np.isnan(rock.porosity["phi"][LOG["sh"] > 0]).all()


def test_what_is_supplied_is_not_reported_as_lacking():
    fresh = {"well": make_well(**MARINE | {"salinity_ppt": 0})}
    rock = chain(("rt", "rhob"), fresh, vcl=0.3, rw=2.0).rock
    assert codes(rock.vcl) == codes(rock.rw) == ["curve_supplied"]


def test_a_curve_that_misses_part_of_the_zone_says_how_much():
    (finding,) = chain(rt=LOG["rt"].where(LOG["depth"] >= 43)).screening.findings
    assert (finding.severity, finding.code) == ("warning", "zone_partly_logged")
    assert "rt is missing over 40.0 m between 3 and 42 m: 28% of the 144 m" in finding.message


def test_logs_that_start_together_or_nearly_so_miss_nothing():
    assert not Chain.of(LOG[LOG["depth"] > 60]).screening.findings
    assert not chain(rt=LOG["rt"].where(LOG["depth"].between(10, 200))).screening.findings
