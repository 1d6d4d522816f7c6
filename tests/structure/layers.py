#!/usr/bin/python3
"""layers.py [CHECKOUT]: fails if a file includes a folder that src/layers.txt does not allow it."""
import fnmatch
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Rules = dict[str, set[str]]
INCLUDE = re.compile(r'\s*#\s*include\s*([<"])(.+?)[>"]')


def read_rules(file: Path) -> Rules:
    """Each folder with those that it may include, itself among them."""
    rules: Rules = {}
    text = re.sub(r"\n[ \t]+(?=\S)", " ", re.sub("#.*", "", file.read_text("utf-8")))
    for line in filter(str.strip, text.splitlines()):
        folder, colon, names = line.partition(":")
        if not colon or folder in rules:
            sys.exit(f"{file}: '{line}' must start with a folder that has no other line, and a colon")
        allowed = {folder}
        for name in names.split():
            matches = fnmatch.filter(rules, name)
            if not matches:
                sys.exit(f"{file}: {folder} names {name}, which has no line above it")
            allowed.update(matches)
        rules[folder] = allowed
    return rules


def layer_of(file: Path, source: Path, rules: Rules) -> str | None:
    """The innermost folder around the file that has a line."""
    if not file.is_relative_to(source):
        return None
    return next((str(folder) for folder in file.relative_to(source).parents if str(folder) in rules), None)


def own_includes(file: Path, source: Path) -> Iterator[tuple[int, Path]]:
    """The line and the file of each include that is found as the compiler would, beside it or in src/."""
    for number, line in enumerate(file.read_text("utf-8").splitlines(), 1):
        if match := INCLUDE.match(line):
            folders = [file.parent, source] if match[1] == '"' else [source]
            found = [folder / match[2] for folder in folders if (folder / match[2]).is_file()]
            if found:
                yield number, Path(os.path.normpath(found[0]))


def faults_in(checkout: Path) -> Iterator[str]:
    source, public = checkout / "src", checkout / "include"
    rules = read_rules(source / "layers.txt")
    for file in sorted([*source.rglob("*.[ch]pp"), *public.rglob("*.hpp")]):
        name = file.relative_to(checkout)
        layer = layer_of(file, source, rules)
        if layer is None and file.is_relative_to(source):
            yield f"{name}: its folder has no line in src/layers.txt"
            continue
        for number, included in own_includes(file, source):
            allowed = layer is not None and layer_of(included, source, rules) in rules[layer]
            if not allowed and not included.is_relative_to(public):
                yield (f"{name}:{number}: {layer or 'a public header'} may not include "
                       f"{os.path.relpath(included, source)}")


if __name__ == "__main__":
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[2]
    sys.exit("\n".join(faults_in(root.resolve())) or 0)
