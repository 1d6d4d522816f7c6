"""The reader's learnt numbers, and the C++ file that holds them."""
import math
import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FEATURES_FILE = ROOT / "src/reader/calibration/features.hpp"
WEIGHTS_FILE = ROOT / "src/reader/calibration/weights.cpp"
PROGRESS_FILE = ROOT / "src/reader/calibration/progress_weights.cpp"


def feature_names(struct: str) -> list[str]:
    """The members of one struct of features.hpp, in order."""
    body = FEATURES_FILE.read_text("utf-8").split(f"struct {struct} {{")[1].split("};")[0]
    return re.findall(r"^ *float\s+(\w+);", body, re.MULTILINE)


@dataclass
class Regression:
    bias: float = 0
    weights: dict[str, float] = field(default_factory=dict)

    def log_odds(self, features: dict[str, float]) -> float:
        return self.bias + sum(weight * features[name] for name, weight in self.weights.items())


@dataclass
class Unit:
    sum: Regression
    weight: float


@dataclass
class Network:
    regression: Regression
    units: list[Unit]

    def log_odds(self, features: dict[str, float]) -> float:
        return self.regression.log_odds(features) + sum(
            unit.weight * math.tanh(unit.sum.log_odds(features)) for unit in self.units)


@dataclass
class WrongChoice(Network):
    """The units are the same for all symbologies."""
    symbology: str
    pass_rate: float


@dataclass
class Texture:
    symbology: str
    wide_halves: int
    amplitude: float
    falloff: float
    sharp_width: float
    widening: float


@dataclass
class Weights:
    """The defaults know nothing: each stage passes on the odds of the last, and every fit is trusted."""
    shape: Regression = field(default_factory=Regression)
    probe: Regression = field(default_factory=lambda: Regression(0, {"shape": 1}))
    span: Regression = field(default_factory=lambda: Regression(0, {"candidate": 1}))
    wrong_choices: list[WrongChoice] = field(
        default_factory=lambda: [WrongChoice(Regression(-10), [], "", 1)])
    textures: list[Texture] = field(default_factory=lambda: [Texture("", 0, 1, 1, 1, 1)])


def literal(number: float) -> str:
    """Four digits are more than the samples can tell."""
    return f"{float(f'{number:.4g}')!r}F"


def initializer(regression: Regression, struct: str, indent: str) -> str:
    members = "".join(f"{indent}    .{name} = {literal(regression.weights.get(name, 0))},\n"
                      for name in feature_names(struct))
    return f"{{{literal(regression.bias)}, {{\n{members}{indent}}}}}"


def fit_row(before: str, regression: Regression, last: float, struct: str = "Fit") -> str:
    """The weights are too many to name, and stand in the order of the features."""
    weights = ", ".join(literal(regression.weights.get(name, 0)) for name in feature_names(struct))
    row = f"{{{before}{{{literal(regression.bias)}, {{{weights}}}}}, {literal(last)}}},"
    return textwrap.fill(row, 110, initial_indent=" " * 4, subsequent_indent=" " * 8) + "\n"


def in_file(command: str, definitions: str) -> str:
    return (f"// Written by `{command}`. Do not edit it; run that again.\n"
            "// clang-format off\n"
            '#include "reader/calibration/calibration.hpp"\n\n'
            f"namespace guardbar::calibration {{\n\n{definitions}}} // namespace guardbar::calibration\n")


def as_source(weights: Weights, command: str) -> str:
    locators = "".join(
        f"const Regression<{struct}> {struct.lower()} = {initializer(regression, struct, '')};\n\n"
        for struct, regression in (("Shape", weights.shape), ("Probe", weights.probe),
                                   ("Span", weights.span)))
    choices = "".join(
        fit_row(f'"{row.symbology}", ', row.regression, row.pass_rate) for row in weights.wrong_choices)
    shared_units = weights.wrong_choices[0].units or [Unit(Regression(), 0)]
    units = "".join(fit_row("", unit.sum, unit.weight) for unit in shared_units)
    textures = "".join(
        f'    {{"{row.symbology}", {row.wide_halves}, '
        + ", ".join(map(literal, (row.amplitude, row.falloff, row.sharp_width, row.widening))) + "},\n"
        for row in weights.textures)
    return in_file(
        command,
        f"{locators}"
        f"constexpr WrongChoice wrong_choice_rows[] = {{\n{choices}}};\n"
        "const std::span<const WrongChoice> wrong_choices = wrong_choice_rows;\n\n"
        f"constexpr Unit<Fit> unit_rows[] = {{\n{units}}};\n"
        "const std::span<const Unit<Fit>> wrong_choice_units = unit_rows;\n\n"
        f"constexpr Texture texture_rows[] = {{\n{textures}}};\n"
        "const std::span<const Texture> textures = texture_rows;\n\n")


def progress_source(network: Network, command: str) -> str:
    units = "".join(fit_row("", unit.sum, unit.weight, "Progress") for unit in network.units)
    return in_file(
        command,
        f"const Regression<Progress> progress = {initializer(network.regression, 'Progress', '')};\n\n"
        f"constexpr Unit<Progress> progress_rows[] = {{\n{units}}};\n"
        "const std::span<const Unit<Progress>> progress_units = progress_rows;\n\n")
