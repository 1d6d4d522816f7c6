"""The checks of the structure must fail when it is broken."""
import subprocess
import sys
from pathlib import Path

import pytest

RULES = "low:\nmiddle: low  # A comment.\nmiddle/inner:\nhigh: low\n    middle*\n"


def complaints(script: str, *arguments: Path) -> str:
    done = subprocess.run([sys.executable, Path(__file__).with_name(script), *arguments],
                          capture_output=True, text=True, check=False)
    assert (done.returncode != 0) == bool(done.stderr)
    return done.stderr.strip()


def layer_complaints(checkout: Path, files: dict[str, str]) -> str:
    headers = {f"src/{folder}/a.hpp": "" for folder in ("low", "middle", "middle/inner", "high")}
    for name, text in {"src/layers.txt": RULES, **headers, **files}.items():
        (checkout / name).parent.mkdir(parents=True, exist_ok=True)
        (checkout / name).write_text(text)
    return complaints("layers.py", checkout)


def test_allowed_includes_pass(tmp_path: Path) -> None:
    includes = '#include "a.hpp"\n#include "low/a.hpp"\n#include "middle/inner/a.hpp"\n#include <vector>\n'
    assert layer_complaints(tmp_path, {"src/high/deep/b.cpp": includes}) == ""


@pytest.mark.parametrize("file, text, complaint", [
    ("src/low/b.cpp", '\n#include "high/a.hpp"', "src/low/b.cpp:2: low may not include high/a.hpp"),
    ("src/low/b.cpp", '#include "../high/a.hpp"', "low may not include high/a.hpp"),
    ("src/low/deep/b.hpp", "#include <high/a.hpp>", "low may not include high/a.hpp"),
    ("src/middle/b.cpp", '#include "inner/a.hpp"', "middle may not include middle/inner/a.hpp"),
    ("include/guardbar/b.hpp", '#include "low/a.hpp"', "a public header may not include low/a.hpp"),
    ("src/new/b.cpp", "", "src/new/b.cpp: its folder has no line"),
    ("src/layers.txt", "low: high\nhigh: low\n", "low names high, which has no line above it"),
])
def test_a_breach_of_the_layers_fails(tmp_path: Path, file: str, text: str, complaint: str) -> None:
    assert complaint in layer_complaints(tmp_path, {file: text})


@pytest.mark.parametrize("header, complaint", [
    ("int one(int a = {}); struct S { int two() const; int own() { return one(); } int b = one(); };", ""),
    ("int one(int);", "api::S::two is exported, but is not in the public headers"),
    ("int one(int); int one(char); struct S { int two() const; };", "api::one is in the public headers"),
])
def test_exports_are_compared_with_the_headers(tmp_path: Path, header: str, complaint: str) -> None:
    code = "namespace api { int one(int) { return 1; } struct S { int two(); }; int S::two() { return 2; } }"
    subprocess.run(["c++", "-shared", "-xc++", "-", "-o", tmp_path / "api.so"],
                   input=code.encode(), check=True)
    (tmp_path / "api.hpp").write_text(f"namespace api {{ {header} }}")
    found = complaints("exports.py", tmp_path / "api.so", tmp_path)
    assert found.startswith(complaint) and bool(found) == bool(complaint)
