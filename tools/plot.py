#!/usr/bin/env python3
"""Draw a table that `accuracy` or `benchmark` printed as an SVG file. Needs Matplotlib.

    accuracy blur --peers        | plot.py docs/images/blur.svg
    accuracy module-size --peers | plot.py docs/images/module-size.svg
    benchmark FOLDER...          | plot.py docs/images/speed.svg
"""
import argparse
import itertools
import re
import sys
from collections.abc import Iterable
from typing import Any

import matplotlib  # type: ignore
from matplotlib.figure import Figure  # type: ignore

Row = dict[str, str]

# Told apart by colour-blind readers, and by their markers in print.
STYLES = {
    "guardbar": {"color": "#0072b2", "marker": "o"},
    "zxing-cpp": {"color": "#d55e00", "marker": "s"},
    "ZBar": {"color": "#009e73", "marker": "^"},
    "OpenCV": {"color": "#cc79a7", "marker": "D"},
}


def first_table(lines: Iterable[str]) -> list[Row]:
    """The rows of the first Markdown table, by column name."""
    from_start = itertools.dropwhile(lambda line: not line.startswith("|"), lines)
    table = itertools.takewhile(lambda line: line.startswith("|"), from_start)
    cells = [[cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]] for line in table]
    return [dict(zip(cells[0], row)) for row in cells[2:]]


def style_of(reader: str) -> dict[str, str]:
    return STYLES[reader.split()[0]]


def label_of(reader: str) -> str:
    return reader.removesuffix(" normal")


def draw_sweep(axes: Any, rows: list[Row]) -> None:
    """Read rate against the first column, with a line for each reader."""
    swept = next(iter(rows[0]))
    for reader in dict.fromkeys(row["reader"] for row in rows):
        own = [row for row in rows if row["reader"] == reader]
        wrong = sum(int(row["wrong"]) for row in own)
        axes.plot([float(row[swept]) for row in own], [float(row["read %"]) for row in own],
                  label=f"{label_of(reader)} ({wrong} wrong)", markersize=4, **style_of(reader))
    axes.set_xlabel(swept)
    axes.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))


def draw_speed(axes: Any, rows: list[Row]) -> None:
    """Read rate against time, with a point for each reader, over all sets together."""
    for row in (row for row in rows if row["set"] == rows[-1]["set"]):
        point = float(row["mean ms"]), 100 * int(row["read"]) / int(row["barcodes"])
        axes.plot(*point, **style_of(row["reader"]))
        axes.annotate(f"{label_of(row['reader'])}\n{row['wrong']} wrong", point, xytext=(0, -7),
                      textcoords="offset points", ha="center", va="top", fontsize=8)
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(matplotlib.ticker.LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.minorticks_off()
    axes.margins(x=0.12)
    axes.set_xlabel("mean time a photo, ms")


def draw(rows: list[Row], output: str) -> None:
    # Text stays text, and the same table gives the same bytes.
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "guardbar"})
    figure = Figure(figsize=(7, 3.4), layout="constrained")
    axes = figure.subplots()
    (draw_speed if "set" in rows[0] else draw_sweep)(axes, rows)
    axes.set_ylabel("barcodes read, %")
    axes.set_ylim(-3, 103)
    axes.grid(color="#e6e6e6")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(output, metadata={"Date": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("output", help="the file to write")
    output = parser.parse_args().output
    try:
        draw(first_table(sys.stdin.readlines()), output)
    except (LookupError, ValueError, ZeroDivisionError) as error:
        sys.exit(f"{parser.prog}: standard input has no sweep or benchmark table to draw ({error})")
    except OSError as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
