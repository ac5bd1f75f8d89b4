"""Write the reference pages that need no run: ``python -m tests.docs.write_reference``."""

import importlib
import inspect
import re
from dataclasses import fields
from typing import Literal, get_args, get_origin

import typer
import yaml
from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from hydrate_core.assessment.joint.parameters import packaged_parameters
from hydrate_core.cli.app import app
from hydrate_core.cli.list_methods import details
from hydrate_core.files.packaged import resource
from hydrate_core.findings import Severity
from hydrate_core.inputs.settings.descriptions import descriptions
from hydrate_core.inputs.settings.distribution import Distribution
from hydrate_core.inputs.settings.root import NOT_IN_SCENARIO, SITE_ONLY, Settings
from hydrate_core.inputs.well import Well
from hydrate_core.methods.registry import load_method, method_module, method_names
from tests.command import ROOT
from tests.release.finding_codes import finding_codes

FOLDER = ROOT / "docs/reference"
_BOUNDS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


def settings_page():
    parts = [
        "Every key of `site.yaml`. [Change settings](../how-to/settings.md) says where to give them. "
        "`NAME` is a name of yours, and `[]` an entry of a list.",
        f"One well cannot set {_names(SITE_ONLY)}.",
        f"A scenario cannot set {_names(NOT_IN_SCENARIO)}.",
    ]
    for name in Settings.model_fields:
        first, *rest = rows = list(_keys(Settings, name, name, getattr(Settings(), name)))
        parts.append(f"## `{name}`")
        if rest and not first[1]:
            parts.append(_plain(first[-1]))
            rows = rest
        parts.append(_keys_table("Key", rows))
    return _page("Settings", "hydrate_core/inputs/settings", parts)


def wells_page():
    rows = [row for name in Well.model_fields for row in _keys(Well, name, name)]
    intro = "[Set up a site](../how-to/sites.md) says which of these a well needs."
    return _page("Columns of wells.csv", "hydrate_core/inputs/well.py", [intro, _keys_table("Column", rows)])


def _keys_table(title, rows):
    cells = [(f"`{key}`", default, allowed, _plain(meaning)) for key, default, allowed, meaning in rows]
    return _table((title, "Default", "Allowed", "Meaning"), cells)


def _keys(group, name, key, value=...):
    """The key, default, allowed values and meaning of a field, and of all below it."""
    field = group.model_fields[name]
    if value is ... and not field.is_required():
        value = field.get_default(call_default_factory=True)
    inner = dict(_groups(field.annotation, key))
    meaning = descriptions(group).get(name) or (inspect.getdoc(inner[key]) if key in inner else "")
    is_group = isinstance(value, BaseModel) and key in inner
    default = "Required" if value is ... else "" if is_group else f"`{_flow(value)}`"
    yield key, default, ", ".join(_allowed([field.annotation, *field.metadata])), " ".join(meaning.split())
    for path, member in inner.items():
        for below in member.model_fields:
            yield from _keys(member, below, f"{path}.{below}", getattr(value, below) if is_group else ...)


def _groups(annotation, key):
    origin, members = get_origin(annotation), get_args(annotation)
    if origin is None and inspect.isclass(annotation) and issubclass(annotation, BaseModel):
        if annotation is not Distribution:
            yield key, annotation
    elif origin is dict:
        yield from _groups(members[1], f"{key}.NAME")
    else:
        for member in members:
            yield from _groups(member, f"{key}[]" if origin in (list, tuple) else key)


def _allowed(parts):
    found = []
    for part in parts:
        if get_origin(part) is Literal:
            found += [f"`{choice}`" for choice in get_args(part)]
        elif part is Distribution:
            found.append("a [distribution](../science/uncertainty.md#inputs)")
        elif get_origin(part) is not dict:
            found += [
                f"{sign} {getattr(part, name):.10g}" for name, sign in _BOUNDS.items() if hasattr(part, name)
            ]
            found += _allowed([*get_args(part), *getattr(part, "metadata", ())])
    return list(dict.fromkeys(found))


def _flow(value):
    if isinstance(value, dict):
        value = {
            k: v.model_dump(exclude_defaults=True) if isinstance(v, BaseModel) else v
            for k, v in value.items()
        }
    flow = yaml.safe_dump([to_jsonable_python(value)], default_flow_style=True, width=999, sort_keys=False)
    return flow.strip()[1:-1]


