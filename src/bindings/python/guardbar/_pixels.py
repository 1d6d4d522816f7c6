"""Views of arrays and PIL images, made without importing NumPy or PIL."""
from typing import Any, Protocol

from ._native import Error


class Pixels(Protocol):
    """A NumPy array, a PIL image, or another buffer of rows and columns."""

    def tobytes(self) -> bytes:
        ...


def is_pil_image(image: object) -> bool:
    return hasattr(image, "getbands")


def view_of_pil_image(image: Any) -> memoryview:
    if 0 in image.size:
        raise Error("the picture has no pixels")
    if image.mode.startswith("I"):
        image = image if image.mode == "I" else image.convert("I")
    elif "transparency" in image.info or image.mode in ("PA", "RGBa"):
        image = image.convert("RGBA")
    elif image.mode not in ("L", "LA", "RGB", "RGBA", "F"):
        image = image.convert("L" if image.mode == "1" else "RGB")
    sample = {"I": "i", "F": "f"}.get(image.mode, "B")
    return memoryview(image.tobytes()).cast(sample, (image.height, image.width, len(image.getbands())))


def view_of(image: Any, layout: str) -> tuple[memoryview, str]:
    """The image as a buffer, and the layout of that buffer."""
    if is_pil_image(image):
        return view_of_pil_image(image), "rgb"
    try:
        return memoryview(image), layout
    except TypeError:
        raise TypeError(f"cannot scan a {type(image).__name__}") from None
