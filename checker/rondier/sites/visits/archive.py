"""A site file with its attachments, as one ZIP file to send or to keep."""

import io
import zipfile
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from rondier.base.errors import BadValue
from rondier.base.site import Site
from rondier.base.text import composed, say
from rondier.sites.visits.attachments import SUFFIXES, attached_files, checked_name, cleaned

MOST_BYTES, MOST_FILES = 300 * 2**20, 2000  # once unpacked
_SITE_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".ods")
_NAMED_IN_UTF8 = 0x800  # a flag of a member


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
    files = _without_folder(_members(content))
    sites = [name for name in files if "/" not in name and name.lower().endswith(_SITE_SUFFIXES)]
    if len(sites) != 1:
        raise BadValue(say("visits.bad_archive"))
    attached = {checked_name(name): cleaned(files[name], name) for name in files if name.lower().endswith(SUFFIXES)}
    plans = {name: files[name] for name in files if "/" not in name and name.lower().endswith(".geojson")}
    return Unpacked(sites[0], files[sites[0]], attached, plans)


def _without_folder(files: dict[str, bytes]) -> dict[str, bytes]:
    """Compressing a folder, on Windows or macOS, puts its name before every file's."""
    folders = {name.partition("/")[0] for name in files}
    if len(folders) == 1 and all("/" in name for name in files):
        return {name.partition("/")[2]: content for name, content in files.items()}
    return files


def _members(content: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            listed = [each for each in archive.infolist() if not each.is_dir() and not _is_litter(_name(each))]
            if len(listed) > MOST_FILES or sum(each.file_size for each in listed) > MOST_BYTES:
                raise BadValue(say("visits.archive_too_large", limit=MOST_BYTES // 2**20, files=MOST_FILES))
            return {_name(each): _content(archive, each) for each in listed}
    except BadValue:
        raise
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError) as error:
        raise BadValue(say("visits.bad_archive")) from error


def _name(member: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 without saying so, with each accent apart from its letter."""
    name = member.filename
    if not member.flag_bits & _NAMED_IN_UTF8:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return composed(name).replace("\\", "/")


def _is_litter(name: str) -> bool:
    """What macOS adds, and the lock file of a workbook that was still open."""
    return name.startswith("__MACOSX/") or name.rpartition("/")[2].startswith(("._", ".DS_Store", "~$"))


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more is unpacked than the size on record, which Python can ensure for these two methods only."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    with archive.open(member) as stream:
        return stream.read(member.file_size)