def methods_page():
    methods = {name: load_method(name) for name in method_names()}
    by_curve = sorted(methods.items(), key=lambda item: item[1].curves[0])
    parts = [
        "`hydrate methods` prints the same parameters. [Single methods](../science/methods.md) has the symbols, "
        "calibration and null test that all share, and [Velocity](../science/velocity.md) the shared frames.",
        _table(
            ("Method", "Reads", "Is"),
            [
                (f"[`{name}`](#{name})", _names(method.curves), _plain(method.summary))
                for name, method in by_curve
            ],
        ),
    ]
    for name, method in by_curve:
        rows = [
            (label, f"`{text}`" if label == "equation" else _plain(text))
            for label, text in details(method)
            if text
        ]
        summary, _, notes = inspect.getdoc(importlib.import_module(method_module(name))).partition("\n\n")
        parts += [
            f"## `{name}`",
            summary,
            "\n".join(f"- **{label.capitalize()}:** {text}" for label, text in rows if "=" not in label),
            notes,
            _table(("Default", "Meaning"), [(f"`{label}`", text) for label, text in rows if "=" in label]),
        ]
    presets = [(f"`{name}`", f"`{_flow(values)}`") for name, values in resource("presets.yaml").items()]
    parts += [
        "## Presets",
        "Published constants, for `preset:` in a model. Away from their own basin they usually fail the null test.",
        _table(("Preset", "Sets"), presets),
    ]
    return _page("Methods", "hydrate_core/methods/catalog", parts)


def findings_page():
    severities = finding_codes()
    parts = ["Every stable `code`. [Act on warnings](../how-to/warnings.md) explains the severities."]
    for title, group in resource("findings.yaml").items():
        rows = [
            (f"`{code}`", ", ".join(s for s in get_args(Severity) if s in severities.get(code, ())), meaning)
            for code, meaning in group["codes"].items()
        ]
        parts += [f"## {title}", group["about"], _table(("Code", "Severity", "Means"), rows)]
    return _page("Findings", "resources/findings.yaml", parts)


def commands_page():
    group = typer.main.get_command(app)
    parts = []
    for name, command in {"": group, **group.commands}.items():
        rows = [
            (
                f"`{p.name.upper()}`" if p.param_type_name == "argument" else _names(p.opts),
                _plain(p.help or "") + " Required." * p.required,
            )
            for p in command.params
        ]
        parts += [
            f"## hydrate {name}".strip(),
            inspect.cleandoc(command.help),
            _table(("Takes", "Meaning"), rows),
        ]
    return _page("Commands", "hydrate_core/cli/app.py", parts)


def joint_numbers_page():
    parameters = packaged_parameters()
    effects = yaml.safe_load((ROOT / "tests/validation/choice_effects.yaml").read_text(encoding="utf-8"))

    def rows(part):
        for f in fields(part):
            yield (
                f,
                (f"`{f.name}`", f"{getattr(part, f.name):.4g}", f.metadata["unit"], f.metadata["meaning"]),
            )

    def effect(name):
        return "{median:.0%}; {most:.0%}; {p_hydrate:.2f}".format(**effects[name]).replace("%", " %")

    titles = ("Name", "Value", "Unit", "Meaning")
    chosen = [(*row, f.metadata["reason"], effect(f.name)) for f, row in rows(parameters.choices)]
    parts = [
        "The numbers of [the joint estimate](../science/joint.md). A spread or a slope is that of ln Rt; that of ln Vp "
        "is `sonic_ratio` times it, unless it has a number of its own. Tightness is -ln(porosity + 0.05).",
        "## Fitted to barren holes",
        "By maximum likelihood, with `make fit`.",
        _table(titles, [row for _, row in rows(parameters.fitted)]),
        "## The calibration of the odds",
        "By logistic regression on barren and planted holes, each read with numbers fitted without its drilling leg.",
        _table(titles, [row for _, row in rows(parameters.calibration)]),
        "## Chosen",
        "The effect is that of making the number half as large again, in U1326A, U1328A, C0002A, 995B, 1250F and 570: "
        "the median and the largest change of `hydrate_m_if_present`, and the largest of `p_hydrate`. `make choices` "
        "measures it. The numbers that act only with a setting, or on `whole_zone_m`, show none here.",
        _table((*titles, "Reason", "Effect"), chosen),
    ]
    return _page("The joint estimate's numbers", "hydrate_core/assessment/joint/parameters.py", parts)


def _page(title, source, parts):
    note = f"<!-- Written by `make config` from {source}. Edit that, not this page. -->"
    return "\n\n".join([f"# {title}", note, *filter(None, parts)]) + "\n"


def _table(titles, rows):
    lines = [titles, ["---"] * len(titles), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _names(names):
    return ", ".join(f"`{name}`" for name in names)


def _plain(text):
    """Outside backticks, nothing is markup."""
    return re.sub(r"(`[^`]*`)|([*<])", lambda found: found[1] or f"\\{found[2]}", text)


PAGES = {
    "commands.md": commands_page,
    "findings.md": findings_page,
    "joint-numbers.md": joint_numbers_page,
    "methods.md": methods_page,
    "settings.md": settings_page,
    "wells.md": wells_page,
}

if __name__ == "__main__":
    for file, write in PAGES.items():
        (FOLDER / file).write_text(write(), encoding="utf-8")
