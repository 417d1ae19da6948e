"""The text of an order, cut into articles and sentences."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

_HEADING = re.compile(
    r"""(?x) [#*\s]* (?:
          (?i: article | art\. | chapitre ) \s*
          (?P<named> (?:[LRD]\.?\ ?)? (?:\d+(?:er)?|premier) (?:[.-]\ ?\d+)* (?:\ (?:bis|ter))? )
        | (?P<numbered> \d{1,2} (?:[.-]\ ?\d{1,2})+ | \d{1,2}(?=\.\ [A-ZÀ-Ý]) )             # 2.13. Alimentation
    ) (?= [.:\s*–—-]* (?: $ | [A-ZÀ-Ý(«] ) ) [.:\s*–—-]* (?P<title> .* )"""
)
_BULLET = re.compile(r"(?:[-–—―•●▪*|#]|[a-z]\)|\d+°|[IVX]+\.)\s*")  # a) or 1° or II.
# After a full stop or a semicolon, but not that of `R. 512-58` or `art. L`.
_SENTENCE_END = re.compile(r"(?<![A-Z]\.)(?<!\bart\.)(?<=[.;])\s+(?=[A-ZÀ-Ý«―–-])")


@dataclass
class Article:
    number: str
    paragraphs: list[str] = field(default_factory=list)

    @property
    def sentences(self) -> Iterator[str]:
        for paragraph in self.paragraphs:
            yield from filter(None, (each.strip("*# ") for each in _SENTENCE_END.split(paragraph)))


def articles_of(lines: Iterable[str]) -> list[Article]:
    """What comes before the first article, the recitals, prescribes nothing. A text with no article is one."""
    articles, is_open = [Article("")], False
    for line in lines:
        if found := _HEADING.fullmatch(line):
            articles.append(Article((found["named"] or found["numbered"]).replace(". ", ".")))
            line, is_open = found["title"], False
        paragraphs = articles[-1].paragraphs
        if is_open and line and not _BULLET.match(line):
            paragraphs[-1] += f" {line}"
        elif line:
            paragraphs.append(line)
        is_title = found is not None and len(line) < 60
        is_open = bool(line) and not is_title and not line.endswith((".", ":", ";", "|")) and not line.startswith("|")
    return articles[1:] or articles
