"""Hydrate of known amount, planted in real logs by equations that the joint estimate does not invert.

Resistivity follows the connectivity equation and velocity a weighted mean of Wood's and Wyllie's, with constants
drawn for each planting. Saturation varies within a layer, and the change of each log is blurred as a tool blurs it.
"""

from dataclasses import dataclass, replace

import numpy as np
import scipy

from tests.in_memory import table

V_WATER, V_HYDRATE, V_GRAIN = 1.5, 3.7, 4.5  # km/s
RHO_WATER, RHO_HYDRATE, RHO_GRAIN = 1.03, 0.92, 2.7  # g/cm3
CLEAR_M = 3  # of the ends of the log and the base of the zone


@dataclass(frozen=True)
class Planted:
    logs: object
    sh: np.ndarray
    hydrate_m: float


def weighted_velocity(phi, sh, weight, power=1.0):
    """Lee and others (1996): between Wood's suspension and Wyllie's time average."""
    shares = (phi * (1 - sh), phi * sh, 1 - phi)
    parts = list(zip(shares, (V_WATER, V_HYDRATE, V_GRAIN), (RHO_WATER, RHO_HYDRATE, RHO_GRAIN), strict=True))
    wood = np.sqrt(sum(s * rho for s, _, rho in parts) * sum(s / (rho * v**2) for s, v, rho in parts))
    share = np.minimum(weight * phi * (1 - sh) ** power, 1)
    return 1 / (share * wood + (1 - share) * sum(s / v for s, v, _ in parts))


def with_hydrate(logs, sh, random, veins=False):
    """Resistivity follows the connectivity equation (Montaron 2008), with some water that does not conduct."""
    columns = {name: logs[name].astype(float) for name in logs.columns}
    depth_m = columns["depth_m"]
    step_m, known = np.median(np.diff(depth_m)), np.isfinite(columns["rhob"])
    rhob = np.interp(depth_m, depth_m[known], columns["rhob"][known])
    phi = np.clip((RHO_GRAIN - rhob) / (RHO_GRAIN - RHO_WATER), 0.05, 0.85)

    def blurred(values, least_m, most_m):
        return scipy.ndimage.gaussian_filter1d(values, random.uniform(least_m, most_m) / step_m)

    seen = np.minimum(sh * random.uniform(5, 8), 0.8) if veins else sh
    exponent, idle = random.uniform(1.7, 2.4), random.uniform(-0.05, 0.08)
    rise = np.exp(blurred(exponent * np.log((1 - idle) / (1 - seen - idle)), 0.05, 0.3))
    for name in {"rt", "rt_shallow"} & columns.keys():
        columns[name] = columns[name] * rise
    columns["rhob"] = columns["rhob"] - (RHO_WATER - RHO_HYDRATE) * phi * sh
    if "vp" in columns:
        weight, power = random.uniform(1.0, 1.5), random.uniform(0.3, 1.0)
        slowness = weighted_velocity(phi, 0, weight) / weighted_velocity(phi, sh, weight, power)
        columns["vp"] = columns["vp"] / blurred(slowness, 0.15, 0.5)
    logged = np.isfinite(columns["rt"])
    return Planted(
        replace(table(**columns), facts=logs.facts), sh * logged, (sh * phi)[logged].sum() * step_m
    )


def layer(depth_m, top_m, base_m, level, random):
    """Its saturation varies by up to a fifth. A thick one may grow from its top over up to 15 m."""
    noise = scipy.ndimage.gaussian_filter1d(
        random.normal(size=depth_m.size), 1.5 / np.median(np.diff(depth_m))
    )
    ramp_m = random.choice([0, random.uniform(0, 15)]) if base_m - top_m > 50 else 0
    shape = np.clip((depth_m - top_m) / max(ramp_m, 1e-6), 0, 1) * (depth_m < base_m)
    return np.clip(level * shape * (1 + random.uniform(0, 0.2) * noise / noise.std()), 0, 0.85)


def somewhere(thickness_m, saturation):
    def place(depth_m, first_m, base_m, random):
        thick_m = random.uniform(*thickness_m)
        if (last_m := base_m - CLEAR_M - thick_m) <= first_m:
            return None
        top_m = random.uniform(first_m, last_m)
        return layer(depth_m, top_m, top_m + thick_m, random.uniform(*saturation), random)

    return place


def down_to_the_base(saturation):
    def place(depth_m, first_m, base_m, random):
        if (room_m := base_m - first_m - 10) < 80:
            return None
        top_m = base_m - random.uniform(80, min(room_m, 200))
        return layer(depth_m, top_m, base_m, random.uniform(*saturation), random)

    return place


def thin_beds(depth_m, first_m, base_m, random):
    if (room_m := base_m - CLEAR_M - first_m) < 60:
        return None
    span_m, sh = random.uniform(60, min(room_m, 180)), np.zeros(depth_m.size)
    top_m = random.uniform(first_m, base_m - CLEAR_M - span_m)
    for at_m in random.uniform(top_m, top_m + span_m, random.integers(20, 51)):
        sh[(depth_m >= at_m) & (depth_m < at_m + random.uniform(0.2, 0.8))] = random.uniform(0.35, 0.7)
    return sh


KINDS = {
    "rich bed": somewhere((3, 20), (0.4, 0.75)),
    "thin beds": thin_beds,
    "thick": down_to_the_base((0.2, 0.4)),
    "veins": somewhere((20, 80), (0.03, 0.08)),
    "lean bed": somewhere((3, 20), (0.15, 0.3)),
    "thick and lean": down_to_the_base((0.05, 0.12)),
}


def plant(kind, logs, base_m, random):
    """None if the logged part of the zone has no room for it."""
    depth_m, logged = logs["depth_m"], np.isfinite(logs["rt"])
    for _ in range(20):
        sh = KINDS[kind](depth_m, max(depth_m[logged][0] + CLEAR_M, 20), base_m, random)
        if sh is not None and logged[sh > 0].mean() > 0.9:
            return with_hydrate(logs, sh, random, veins=kind == "veins")
    return None
