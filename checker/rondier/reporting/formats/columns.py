"""The widths of a printed table's columns."""

import re
from typing import Any

LONGEST_WORD = 32  # characters; a longer one may be cut, or it would run over its neighbours
_WORD = re.compile(r"\d+[/-]\d+[/-]\d+|[^\s/-]+")  # a date is one


def column_widths(table: dict[str, Any], line: int) -> list[float]:
    """Each column holds its longest word, and the rest goes to those with most text. `line` is in characters."""
    columns = [
        [heading, *(row[index][0] for row in table["rows"] if index < len(row))]
        for index, heading in enumerate(table["headings"])
    ]
    least = [3 + 1.1 * min(LONGEST_WORD, max(map(len, _WORD.findall(" ".join(texts))), default=1)) for texts in columns]
    wanted = [(sum(len(text) ** 2 for text in texts) / len(texts)) ** 0.5 + 4 for texts in columns]
    extra = [max(0.1, want - need) ** 0.8 for want, need in zip(wanted, least, strict=True)]
    spare = max(0, line - sum(least))
    return [round(need + spare * share / sum(extra), 1) for need, share in zip(least, extra, strict=True)]
