"""The barren holes of ../shared, as they are and with the base of the zone moved into the log."""

import csv
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from tests.in_memory import Chain, table
from tests.real_wells import real_well
from tests.shared_data import SHARED

FOLDS = 4
BASE_ERROR = 0.08


def rows_of(path):
    with (SHARED / path).open() as file:
        return list(csv.DictReader(file))


@dataclass(frozen=True)
class Hole:
    number: int
    well: str
    site: str
    rock: str
    leg: int

    @property
    def fold(self):
        """Holes of one drilling leg are neighbours, and are left out of a fit together."""
        return sorted({hole.leg for hole in barren_holes()}).index(self.leg) % FOLDS

    @property
    def kept_out_of_design(self):
        """No log or result of these legs was looked at until the model's form and choices were settled."""
        return self.leg % 3 == 0

    @property
    def in_sediment(self):
        return self.rock != "hard rock"

    @property
    def chain(self):
        return real_well(f"../{self.site}", self.well)

    def true_base_m(self, random):
        """Within the lower part of the log, and not below the hole's own."""
        rock = self.chain.rock
        first_m, last_m = rock.depth_m[np.isfinite(rock.logs["rt"])][[0, -1]]
        return min(first_m + random.uniform(0.7, 0.9) * (last_m - first_m), rock.ghsz.facts["base_m"])

    def with_base(self, logs, base_m, **columns):
        """By the gradient that puts it there, as a user's would."""
        chain = self.chain
        profile, surface_c = chain.rock.ghsz.facts["profile"], chain.well.surface_temperature_c
        gradient = (
            (np.interp(base_m, profile["depth_m"], profile["equilibrium_c"]) - surface_c) / base_m * 1000
        )
        well = chain.well.model_copy(update={"gradient_c_per_km": gradient, **columns})
        return Chain(logs, well, chain.settings)


@cache
def barren_holes():
    rows = enumerate(rows_of("more-barren/holes.csv"))
    return [Hole(number, row["well"], row["site"], row["rock"], int(row["leg"])) for number, row in rows]


def only(logs, curves):
    return replace(table(**{name: logs[name] for name in ("depth_m", *curves)}), facts=logs.facts)
