"""Lets pip build guardbar with CMake (PEP 517).

Debian 12 packages no such backend, and with this one pip has nothing to download. The environment
variable CMAKE_ARGS is passed on to CMake.
"""
import base64
import hashlib
import os
import re
import shlex
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

PROJECT = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
VERSION = re.findall(r"project\(guardbar VERSION (\S+)", Path("CMakeLists.txt").read_text("utf-8"))[0]
STEM = f"guardbar-{VERSION}"
SOURCES = ["CMakeLists.txt", "README.md", "cmake", "include", "packaging", "pyproject.toml", "src"]


def metadata() -> str:
    lines = ["Metadata-Version: 2.1", "Name: guardbar", f"Version: {VERSION}",
             f"Summary: {PROJECT['description']}", f"Requires-Python: {PROJECT['requires-python']}"]
    for extra, needs in PROJECT["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {need}; extra == "{extra}"' for need in needs]
    return "\n".join(lines) + "\n"


def cmake(*arguments: str | Path) -> None:
    try:
        subprocess.run(["cmake", *arguments], check=True)
    except (FileNotFoundError, subprocess.CalledProcessError) as failure:
        sys.exit(f"{failure}\nOn Debian 12, 'scripts/install-packages library python' in guardbar's checkout "
                 "installs what the build needs.")


def build_package(work: Path) -> dict[str, bytes]:
    """The files of the package, with its own copy of the plug-ins, by their names in the wheel."""
    build, package = work / "build", work / "guardbar"
    cmake("-S", ".", "-B", build, "-DGUARDBAR_BUILD_PYTHON=ON", "-DGUARDBAR_BUILD_PROGRAM=OFF",
          "-DGUARDBAR_BUILD_TESTS=OFF", "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
          "-DCMAKE_INSTALL_LIBDIR=lib", f"-DPython_EXECUTABLE={sys.executable}",
          *shlex.split(os.environ.get("CMAKE_ARGS", "")))
    cmake("--build", build, "--parallel",
          os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0))))
    cmake("--install", build, "--strip", "--component", "python", "--prefix", package)
    paths = sorted(path for path in package.rglob("*") if path.is_file())
    return {str(path.relative_to(work)): path.read_bytes() for path in paths}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    folder = Path(metadata_directory, f"{STEM}.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_text(metadata(), "utf-8")
    return folder.name


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    with tempfile.TemporaryDirectory() as work:
        files = build_package(Path(work))
    info = f"{STEM}.dist-info"
    files[f"{info}/METADATA"] = metadata().encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: guardbar\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    name = f"{STEM}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for file in files.items():
            wheel.writestr(*file)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name = f"{STEM}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive, tempfile.NamedTemporaryFile() as info:
        for source in SOURCES:
            archive.add(source, f"{STEM}/{source}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        Path(info.name).write_text(metadata(), "utf-8")
        archive.add(info.name, f"{STEM}/PKG-INFO")
    return name
