import io
from pathlib import Path

import guardbar
import pytest
from PIL import Image


@pytest.fixture
def data():
    """The folder of image files that the C++ tests use too."""
    return Path(__file__).parents[2] / "input" / "files" / "data"


@pytest.fixture
def can():
    """UPC-A 036000291452 as an RGB image."""
    return Image.open(io.BytesIO(guardbar.render("036000291452").file)).convert("RGB")
