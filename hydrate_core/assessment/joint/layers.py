"""Whole draws of a well's hydrate, as arrays and as the table that stores them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hydrate_core.assessment.joint.cells import Cells
from hydrate_core.files.table import Column, Table, text
from hydrate_core.findings import Finding
from hydrate_core.physics.arrays import Array
from hydrate_core.physics.porosity import porosity_with_hydrate, porosity_with_layers

TERMS = ("pore", "fracture", "massive", "diffuse")
PORE, FRACTURE, MASSIVE, DIFFUSE = range(len(TERMS))
COLUMNS = {
    "draw": Column("-", "Number of the draw", "int"),
    "top_m": Column("m", "Top of the layer"),
    "base_m": Column("m", "Base of the layer"),
    "term": text("Its habit (pore, fracture, massive), or diffuse for pore hydrate of under about 0.15"),
    "sh": Column("fraction", "Hydrate share of the pore space; 0 in a draw in which the well has none"),
    "sh_if_present": Column("fraction", "The same, given that the well has some"),
}
_DIGITS = 4


@dataclass(frozen=True)
class Layers:
    """Every draw has hydrate. In those that are not ``present``, the well's answer is that there is none."""

    cells: Cells
    term_if_present: Array
    """By cell and draw: the place in ``TERMS``; -1 where there is no hydrate."""
    sh_if_present: Array
    present: Array
    phi_error: Array
    """By draw, in standard deviations."""
    by_cell: Mapping[str, Array]
    """What all draws share. It has at least ``phi``, ``phi_sd``, ``lightening``, ``has_density`` and ``logged_m``."""

    @cached_property
    def term(self) -> Array:
        return np.where(self.present, self.term_if_present, -1)

    @cached_property
    def sh(self) -> Array:
        return self.sh_if_present * self.present

    @cached_property
    def bulk_if_present(self) -> Array:
        """Hydrate's share of the rock. Density sees the room that fractures make for themselves; a trend does not."""
        by_cell, sh, term = self.by_cell, self.sh_if_present, self.term_if_present
        host = np.clip(by_cell["phi"][:, None] + np.outer(by_cell["phi_sd"], self.phi_error), 0.01, 1)
        displaces = (term == MASSIVE) | (term == FRACTURE) & (by_cell["has_density"] == 0)[:, None]
        in_pores = porosity_with_hydrate(host, by_cell["lightening"][:, None], sh)
        return sh * np.where(displaces, porosity_with_layers(host, sh), in_pores)

    @cached_property
    def bulk(self) -> Array:
        return self.bulk_if_present * self.present

    def table(self, facts: Mapping[str, Any], findings: Iterable[Finding]) -> Table:
        """A row for each run of cells that are alike. Rock with no hydrate has none."""
        sh, term = np.round(self.sh_if_present.T, _DIGITS), self.term_if_present.T
        differs = (np.diff(sh) != 0) | (np.diff(term) != 0)
        begins, ends = (
            np.pad(differs, ((0, 0), side), constant_values=True) & (sh > 0) for side in ((1, 0), (0, 1))
        )
        (draw, first), last, edges_m = np.nonzero(begins), np.nonzero(ends)[1], self.cells.edges_m
        names = np.array(TERMS, dtype=object)[term[begins]]
        columns = draw, edges_m[first], edges_m[last + 1], names, sh[begins] * self.present[draw], sh[begins]
        stored = {
            "cells": asdict(self.cells),
            "draws": self.present.size,
            "by_draw": {"present": self.present.tolist(), "phi_error": _plain(self.phi_error)},
            "by_cell": {name: _plain(values) for name, values in self.by_cell.items()},
        }
        return Table.of(COLUMNS, dict(zip(COLUMNS, columns, strict=True)), {**facts, **stored}, findings)

    @classmethod
    def of(cls, table: Table) -> Layers:
        cells = Cells(**table.facts["cells"])
        first, stop = (
            np.rint((table[edge] - cells.top_m) / cells.cell_m).astype(int) for edge in ("top_m", "base_m")
        )
        row = np.repeat(np.arange(first.size), stop - first)
        at = stop[row] - np.cumsum(stop - first)[row] + np.arange(row.size), table["draw"].astype(int)[row]
        codes, names = table.frame["term"].factorize()
        shape = cells.count, table.facts["draws"]
        term, sh = np.full(shape, -1, np.int8), np.zeros(shape)
        term[at], sh[at] = (
            np.array([TERMS.index(name) for name in names], int)[codes[row]],
            table["sh_if_present"][row],
        )
        by_cell = {
            name: np.array(values, dtype=object if str in map(type, values) else float)
            for name, values in table.facts["by_cell"].items()
        }
        by_draw = table.facts["by_draw"]
        return cls(cells, term, sh, np.array(by_draw["present"]), np.array(by_draw["phi_error"]), by_cell)


def _plain(values: Array) -> list[Any]:
    if values.dtype.kind in "OU":
        return values.tolist()
    return [v if math.isfinite(v) else None for v in np.round(values.astype(float), _DIGITS).tolist()]
