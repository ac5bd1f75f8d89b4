"""Synthetic wells for the joint estimate, from equations written out here."""

import gsw
import numpy as np

from tests.in_memory import MARINE, Chain, make_well, table
from tests.validation.headline import Headline

DEPTH_M = np.arange(20, 300, 0.5)
BASE_M = 220.0
WELL = make_well(**MARINE | {"gradient_c_per_km": 45, "bsr_m": BASE_M})
# A reflector alone takes a well to about even odds. This one has nearly the same zone without it.
NO_REFLECTOR = make_well(**MARINE | {"gradient_c_per_km": 46})
K_GRAIN, G_GRAIN, K_WATER, K_HYDRATE, G_HYDRATE, K_GAS = 25.0, 12.0, 2.35, 7.9, 3.3, 0.016  # GPa


def within(top_m, base_m, depth_m=DEPTH_M):
    return (depth_m >= top_m) & (depth_m < base_m)


def three_phase_modulus(phi, sh, depth_m, k_filler=K_HYDRATE, stiffens=True):
    """K + 4G/3 by the simplified three-phase equation, which the joint estimate does not invert."""
    alpha = 60 * (200 / depth_m) ** (1 / 3)
    apparent, gamma = phi * (1 - 0.88 * sh * stiffens), (1 + 2 * alpha) / (1 + alpha)
    biot = apparent * (1 + alpha) / (1 + alpha * apparent)
    shear = G_GRAIN * (1 - apparent * (1 + gamma * alpha) / (1 + gamma * alpha * apparent))
    compliance = (biot - phi) / K_GRAIN + phi * (1 - sh) / K_WATER + phi * sh / k_filler
    return K_GRAIN * (1 - biot) + biot**2 / compliance + 4 / 3 * shear


def true_logs(pore=0.0, fracture=0.0, gas=0.0, *, sand=False, depth_m=DEPTH_M, seed=0, **rock):
    """The logs, and the true hydrate share of the bulk. Fractures are layers that current and sound must cross."""
    rock = {"n": 2.0, "r_hydrate": 200.0} | rock
    random = np.random.default_rng(seed)

    def noise(sd):
        return sd * random.normal(size=depth_m.size)

    host = np.where(sand, 0.42, 0.58 - 0.0003 * depth_m) + noise(0.015)
    phi = host / (1 - fracture * (1 - host))
    layers, hydrate = phi * fracture, phi * (pore + fracture)
    rw = 10 / gsw.C_from_SP(35, 4 + 0.045 * depth_m, 1.0104 * (1000 + depth_m))
    rt = (1 - layers) * rw * host**-2.1 * (1 - pore - gas) ** -rock["n"] + layers * rock["r_hydrate"]
    rhob = 2.65 * (1 - phi) + 1.03 * phi - 0.11 * hydrate - 0.9 * phi * gas
    modulus = np.where(
        gas, three_phase_modulus(host, gas, depth_m, K_GAS, False), three_phase_modulus(host, pore, depth_m)
    )
    modulus = 1 / ((1 - layers) / modulus + layers / (K_HYDRATE + 4 / 3 * G_HYDRATE))
    logs = {
        "depth_m": depth_m,
        "gr": np.where(sand, 30, 100) + noise(2),
        "rt": rt * np.exp(noise(0.06)),
        "rhob": rhob + noise(0.012),
        "vp": np.sqrt(modulus / rhob) * np.exp(noise(0.012)),
    }
    return logs, hydrate


def chain_of(logs, well=WELL, cores=None, **settings):
    usual = {"clay": {"gr_clean": 30, "gr_shale": 100}, "monte_carlo": {"draws": 256}}
    return Chain(table(**logs), well, usual | settings, cores and table(**cores))


def headline(logs, intervals=None, **arguments):
    return Headline(chain_of(logs, **arguments), intervals)


def only(logs, rows=slice(None), without=()):
    return {name: log[rows] for name, log in logs.items() if name not in without}


def truth_m(hydrate):
    return hydrate.sum() * (DEPTH_M[1] - DEPTH_M[0])
