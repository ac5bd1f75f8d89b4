"""The parameters that all of Archie's family share."""

from hydrate_core.methods.method import Calibrated, Parameter, normal

RESISTIVITY_CURVES = ("rt", "rt_shallow")
TORTUOSITY = Parameter(1.0, "tortuosity factor", (0.1, 20.0), normal(1.0, 0.1))
# Marine muds calibrate to 2.1-3.1 with a = 1, so the textbook 2 would find hydrate in all of them.
CEMENTATION = Parameter(2.4, "cementation exponent", (0.5, 10.0), normal(2.4, 0.35))
SATURATION_EXPONENT = Parameter(2.0, "saturation exponent", (1.01, 60.0), normal(2.0, 0.25))
ARCHIE_PARAMETERS = {"a": TORTUOSITY, "m": CEMENTATION, "n": SATURATION_EXPONENT}
# From loose beads to platy clay. A fit above this range has measured hydrate, not the rock.
PLAUSIBLE_CEMENTATION = Calibrated("m", (1.0, 3.5))
CLAY_RESISTIVITY = Parameter(
    5.0, "resistivity of the clay as it lies in the rock, ohm.m", (0.1, 1e6), normal(5.0, 1.5)
)
