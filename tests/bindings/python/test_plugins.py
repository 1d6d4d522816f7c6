import subprocess
import sys

import pytest
from PIL import Image

SCAN_AND_LIST_PLUGINS = """
import sys, guardbar
pixels = memoryview(sys.stdin.buffer.read()).cast("B", [int(size) for size in sys.argv[1:]])
print(guardbar.scan(pixels)[0].text, guardbar.FrameScanner().feed(pixels, 0)[0].barcode.text)
print(*{line.split()[-1] for line in open("/proc/self/maps") if "/lib/guardbar/" in line})
"""


@pytest.mark.parametrize("mode", ["RGB", "RGBA"])
def test_a_colour_buffer_loads_no_plugin(can: Image.Image, mode: str) -> None:
    # In a process of its own, as a plug-in stays loaded.
    shape = can.height, can.width, len(mode)
    printed = subprocess.run([sys.executable, "-c", SCAN_AND_LIST_PLUGINS, *map(str, shape)],
                             input=can.convert(mode).tobytes(), capture_output=True, check=True).stdout
    assert printed.split() == [b"036000291452"] * 2
