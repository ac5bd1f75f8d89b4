"""The picture of p_hydrate against how often there was hydrate."""

import numpy as np
from matplotlib.figure import Figure

from tests.validation.trials import MOVED_BASE, TWO_LOGS

EDGES = np.array([0, 0.1, 0.2, 0.35, 0.55, 0.75, 0.9, 1.0001])


def frequencies(trials):
    """By bin: the mean p_hydrate, the share with hydrate, and the count. Planted and barren trials weigh the same."""
    rows = trials[trials.kind.isin(["barren", *MOVED_BASE])]
    planted, two_logs = rows.true_m.notna().to_numpy(), rows.kind.str.endswith(TWO_LOGS).to_numpy()
    group = 2 * two_logs + planted
    weight = np.bincount(two_logs)[two_logs.astype(int)] / np.bincount(group)[group]
    bins = np.digitize(rows.p_hydrate, EDGES) - 1
    total = np.bincount(bins, weight)
    return (
        np.bincount(bins, weight * rows.p_hydrate) / total,
        np.bincount(bins, weight * planted) / total,
        np.bincount(bins),
    )


def draw_reliability(trials, path):
    stated, found, count = frequencies(trials)
    figure = Figure(figsize=(4.8, 4.4), layout="constrained")
    axes = figure.add_subplot(
        xlim=(0, 1), ylim=(0, 1), aspect=1, xlabel="p_hydrate", ylabel="Share with planted hydrate"
    )
    axes.plot([0, 1], [0, 1], color="0.6", linestyle="--", label="Perfect")
    axes.plot(stated, found, "o-", label="Legs left out of the fit (trials)", clip_on=False)
    for x, y, trials_in_bin in zip(stated, found, count, strict=True):
        axes.annotate(trials_in_bin, (x, y), xytext=(3, -12), textcoords="offset points", fontsize=8)
    axes.legend(loc="upper left", frameon=False)
    path.parent.mkdir(exist_ok=True)
    figure.savefig(path, dpi=130)
