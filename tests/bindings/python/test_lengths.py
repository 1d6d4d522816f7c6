import io

import guardbar
import pytest
from PIL import Image


def itf(digits: str) -> bytes:
    return guardbar.render(digits, format="ITF").file


@pytest.mark.parametrize("length, kept", [
    (None, ["12345678", "1234567890"]),
    (8, ["12345678"]),
    ([10, 14], ["1234567890"]),
    ("9-12", ["1234567890"]),
    ("Code 39=5", ["12345678", "1234567890"]),
    (["ITF=10", 8], ["1234567890"]),
])
def test_only_the_named_lengths_are_kept(length: int | str | list[int | str] | None, kept: list[str]) -> None:
    files = itf("12345678"), itf("1234567890")
    assert [code.text for file in files for code in guardbar.scan(file, length=length)] == kept


def test_a_named_length_may_be_under_the_usual_minimum() -> None:
    assert not guardbar.scan(itf("1234"))
    assert guardbar.scan(itf("1234"), length="ITF=4")[0].text == "1234"


@pytest.mark.parametrize("length, events", [(12, 1), (13, 0)])
def test_the_frame_scanner_takes_lengths(length: int, events: int) -> None:
    frame = Image.open(io.BytesIO(guardbar.render("036000291452").file))
    assert len(guardbar.FrameScanner(length=length).feed(frame, 0)) == events


@pytest.mark.parametrize("length", [0, -4, "10-8", "ITF="])
def test_a_bad_length_is_named(length: int | str) -> None:
    with pytest.raises(guardbar.Error, match=f"'{length}' is no length"):
        guardbar.scan(itf("12345678"), length=length)
