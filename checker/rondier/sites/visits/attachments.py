"""Photos and documents attached to a finding. They live in or below the site file's folder, and nowhere else."""

import hashlib
import re
from pathlib import Path, PurePosixPath, PureWindowsPath

from rondier.base.errors import BadValue, Place, refusal
from rondier.base.files import write_atomically
from rondier.base.site import Site
from rondier.base.text import folded, say
from rondier.parsing.decoding import read_bytes

MOST_BYTES = 15 * 2**20  # of one file
MOST_ATTACHMENTS = 20  # of one point at one visit
PHOTO_SUFFIXES = (".jpg", ".jpeg", ".png", ".webp")
SUFFIXES = (*PHOTO_SUFFIXES, ".pdf")
FOLDER = "attachments"
_DEVICE = re.compile(r"(?i)(?:con|prn|aux|nul|com[1-9]|lpt[1-9]) *(?:\.|$)")  # Windows writes no file named aux.jpg


def checked_name(name: str) -> str:
    """The path as it is stored. A site file may come from someone else."""
    path = PurePosixPath(name.replace("\\", "/"))
    check_below(name)
    if path.suffix.lower() not in SUFFIXES:
        raise BadValue(say("visits.bad_type", name=path.name))
    return str(path)


def check_below(name: str) -> None:
    """By the rules of every system, so that a file made on one is safe on the others."""
    path = PureWindowsPath(name)
    is_unfit = any(not part.strip(". ") or _DEVICE.match(part) for part in path.parts)
    if path.anchor or is_unfit or re.search(r'[:<>"|?*\x00-\x1f]', name):
        raise BadValue(say("visits.bad_path", name=name))


def located(folder: Path, name: str) -> Path:
    """Links are followed, and must not lead out either."""
    check_below(name)
    path = folder / name.replace("\\", "/")
    try:
        if path.resolve().is_relative_to(folder.resolve()):
            return path
    except (OSError, RuntimeError):  # a loop of links
        pass
    raise BadValue(say("visits.bad_path", name=name))


def is_photo(name: str) -> bool:
    return name.lower().endswith(PHOTO_SUFFIXES)


def attached_names(site: Site) -> list[str]:
    return list(dict.fromkeys(name for visit in site.visits for note in visit.findings for name in note.attachments))


def folder_of(site: Site) -> Path | None:
    """None for a site that was not read from a disk: a bare name must not reach into the current folder."""
    path = Path(site.file)
    return path.parent if path.is_absolute() or path.is_file() else None


def read_attachment(folder: Path | None, name: str) -> bytes:
    if folder is None or not (path := located(folder, name)).is_file():
        raise BadValue(say("visits.no_file", name=name))
    return read_bytes(path, MOST_BYTES)


def cleaned(content: bytes, name: str) -> bytes:
    """A PDF as it is, or a photo without its metadata. The content must be what the name says."""
    from rondier.sites.visits.photos import stripped

    if len(content) > MOST_BYTES:
        raise BadValue(say("visits.too_large", name=name, limit=MOST_BYTES // 2**20))
    if is_photo(name):
        clean = stripped(content, name)
        is_ours = PurePosixPath(name).stem.endswith(_digest(content))  # each drawing of a JPEG loses a little
        return content if is_ours else clean
    if not name.lower().endswith(".pdf") or not content.startswith(b"%PDF-"):
        raise BadValue(say("visits.bad_type", name=name))
    return content


def store_attachment(folder: Path, name: str, content: bytes) -> str:
    """Returns the path to record. It holds a digest of the content, so that no file ever takes another's place."""
    given = PureWindowsPath(name)
    suffix = ".jpg" if given.suffix.lower() in (".jpeg", ".webp") else given.suffix.lower()
    clean = cleaned(content, given.stem + suffix)
    stem = "-".join(re.findall("[a-z0-9]+", folded(given.stem)))[:40]
    stored = f"{FOLDER}/{'-'.join(filter(None, (stem, _digest(clean))))}{suffix}"
    place_files(folder, {stored: clean})
    return stored


def shown_name(stored: str) -> str:
    """Without the folder, and the digest that keeps two files of one name apart."""
    return re.sub(r"-[0-9a-f]{8}(?=\.\w+$)", "", stored.rpartition("/")[2])


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:8]


def attached_files(site: Site, folder: Path | None) -> dict[str, bytes]:
    """Those that can be found, fit to leave the folder: a photo that was put there by hand still tells its place."""
    names = (name for name in attached_names(site) if folder and located(folder, name).is_file())
    return {name: cleaned(read_attachment(folder, name), name) for name in names}


def copy_attachments(site: Site, target: Path) -> None:
    """For a site file that is written into another folder."""
    if (folder := folder_of(site)) and folder.resolve() != target.resolve():
        files = attached_files(site, folder)
        there = attached_files(site, target)  # a file that comes back finds its original
        place_files(
            target, {name: each for name, each in files.items() if there.get(name) != read_attachment(folder, name)}
        )


def place_files(folder: Path, files: dict[str, bytes]) -> None:
    """Writes none of them if one would replace a different file."""
    paths = {located(folder, name): content for name, content in files.items()}
    for path, content in paths.items():
        if path.exists() and read_bytes(path) != content:
            raise refusal(Place(str(path)), say("visits.other_file"))
    for path, content in paths.items():
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, content)
