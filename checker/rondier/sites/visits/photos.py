"""Photos, drawn again from their pixels alone: no place, time, device or thumbnail is left in them."""

import io
import warnings
from pathlib import PurePosixPath

from PIL import ExifTags, Image

from rondier.base.errors import BadValue
from rondier.base.text import say

MOST_PIXELS = 64_000_000
STORED_SIDE, PRINTED_SIDE = 2400, 1200  # pixels, along the longer side
_FORMATS = {".png": "PNG", ".webp": "WEBP"}
_TO_UPRIGHT = {  # by EXIF orientation
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


def stripped(content: bytes, name: str) -> bytes:
    """In the format that `name` says."""
    return _saved(_pixels(content, name, STORED_SIDE), _FORMATS.get(PurePosixPath(name).suffix.lower(), "JPEG"))


def for_print(content: bytes, name: str) -> tuple[bytes, int, int]:
    """A JPEG, with its width and height."""
    picture = _pixels(content, name, PRINTED_SIDE)
    return _saved(picture, "JPEG"), picture.width, picture.height


def _pixels(content: bytes, name: str, side: int) -> Image.Image:
    too_large = BadValue(say("visits.too_many_pixels", name=name, limit=MOST_PIXELS // 10**6))
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("JPEG", "PNG", "WEBP")) as opened,
        ):
            if opened.width * opened.height > MOST_PIXELS:
                raise too_large
            picture = _in_eight_bits(opened)
            picture.thumbnail((side, side))
            upright = _upright(picture.convert("RGBA"), opened.getexif())
    except BadValue:
        raise
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError, TypeError) as error:  # all of which Pillow raises for a damaged file
        raise BadValue(say("visits.bad_type", name=name)) from error
    blank = Image.new("RGB", upright.size, "white")
    blank.paste(upright, mask=upright)
    return blank


def _in_eight_bits(picture: Image.Image) -> Image.Image:
    """Pillow would clip the 16-bit greys of a thermal camera or a scanner to white."""
    return picture.point(lambda grey: grey / 256).convert("L") if picture.mode == "I;16" else picture


def _upright(picture: Image.Image, details: Image.Exif) -> Image.Image:
    """Pillow's `exif_transpose` also writes the other details back, and fails on one that a camera got wrong."""
    turn = _TO_UPRIGHT.get(details.get(ExifTags.Base.Orientation, 1))
    return picture if turn is None else picture.transpose(turn)


def _saved(picture: Image.Image, format_name: str) -> bytes:
    stream = io.BytesIO()
    picture.save(stream, format_name, quality=88)
    return stream.getvalue()
