"""A well's headline, computed in memory by the stages that the workflow runs."""

from dataclasses import dataclass, field
from functools import cached_property

from hydrate_core.assessment.intervals import interval_totals, well_intervals, with_quantiles
from hydrate_core.assessment.joint.calibration import calibrate_logs
from hydrate_core.assessment.joint.draws import JointInputs, draw_joint
from hydrate_core.assessment.joint.estimate import joint_estimate
from hydrate_core.assessment.joint.parameters import packaged_parameters
from hydrate_core.assessment.joint.totals import draw_joint_totals


@dataclass
class Headline:
    chain: object
    intervals: dict | None = None
    donors: dict | None = None
    parameters: object = field(default_factory=packaged_parameters)

    @cached_property
    def inputs(self):
        rock, s = self.chain.rock, self.chain.settings
        donors = {name: calibrate_logs(chain.rock, s.joint) for name, chain in (self.donors or {}).items()}
        own = calibrate_logs(rock, s.joint)
        settings = s.hydrate_free, s.joint, s.monte_carlo, s.beds, self.parameters
        return JointInputs(rock, self.chain.screening, own, donors, self.chain.well, *settings)

    @cached_property
    def draws(self):
        return draw_joint(self.inputs, self.chain.settings.null_test)

    @cached_property
    def table(self):
        return joint_estimate(self.chain.rock, self.draws, 0.1)

    @cached_property
    def drawn_totals(self):
        ghsz, s = self.chain.rock.ghsz, self.chain.settings
        return draw_joint_totals(self.draws, ghsz, self.chain.well.well, self.intervals or {}, s.domains, 1)

    @cached_property
    def totals(self):
        """By interval."""
        ghsz = self.chain.rock.ghsz
        rows = interval_totals(self.table, ghsz, well_intervals(ghsz, self.intervals or {}), 164)
        return {row["interval"]: with_quantiles(row, self.drawn_totals, 164) for row in rows}

    @property
    def zone(self):
        """The assessment, and the total of the stability zone."""
        return self.draws.facts["assessment"] | self.totals["stability_zone"] | self.drawn_totals.facts

    @property
    def beds(self):
        return self.draws.facts["beds"]
