"""From a spreadsheet to the rows of an order, as items of the site."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from rondier.base.errors import Place, refusal
from rondier.base.site import Item, Site
from rondier.base.text import LANGUAGES, Text, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.cells import items_of
from rondier.lists.orders.headings import Columns, Headings
from rondier.lists.orders.rows import OBSERVED, ROW
from rondier.parsing.decoding import read_bytes
from rondier.parsing.sheets import CHOICES_SHEET, Sheet, parse_sheets

MOST_ROWS = 5000
SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls", ".csv", ".tsv")


@dataclass
class OrderSheet:
    rows: list[Item] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)
    cautions: list[Text] = field(default_factory=list)


def with_orders(site: Site, paths: Sequence[Path], vocabulary: Vocabulary, *, accept_remarks: bool = False) -> Site:
    """The site with the rows of those files, and of the files that it names itself."""
    items, remarks, cautions = list(site.items), list(site.remarks), list(site.cautions)
    for path in {path.resolve(): path for path in (*named_files(site), *paths)}.values():
        read = parse_order(read_bytes(path), str(path), vocabulary)
        items += with_free_ids(read.rows, {item.id for item in items})
        remarks += read.remarks
        cautions += read.cautions
    if accept_remarks:
        items = [replace(item, confirmed=item.confirmed | {OBSERVED}) if item.kind == ROW else item for item in items]
    return replace(site, items=tuple(items), remarks=tuple(remarks), cautions=tuple(cautions))


def named_files(site: Site) -> Iterator[Path]:
    """A site file may come from someone else, so it can only name a sheet in or below its own folder."""
    root, folder = site.items[0], Path(site.file).parent
    for name in root.facts.get("order_files", ()):
        path = folder / name.replace("\\", "/")
        is_sheet = "\0" not in name and path.suffix.lower() in SUFFIXES and Path(site.file).is_file()
        if not (is_sheet and path.resolve().is_relative_to(folder.resolve())):
            raise refusal(root.places.get("order_files", root.place), say("order.bad_path"))
        yield path


def with_free_ids(rows: Sequence[Item], taken: set[str]) -> Iterator[Item]:
    for rank, row in enumerate(rows, 1):
        name = "AP-" + re.sub(r"[\s/]+", "-", row.facts.get("order_number", str(rank)))[:30]
        free = next(each for n in range(1, len(taken) + 2) if (each := name if n == 1 else f"{name}-{n}") not in taken)
        taken.add(free)
        yield replace(row, id=free)


def parse_order(content: bytes, file: str, vocabulary: Vocabulary) -> OrderSheet:
    if content.startswith(b"%PDF") or file.lower().endswith((".docx", ".odt", ".doc")):
        raise refusal(Place(file), say("order.not_a_sheet"))
    ours = {CHOICES_SHEET, *(say(f"order.{each}_title")[lang] for each in ("help", "articles") for lang in LANGUAGES)}
    sheets = [sheet for sheet in parse_sheets(content, file) if sheet.rows and sheet.name not in ours]
    read, name, tables = OrderSheet(), Path(file).name, 0
    for sheet in sheets:
        if _read_sheet(sheet, Headings(vocabulary), read):
            tables += 1
        else:
            read.cautions.append(say("order.sheet_unread", sheet=sheet.name, file=name))
    if not tables:
        raise refusal(Place(file), say("order.no_table"))
    if len(read.rows) > MOST_ROWS:
        raise refusal(Place(file), say("order.too_many", limit=MOST_ROWS))
    read.cautions += dict.fromkeys(sheet.caution for sheet in sheets if sheet.caution)
    read.cautions += [] if read.rows else [say("order.no_row", file=name)]
    return read


def _read_sheet(sheet: Sheet, headings: Headings, read: OrderSheet) -> bool:
    """A sheet may hold several tables, each under its own headings. False if it has none."""
    columns: Columns = {}
    unread: list[str] = []
    for rank, (row, cells) in enumerate(sheet.rows.items()):
        if (columns or rank < 30) and (found := headings.columns_of(cells)):
            columns = found
            unread += [each.heading for each in found.values() if each.is_unknown]
        elif columns and not _is_title(sheet, row, columns):
            read.rows += items_of(sheet, row, columns)
    if unread:
        names = ", ".join(dict.fromkeys(unread))
        read.remarks.append(say("order.columns_unread", file=Path(sheet.file).name, columns=names))
    return bool(columns)


def _is_title(sheet: Sheet, row: int, columns: Columns) -> bool:
    first, *others = sheet.rows[row]
    is_margin = first in columns and columns[first].name in ("order_number", "order_article")
    return not others and (sheet.is_banner(row) or is_margin)
