"""The cells over which the logs are averaged. Their edges do not depend on where a log starts."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy

from hydrate_core.physics.arrays import Array
from hydrate_core.physics.depth_series import cell_edges, running_quantile

FITTED_CELL_M = 1.0
"""The model is fitted to logs averaged over this. Finer cells would count one reading of a tool several times."""
_MOST_CELLS = 4000
_LEAST_COVER = 0.3  # of a cell, for its samples to stand for it


@dataclass(frozen=True)
class Cells:
    top_m: float
    cell_m: float
    count: int

    @classmethod
    def over(cls, samples_m: Array, top_m: float, base_m: float, resolution_m: float) -> Cells:
        step_m = float(np.median(np.diff(samples_m))) if samples_m.size > 1 else 0.0
        cell_m = round(max(resolution_m, FITTED_CELL_M, step_m, (base_m - top_m) / _MOST_CELLS), 4)
        origin_m = 0.0
        if step_m > cell_m / 5:  # so few samples in a cell that none should be split
            cell_m, origin_m = step_m * round(cell_m / step_m), float(samples_m[0] - step_m / 2) % step_m
        first, last = (int(np.floor((at_m - origin_m) / cell_m)) for at_m in (top_m, base_m))
        return cls(origin_m + first * cell_m, cell_m, max(last + 1 - first, 2))

    @cached_property
    def edges_m(self) -> Array:
        return self.top_m + self.cell_m * np.arange(self.count + 1)

    @cached_property
    def depth_m(self) -> Array:
        return self.edges_m[:-1] + self.cell_m / 2

    def index(self, depth_m: Array) -> Array:
        """Of the cell that holds each depth; -1 beyond them."""
        index = np.floor((depth_m - self.top_m) / self.cell_m + 1e-9).astype(int)
        return np.where((index >= 0) & (index < self.count), index, -1)

    def mean(self, depth_m: Array, values: Array) -> Array:
        """Of the samples, each by the thickness that it has in the cell. Null where they cover too little of it."""
        known, edges_m = np.isfinite(values), cell_edges(depth_m)

        def integral(of: Array) -> Array:
            return np.diff(np.interp(self.edges_m, edges_m, np.r_[0, np.cumsum(of * np.diff(edges_m))]))

        covered_m = integral(known)
        enough = covered_m >= _LEAST_COVER * self.cell_m
        return integral(np.where(known, values, 0)) / np.where(enough, covered_m, np.nan)

    def sum(self, depth_m: Array, values: Array) -> Array:
        """Of the samples whose depths lie in each cell."""
        index = self.index(depth_m)
        return np.bincount(index[index >= 0], values[index >= 0], self.count)

    def thickness_m(self, top_m: float, base_m: float) -> Array:
        return np.diff(np.clip(self.edges_m, top_m, base_m))

    def span(self, length_m: float) -> int:
        """The odd number of cells nearest to a length."""
        return 2 * round(length_m / self.cell_m / 2) + 1

    def bridged(self, values: Array, otherwise: float = np.nan) -> Array:
        """Straight across nulls, and level beyond the ends."""
        known = np.isfinite(values)
        if not known.any():
            return np.full(self.count, otherwise)
        return np.interp(self.depth_m, self.depth_m[known], values[known])

    def running(self, values: Array, length_m: float, quantile: float = 0.5, otherwise: float = 0.0) -> Array:
        """A running quantile of the values that are present, at every cell."""
        return self.bridged(running_quantile(values, self.span(length_m), quantile), otherwise)

    def smoothed(self, values: Array, sd_m: float, otherwise: float = 0.0) -> Array:
        """The mean of the values that are present under a Gaussian window, at every cell."""
        known = np.isfinite(values)
        total, weight = scipy.ndimage.gaussian_filter1d(
            np.array([np.where(known, values, 0), known], float), sd_m / self.cell_m, mode="constant"
        )
        return self.bridged(total / np.where(weight > 0.05, weight, np.nan), otherwise)

    def step_across(self, values: Array, reach_m: float) -> Array:
        """The values that far below each cell, less those that far above."""
        below, above = (np.interp(self.depth_m + way * reach_m, self.depth_m, values) for way in (1, -1))
        return below - above
