"""Runs the reader on pictures, with given weights, and gathers what its regressions were told."""
import json
import subprocess
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calibration.weights import ROOT, WEIGHTS_FILE, Weights, as_source, feature_names

LOCATORS = ("shape", "probe", "span")
# One product in so many is kept out of every fit, to report on.
HELD_OUT_PERIOD = 4


@dataclass
class Sample:
    name: str  # One of LOCATORS, "progress", or the symbology that was fitted.
    label: bool
    passes: bool
    weight: float
    features: dict[str, float]
    held_out: bool


@dataclass
class Picture:
    barcodes: int
    read: int
    wrong: int
    held_out: bool
    samples: list[Sample]


class Sampler:
    def __init__(self, build: Path) -> None:
        self.build = build
        self.names = {name: feature_names(name.title()) for name in (*LOCATORS, "progress", "fit")}

    def use(self, weights: Weights, command: str) -> None:
        """Writes the weights into the source, and builds the sampler with them."""
        WEIGHTS_FILE.write_text(as_source(weights, command), "utf-8")
        self.compile()

    def compile(self) -> None:
        if not (self.build / "tools").is_dir():
            subprocess.run(["cmake", "--preset", "release", "-B", self.build, "-DGUARDBAR_BUILD_TOOLS=ON"],
                           cwd=ROOT, stdout=subprocess.DEVNULL, check=True)
        subprocess.run(["cmake", "--build", self.build, "--target", "tool_sampler", "--", "--quiet"],
                       check=True)

    def lines(self, *arguments: object) -> list[Any]:
        run = subprocess.run([self.build / "tools/sampler", *map(str, arguments)],
                             stdout=subprocess.PIPE, check=True)
        return [json.loads(line) for line in run.stdout.splitlines()]

    def pictures(self, *arguments: object) -> list[Picture]:
        return [self.picture_of(line) for line in self.lines(*arguments)]

    def picture_of(self, line: Any) -> Picture:
        held_out = zlib.crc32(line["product"].encode()) % HELD_OUT_PERIOD == 0
        samples = [Sample(name, label, passes, weight,
                          dict(zip(self.names.get(name, self.names["fit"]), values, strict=True)), held_out)
                   for name, label, passes, weight, values in line["samples"]
                   if None not in values]  # JSON's way to write what is not a number
        return Picture(line["barcodes"], line["read"], line["wrong"], held_out, samples)
