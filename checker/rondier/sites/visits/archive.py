"""A site file with its attachments, as one ZIP file to send or to keep."""

import io
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from rondier.base.errors import BadValue
from rondier.base.site import Site
from rondier.base.text import say
from rondier.sites.visits.attachments import SUFFIXES, attached_files, checked_name, cleaned

MOST_BYTES, MOST_FILES = 300 * 2**20, 2000  # once unpacked
_SITE_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".ods")


@dataclass(frozen=True)
class Unpacked:
    name: str  # of the site file
    content: bytes
    attachments: dict[str, bytes]  # checked and cleaned, for `place_files`
    plans: dict[str, bytes]  # the GeoJSON files beside the site file


def packed(site: Site, folder: Path, files: Mapping[str, bytes]) -> bytes:
    """`files` are the site file and its plan, by name; `folder` is where the attachments are."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in {**files, **attached_files(site, folder)}.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def unpacked(content: bytes) -> Unpacked:
    files = _members(content)
    sites = [name for name in files if "/" not in name and name.lower().endswith(_SITE_SUFFIXES)]
    if len(sites) != 1:
        raise BadValue(say("visits.bad_archive"))
    attached = {checked_name(name): cleaned(files[name], name) for name in files if name.lower().endswith(SUFFIXES)}
    plans = {name: files[name] for name in files if "/" not in name and name.lower().endswith(".geojson")}
    return Unpacked(sites[0], files[sites[0]], attached, plans)


def _members(content: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            listed = [each for each in archive.infolist() if not each.filename.startswith("__MACOSX/")]
            if len(listed) > MOST_FILES or sum(each.file_size for each in listed) > MOST_BYTES:
                raise BadValue(say("visits.archive_too_large", limit=MOST_BYTES // 2**20, files=MOST_FILES))
            return {each.filename.replace("\\", "/"): archive.read(each) for each in listed if not each.is_dir()}
    except BadValue:
        raise
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError) as error:
        raise BadValue(say("visits.bad_archive")) from error
