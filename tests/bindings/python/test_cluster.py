import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import distributed
import guardbar
import pytest
from guardbar.cluster import LOCAL_CLUSTER


@pytest.fixture(scope="module")
def client():
    with distributed.Client(n_workers=2, threads_per_worker=1, **LOCAL_CLUSTER) as client:
        yield client


def start(folder, client, *options):
    """Runs the program in `folder`, from list.txt to out/."""
    address = ["--scheduler", client.scheduler.address] if client else []
    command = [sys.executable, "-m", "guardbar.cluster", "list.txt", "out", *address, *options]
    return subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, text=True)


def finish(program):
    messages = program.communicate(timeout=600)[1]
    return program.returncode, messages


def records_in(folder):
    parts = sorted((folder / "out").glob("*.jsonl"))
    return [json.loads(line) for part in parts for line in part.read_text().splitlines()]


def write_labels(folder, count):
    """Returns each file's name with its text."""
    labels = [(f"{i}.png", guardbar.render(f"BOX-{i}", folder / f"{i}.png").text) for i in range(count)]
    (folder / "list.txt").write_text("\r\n".join(name for name, _ in labels), "utf-16")
    return labels


def reads_in(folder):
    return [(record["file"], record["barcodes"][0]["text"]) for record in records_in(folder)]


def holds(pid, path):
    return any(os.path.realpath(link) == str(path) for link in os.scandir(f"/proc/{pid}/fd"))


def test_every_file_appears_once_although_a_worker_is_killed(client, tmp_path):
    labels = write_labels(tmp_path, 40)
    workers = client.run(os.getpid).values()
    # A pipe in place of one file holds its worker in the middle of a part.
    trap = tmp_path.resolve() / "22.png"
    trap.rename(tmp_path / "real")
    os.mkfifo(trap)
    program = start(tmp_path, client, "--part-size", "4")
    with open(trap, "wb", buffering=0) as pipe:
        pipe.write(b"\x89PNG" + bytes(1 << 21))  # More than a pipe holds, so it waits for the reader.
        [victim] = [pid for pid in workers if holds(pid, trap)]
        (tmp_path / "real").replace(trap)
        os.kill(victim, signal.SIGKILL)
    status, messages = finish(program)
    assert status == 0, messages
    assert reads_in(tmp_path) == labels


def test_a_second_run_scans_only_the_missing_parts(client, tmp_path):
    labels = write_labels(tmp_path, 6)
    assert finish(start(tmp_path, client, "--part-size", "2"))[0] == 0
    (tmp_path / "out" / "part-000001.jsonl").unlink()
    (tmp_path / "0.png").unlink()  # Its part is finished, so it is not missed.
    status, messages = finish(start(tmp_path, None, "--part-size", "2"))
    assert (status, messages.splitlines()[0]) == (0, "6 files in 3 parts, 1 still to scan")
    assert reads_in(tmp_path) == labels

    status, messages = finish(start(tmp_path, client, "--part-size", "3"))
    assert status == 2
    assert "another list, part size or options" in messages


def test_the_lines_are_those_of_the_scan_command(client, data, tmp_path):
    shutil.copytree(data / "pages", tmp_path / "pages")
    (tmp_path / "pages" / "notes.txt").write_text("not an image")
    guardbar.render("(01)09501101530003", tmp_path / "pages" / os.fsdecode(b"caf\xe9.png"))
    (tmp_path / "empty.jpg").touch()
    (tmp_path / "list.txt").write_text("pages\nmissing.jpg\nempty.jpg\n")
    assert finish(start(tmp_path, client))[0] == 2
    command = [os.environ["GUARDBAR_PROGRAM"], "scan", "--json", "--files-from", "list.txt"]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).stdout
    assert len(printed.splitlines()) == 9
    assert records_in(tmp_path) == [json.loads(line) for line in printed.splitlines()]


def test_lengths_are_passed_on(client: distributed.Client, tmp_path: Path) -> None:
    write_labels(tmp_path, 11)
    assert finish(start(tmp_path, client, "--length", "6"))[0] == 0
    assert [code["text"] for record in records_in(tmp_path) for code in record["barcodes"]] == ["BOX-10"]
    assert finish(start(tmp_path, client, "--length", "5"))[0] == 2  # The folder is that of other options.
