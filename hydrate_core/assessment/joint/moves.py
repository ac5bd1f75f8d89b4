"""How one state follows another down the hole. Every rate is per metre."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import scipy

from hydrate_core.assessment.joint.ground import Ground
from hydrate_core.assessment.joint.kalman import Fillings
from hydrate_core.assessment.joint.parameters import Choices
from hydrate_core.assessment.joint.states import (
    AFTER,
    BELOW_ZONE,
    BETWEEN_BEDS,
    BETWEEN_BODIES,
    HYDRATE,
    IN_ZONE,
    JUST_BELOW,
    NONE_YET,
    TEXTURE_M,
    TRACE,
    States,
)
from hydrate_core.inputs.settings.joint import HabitPriors
from hydrate_core.physics.arrays import Array

_NEAR = 0.8  # in the logarithm of the rise: how far saturation usually moves in one step
_TOO_FAR = 0.03  # moves this much rarer than the commonest are left out
_GAS_BED_M = 8.0
_POROSITY_WIDTH = 0.025
_LEFT_BY_SULFATE = 1e-5  # a core can be contaminated, or come from beside a vent
_UNFIT_M = 3.0  # hydrate ends within this distance in rock that is unfit for it
_SAND_GAMMA_RATIO = (0.55, 0.75)  # to the mud around: all sand, and none
_MUD_GAPI = 50.0  # in ooze, a fall of gamma ray by the same ratio is no sign of sand
_LEAST_SAND_RISE = 0.7  # a water-filled sand can read nearly this much above its mud
_FAR_FROM_HOST = (0.1, 0.2)  # of porosity
_CEMENTED = 0.98  # the chance that a bed so much tighter than its host is cement, and can hold no hydrate
_AT_LIGHT_TOP = 0.03  # opal or a wide hole makes rock light, and its resistivity then seems too high
_EDGE_M = 2.5
_UNCEMENTED_PHI = (0.3, 0.36)
_FRACTURES_IN_SAND = 0.05  # sand is too loose to fracture
_MASSIVE_SHARE = (0.25, 0.5)  # of the bulk, by density: no massive hydrate, and surely light enough
_MASSIVE_FAVOUR = 100.0  # priors.massive is for any rock; in such a light bed it is the likeliest habit


@dataclass(frozen=True)
class Openings:
    """By cell: what the ground allows."""

    p_stable: Array
    fit: Array
    """0-1: how far the rock can hold hydrate, were it inside the zone."""
    by_habit: dict[str, Array]
    """A factor on the chance of entering each habit."""
    may_begin: Array
    """A factor on the chance that a layer of hydrate begins."""
    sand_top: Array
    sand_base: Array
    """Each sums to 1 across the edge of a clean, porous sand in mud."""
    logged: Array
    required: Array
    """The interpreter says that there is hydrate."""
    decided: Array
    """The same, or has drawn Ro. Hydrate may begin and end with such a decision."""

    def with_habits(self, habit: Array, stated: Array) -> Openings:
        """Only that habit, where one is named. Massive layers stay possible beside one that was not ``stated``."""
        by_habit = {}
        for name in HYDRATE:
            free = (habit == "") | (~stated & (name == "massive"))
            by_habit[name] = np.where(free, self.by_habit.get(name, 1.0), habit == name)
        return replace(self, by_habit=by_habit)


def openings_of(ground: Ground, logged: Array, massive_share: Array, choices: Choices) -> Openings:
    fit = scipy.special.expit((ground.tight_phi - choices.least_porosity) / _POROSITY_WIDTH)
    phi = ground.cells.smoothed(ground.phi, 0.7, 1.0)
    cemented = np.interp(phi, _UNCEMENTED_PHI, [1, 0]) * np.interp(
        ground.host_phi - phi, _FAR_FROM_HOST, [0, 1]
    )
    fit *= 1 - _CEMENTED * cemented
    fit *= np.maximum(1 - ground.p_sulfate, _LEFT_BY_SULFATE) * ~ground.ice * ~ground.declared_free
    gr = ground.cells.smoothed(ground.gr, 1.0)
    to_mud = np.nan_to_num(1 - (ground.host_gr - gr) / np.maximum(ground.host_gr, _MUD_GAPI), nan=1.0)
    by_habit = {
        "fracture": np.interp(to_mud, _SAND_GAMMA_RATIO, [_FRACTURES_IN_SAND, 1]),
        "massive": np.interp(massive_share, _MASSIVE_SHARE, [0, 1]),
    }
    fit = np.maximum(fit, ground.accepted)
    lightening = ground.cells.step_across(ground.cells.smoothed(ground.phi, 2.0, 1.0), 5.0)
    may_begin = np.maximum(np.interp(2 * lightening, _FAR_FROM_HOST, [1, _AT_LIGHT_TOP]), ground.decided)
    return Openings(
        ground.p_stable,
        fit,
        by_habit,
        may_begin,
        *_sand_edges(ground),
        logged,
        ground.accepted,
        ground.decided,
    )


def _sand_edges(ground: Ground) -> tuple[Array, Array]:
    """The fall of gamma ray into each cell, and its rise, as shares of a whole step from mud to sand."""
    cells = ground.cells
    gr, phi = cells.smoothed(ground.gr, 0.3), cells.smoothed(ground.phi, 1.0, 1.0)
    span = cells.span(2 * _EDGE_M)
    mud, sand = scipy.ndimage.maximum_filter1d(gr, span), scipy.ndimage.minimum_filter1d(gr, span)
    is_sand = np.interp(1 - (mud - sand) / np.maximum(mud, _MUD_GAPI), _SAND_GAMMA_RATIO, [1, 0])
    is_sand *= np.interp(scipy.ndimage.minimum_filter1d(phi, span), _UNCEMENTED_PHI, [0, 1])
    share = is_sand * np.diff(gr, prepend=gr[0]) / np.maximum(mud - sand, 1)
    return np.clip(-share, 0, 1), np.clip(share, 0, 1)


def fillings_of(
    states: States,
    change: Array,
    curves: Sequence[str],
    openings: Openings,
    cell_m: float,
    priors: HabitPriors,
    choices: Choices,
) -> Fillings:
    """With any states of hydrate, only the paths that meet some: the others are those of a well with none."""
    hydrate, inside = states.is_hydrate, ~states.is_below_zone
    gas = (states.kind == "gas") & ~inside
    rates, at_top, in_sand = _rates(states, priors, choices)
    leaving = -np.expm1(-rates.sum(axis=1) * cell_m)
    in_zone = rates * (leaving / np.maximum(rates.sum(axis=1), 1e-300))[:, None] + np.diag(1 - leaving)
    at_base = np.zeros(rates.shape)
    at_base[np.ix_(hydrate, gas)] = choices.gas_under_hydrate * (priors.gas > 0) / gas.sum()
    in_zone[JUST_BELOW] = in_zone[BELOW_ZONE]
    after = np.outer(hydrate & (states.texture != TRACE), states.texture == AFTER)
    at_base += (after & np.equal.outer(states.size, states.size)) * (1 - at_base.sum(axis=1))[:, None]
    at_base[inside, JUST_BELOW] = np.round(1 - at_base[inside].sum(axis=1), 12)
    # Where a move into hydrate is barred, its chance goes to the water next to its origin.
    instead = np.where(hydrate, BETWEEN_BEDS, np.arange(hydrate.size))
    dry = inside & (states.kind == "water")
    at_sand_top = np.outer(dry, in_sand)
    anew = hydrate & np.isin(states.texture, ["even", "uneven", "thin"])
    at_decision = np.outer(inside, anew / max(anew.sum(), 1))
    at_sand_base = np.outer(hydrate & (states.texture != TRACE), np.arange(hydrate.size) == BETWEEN_BEDS)
    possible = in_zone + at_base + at_sand_top + at_decision * openings.decided.any() > 0
    possible[NONE_YET] |= at_top > 0
    possible[np.arange(hydrate.size), instead] = True
    to, origin = np.nonzero(possible.T)

    still_inside = np.maximum.accumulate(np.maximum(openings.p_stable, openings.required)[::-1])[::-1]
    ends = 1 - still_inside / np.maximum(np.r_[1, still_inside[:-1]], 1e-300)
    fit = openings.fit * np.maximum(openings.p_stable, openings.required) / np.maximum(still_inside, 1e-300)
    entering = np.where(hydrate, fit[:, None], 1.0)
    for habit, factor in openings.by_habit.items():
        entering[:, states.kind == habit] *= factor[:, None]
    if states.kind[-1] == "massive":  # a very light bed that is so resistive is not a sand
        entering[
            :,
            hydrate
            & (states.kind != "massive")
            & (states.size >= states.size[states.kind == "massive"].min()),
        ] *= 1 - openings.by_habit["massive"][:, None]
    staying = np.exp(-(1 - entering) * cell_m / _UNFIT_M) * (entering > 0)
    goes_on = states.kind[origin] == states.kind[to]
    allowed = np.hstack([entering, staying])[:, to + goes_on * hydrate.size]
    allowed[:, ~hydrate[origin] & hydrate[to] & (states.kind[to] != "massive")] *= openings.may_begin[:, None]
    allowed[:, (origin == NONE_YET) & hydrate[to]] *= openings.logged[:, None]

    chance = np.tile(in_zone[origin, to], (ends.size, 1))
    first = origin == NONE_YET
    chance[openings.logged.argmax(), first] = chance[0, first] * (1 - at_top.sum()) + at_top[to[first]]
    change_of_decision = np.diff(openings.decided.astype(int), prepend=0)
    for moves, share in (
        (at_sand_top, choices.sand_filled * openings.sand_top),
        (at_sand_base, choices.sand_ends * openings.sand_base),
        (at_decision, 0.5 * (change_of_decision > 0)),
        (at_sand_base, 0.5 * (change_of_decision < 0)),
    ):
        edges = np.flatnonzero(share)
        chance[edges] += share[edges, None] * (moves[origin, to] - chance[edges] * moves.sum(axis=1)[origin])
    barred = (chance * (1 - allowed)) @ (origin[:, None] == np.arange(hydrate.size))
    chance *= allowed
    chance[:, to == instead[origin]] += barred[:, origin[to == instead[origin]]]
    chance[:, inside[origin]] *= (1 - ends)[:, None]
    chance += np.outer(ends, at_base[origin, to])
    if hydrate.any():
        chance[np.ix_(openings.required, ~hydrate[to])] = 0
        chance[:, first & (to == JUST_BELOW)] = chance[-1, first & (to == NONE_YET)] = 0

    thin, logs = states.texture == "thin", change.shape[2]
    other_log = np.arange(logs) >= (curves[0] == "rt")
    texture_m = TEXTURE_M | {IN_ZONE: TEXTURE_M["uneven"]}
    return Fillings(
        change=np.ascontiguousarray(change),
        origin=np.ascontiguousarray(origin),
        first_move=np.searchsorted(to, np.arange(hydrate.size + 1)),
        chance=np.ascontiguousarray(chance),
        within_cell=((hydrate[origin] != hydrate[to]) & ~thin[origin] & ~thin[to]).astype(float),
        patchiness=float(choices.patchiness),
        patch_decay=np.array(
            [np.exp(-cell_m / texture_m[name]) if name in texture_m else 0.0 for name in states.texture]
        ),
        model_sd=choices.sonic_error * other_log,
        mismatch_sd=choices.sonic_error * np.outer(thin | (states.kind == "gas"), other_log),
    )


def _rates(states: States, priors: HabitPriors, choices: Choices) -> tuple[Array, Array, Array]:
    """Per metre, from each state to each other one; the chance of each at the top of the log; and in a filled sand."""
    count, gas, vent = (
        states.kind.size,
        (states.kind == "gas") & states.is_below_zone,
        states.texture == IN_ZONE,
    )
    rates = np.zeros((count, count))
    rates[BELOW_ZONE, gas] = priors.gas / HabitPriors().gas / choices.gas_m / gas.sum()
    rates[np.ix_(gas, gas)] = rates[gas, BELOW_ZONE] = 1 / _GAS_BED_M
    beside_vent = BETWEEN_BODIES if states.is_hydrate.any() else NONE_YET
    into_vent = vent * priors.gas / HabitPriors().gas / choices.gas_in_zone_m / vent.sum()
    rates[beside_vent], rates[vent, beside_vent] = into_vent, 1 / _GAS_BED_M
    rates[states.texture == AFTER] = rates[BELOW_ZONE]
    if not states.is_hydrate.any():
        return rates * ~np.eye(count, dtype=bool), np.zeros(count), np.zeros(count)
    of_habit = {"pore": priors.pore, "fracture": priors.fracture, "massive": priors.massive * _MASSIVE_FAVOUR}
    weight = (
        np.array([of_habit.get(kind, 0) for kind in states.kind])
        * np.maximum(states.size, 1e-9) ** -choices.lean_bias
    )

    def into(texture: str, near: int | None = None) -> Array:
        found = weight * (states.texture == texture)
        if near is not None:  # a habit changes only by way of water, or of a massive layer
            alike = (
                (states.kind == states.kind[near])
                | (states.kind == "massive")
                | (states.kind[near] == "massive")
            )
            found = (
                found
                * alike
                / (1 + (np.log(np.maximum(states.size, 1e-9) / states.size[near]) / _NEAR) ** 2) ** 2
            )
            found[found < _TOO_FAR * found[states.kind != "massive"].max()] = 0
        return found / max(found[states.kind != "massive"].sum() or found.sum(), 1e-300)

    layer = (1 - choices.trace_share) * (into("even") + into("uneven")) / 2 + choices.trace_share * into(
        TRACE
    )
    first = (1 - choices.thin_first) * layer + choices.thin_first * into("thin")
    rates[NONE_YET] = first / choices.first_body_m
    rates[BETWEEN_BODIES] += layer / choices.next_body_m + into("thin") / choices.next_bed_m
    rates[BETWEEN_BEDS] = into("thin") / choices.between_beds_m
    rates[BETWEEN_BEDS, BETWEEN_BODIES] = 1 / choices.group_m
    for k in np.flatnonzero(states.is_hydrate):
        if states.texture[k] == "thin":  # it ends, changes or thickens into a layer, in the ratio 2 : 2 : 1
            rates[k] = (into("thin", k) + (into("even", k) + into("uneven", k)) / 4) / choices.thin_bed_m
            rates[k, BETWEEN_BEDS] = 1 / choices.thin_bed_m
        else:
            rates[k] = into("thin", None if states.texture[k] == TRACE else k) / choices.bed_in_layer_m
            rates[k] += (states.texture[k] == "uneven") * into("uneven", k) / choices.layer_change_m
            rates[k, BETWEEN_BODIES] = states.size[k] / (1 + states.size[k]) / choices.layer_m
    in_sand = (
        (into("even") + into("uneven") + into("thin"))
        * (states.kind == "pore")
        * (states.size > _LEAST_SAND_RISE)
    )
    at_top = choices.filled_at_top * (
        (1 - choices.trace_share) * (2 * into("even from the top") + into("uneven")) / 3
        + 2 * choices.trace_share * into(TRACE)
    )
    return rates * ~np.eye(count, dtype=bool), at_top, in_sand / max(in_sand.sum(), 1e-300)
