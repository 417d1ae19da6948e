"""The scenarios, causes or barriers that one cell names."""

import re
from functools import lru_cache

_LONGEST_RANGE = 200
_SHORT_ID = re.compile(r"(?x) (?=.*\d) [\w.-]{1,12} (?: \ (?:n°\ ?)? \d[\w.]{0,4} )?")  # S1, MMR-2, PhD 3b, PhD n° 4
_SEPARATOR = re.compile(r"(?x) [;,+\n] | \ (?: / | et | and | & )\  | (?<=\d)/(?=[^\W\d]+\ ?\d)")  # S1, S2 et S3/S4
_LETTERED_ID = r"[^\W\d]{1,6} [ _-]? \d[\w.]{0,4}"
_DESCRIBED = re.compile(  # MMR 1 (niveau haut), MMR 1 : niveau haut
    rf"(?x) (?P<id>{_LETTERED_ID}) \s* (?: \( (?P<inside>[^()]+) \) | (?: : | \s[-–] ) \s* (?P<after>.+) )"
)
# The comma of `MMR 1 (niveau), MMR 2 (vanne)`.
_BEFORE_NEXT = re.compile(rf"(?x) (?: [;,+\n] | \ et\  ) \s* (?= {_LETTERED_ID} \s* [(:–-] )")
_NUMBERED = re.compile(r"(?P<stem>\D+)(?P<number>\d+)[a-z]?")  # PhD 12a
_RANGE = re.compile(  # PhD 1 à 3, S01 to S04
    r"(?x) (?P<stem>\D{0,12}?) (?P<first>\d{1,6}) \ (?: à | a | au | to )\  (?P=stem)? (?P<last>\d{1,6})"
)
_PADDING = re.compile(r"(?x) (?<=[^\W\d]) (?: (?:\ n°|[ _-])+ 0* | 0+ ) (?=\d)")  # the " n° 0" of S n° 01


def looks_like_id(text: str) -> bool:
    return bool(_SHORT_ID.fullmatch(text))


@lru_cache(maxsize=4096)
def ids_in(text: str) -> tuple[str, ...]:
    """`S1, S2` names two, and `PhD 1 à 3` and `MMR 1, 2 et 3` three; `Fuite, inflammation` names one."""
    if text.isalnum():
        return (text,)
    ids: list[str] = []
    for part in filter(None, map(str.strip, _SEPARATOR.split(text))):
        above = _NUMBERED.fullmatch(ids[-1]) if ids and re.match(r"\d+[a-z]?(?: |$)", part) else None
        ids += _spread(above["stem"] + part if above else part)
    is_decimal = bool(re.fullmatch(r"\d+,\d+", text))
    return tuple(dict.fromkeys(ids)) if ids and all(map(looks_like_id, ids)) and not is_decimal else (text,)


@lru_cache(maxsize=4096)
def described_ids(text: str) -> tuple[tuple[str, str], ...]:
    """`MMR 1 (NC2), MMR 2 : niveau haut`: each reference with the words after it. Empty for any other text."""
    found = [_DESCRIBED.fullmatch(part.strip()) for part in _BEFORE_NEXT.split(text)]
    return tuple((each["id"], each["inside"] or each["after"]) for each in found if each) if all(found) else ()


def references_in(text: str) -> set[str]:
    """The identities of the MMR 2 and B-3 that a sentence names."""
    return {identity(found.rstrip(".")) for found in re.findall(rf"(?x) \b {_LETTERED_ID}", text)}


def _spread(part: str) -> list[str]:
    found = _RANGE.fullmatch(part)
    if not found or not 0 < int(found["last"]) - int(found["first"]) < _LONGEST_RANGE:
        return [part]
    numbers = range(int(found["first"]), int(found["last"]) + 1)
    return [f"{found['stem']}{number:0{len(found['first'])}}" for number in numbers]


@lru_cache(maxsize=4096)
def identity(name: str) -> str:
    """`s 1` and `S n° 01` are `S1`, but `S1.1` is not `S11`."""
    return _PADDING.sub("", name.casefold())
