"""A build of the `minimal` preset says what it lacks, and does the rest. Run by pytest, after that build."""
import json
import os
import subprocess
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]
BUILD = CHECKOUT / "build-minimal"
DATA = CHECKOUT / "tests/input/files/data"
PHOTO = CHECKOUT / "samples/upc-a.jpg"


def guardbar(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    # With nothing on the path, Poppler and qpdf are missing too.
    return subprocess.run([BUILD / "guardbar", *arguments], env={**os.environ, "PATH": "/nonexistent"},
                          capture_output=True, text=True, check=False)


def test_no_optional_plugin_is_built() -> None:
    assert {file.name for file in (BUILD / "lib/guardbar").iterdir()} == {"commands.so", "imgproc.so"}


@pytest.mark.parametrize("name, remedy", [
    ("one/fax.tif", "install libtiff-dev and build it with -DGUARDBAR_WITH_TIFF=ON"),
    ("one/phone.heic", "-DGUARDBAR_WITH_HEIF=ON"),
    ("one/lossy.webp", "-DGUARDBAR_WITH_WEBP=ON"),
    ("one/plain.gif", "-DGUARDBAR_WITH_GIF=ON"),
    ("pages/three.pdf", "install poppler-utils"),
])
def test_a_missing_file_type_does_not_stop_the_batch(name: str, remedy: str) -> None:
    done = guardbar("scan", "--json", DATA / name, PHOTO)
    lacking, photo = map(json.loads, done.stdout.splitlines())
    assert done.returncode == 2
    assert lacking["file"] == str(DATA / name) and remedy in lacking["error"]
    assert photo["barcodes"][0]["text"] == "036000291452"


@pytest.mark.parametrize("arguments, option", [
    (["render", "036000291452", "-o", "label.png"], "CAIRO"),
    (["render", "PARCEL-42"], "ZINT"),
    (["synth", "--formats", "itf", "--out", "photos"], "ZINT"),
    (["synth", "--frames", "2", "--video=clip.mp4"], "FFMPEG"),
    (["watch", "--no-window", str(PHOTO)], "FFMPEG"),
])
def test_a_missing_feature_names_its_option(tmp_path: Path, monkeypatch: pytest.MonkeyPatch,
                                            arguments: list[str], option: str) -> None:
    monkeypatch.chdir(tmp_path)
    done = guardbar(*arguments)
    assert done.returncode == 2
    assert f"-DGUARDBAR_WITH_{option}=ON" in done.stderr


def test_retail_codes_are_drawn_without_zint(tmp_path: Path) -> None:
    done = guardbar("render", "(01)09501101530003", "036000291452")
    assert done.returncode == 2 and "zint" in done.stderr and done.stdout
    guardbar("synth", "--preset", "clean", "--data", "96385074", "--count", "1", "--out", tmp_path)
    assert guardbar("scan", "--raw", tmp_path).stdout == "96385074\n"
