"""What became of the interpreter's beds and lines, and where the data speak against them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from hydrate_core.assessment.joint.ground import decided
from hydrate_core.assessment.joint.inference import Inference
from hydrate_core.assessment.joint.layers import Layers
from hydrate_core.findings import Finding, info, warning
from hydrate_core.inputs.settings.decisions import BedDecision
from hydrate_core.physics.arrays import Array
from hydrate_core.rock.core_evidence import core_saturations
from hydrate_core.rock.state import Rock

_HARDLY_ANY_SH, _PLAIN_IN_CORES_SH = 0.1, 0.2


def with_rejected_beds(
    by_cell: dict[str, Array], inference: Inference, beds: Sequence[BedDecision]
) -> dict[str, Array]:
    for bed in (bed for bed in beds if not bed.is_accepted):
        inside = decided(inference.ground.cells, [bed])
        by_cell["rival"] = np.where(inside, bed.rock, by_cell["rival"])
        by_cell["p_rival"] = np.where(inside, 1 - by_cell["p_gas"], by_cell["p_rival"])
    return by_cell


def decision_findings(
    inference: Inference, layers: Layers, rock: Rock, beds: Sequence[BedDecision]
) -> Iterator[Finding]:
    ground = inference.ground
    for bed in beds:
        place = f'The bed at {bed.interval[0]:g}-{bed.interval[1]:g} m ("{bed.reason}")'
        inside = decided(ground.cells, [bed]) & ground.counted & (ground.accepted | (not bed.is_accepted))
        if not inside.any():
            cause = "it is outside the stability zone, frozen, without a usable log, or in hydrate_free"
            yield warning("decision_unused", f"{place} changes no total: {cause}. Check its depths.")
        elif bed.is_accepted and (sh := layers.sh[inside].mean()) < _HARDLY_ANY_SH:
            doubt = (
                f"is accepted, but its logs give a saturation of only {sh:.3f}. The verdict may rest on it"
            )
            yield warning("decision_doubted", f"{place} {doubt}. Check its depths, or remove it.")
        else:
            yield info("bed_decided", f"{place} is taken as {bed.rock}, as the setting beds says.")
    cores = core_saturations(rock.cores, rock.ghsz)
    cell = ground.cells.index(cores.depth_m)
    against = (cell >= 0) & (ground.declared_free & ground.counted)[cell] & (cores.sh > _PLAIN_IN_CORES_SH)
    if against.any():
        message = (
            f"{against.sum()} core(s) show hydrate, up to {cores.sh[against].max():.2f}, in rock that hydrate_free or "
            f"beds says has none, first at {cores.depth_m[against][0]:g} m. The setting was followed: check its depths."
        )
        yield warning("decision_doubted", message)
