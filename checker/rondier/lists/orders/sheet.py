"""From a spreadsheet to the rows of an order, as items of the site."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from rondier.base.errors import Place, refusal
from rondier.base.site import Item, Site
from rondier.base.text import LANGUAGES, Text, folded, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.rows import OBSERVED, ROW
from rondier.lists.orders.words import lexicon, meaning
from rondier.parsing.decoding import read_bytes
from rondier.parsing.sheets import CHOICES_SHEET, Cell, Sheet, parse_sheets
from rondier.parsing.values import as_decimal

MOST_ROWS = 5000
SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls", ".csv", ".tsv")
_CRITERION, _REMARK = "order_criterion", "order_remark"
_Columns = dict[int, str]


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
        if heading := _heading(sheet, vocabulary):
            tables += 1
            _read_table(sheet, *heading, read)
        else:
            read.cautions.append(say("order.sheet_unread", sheet=sheet.name, file=name))
    if not tables:
        raise refusal(Place(file), say("order.no_table"))
    if len(read.rows) > MOST_ROWS:
        raise refusal(Place(file), say("order.too_many", limit=MOST_ROWS))
    read.cautions += dict.fromkeys(sheet.caution for sheet in sheets if sheet.caution)
    read.cautions += [] if read.rows else [say("order.no_row", file=name)]
    return read


def _heading(sheet: Sheet, vocabulary: Vocabulary) -> tuple[int, _Columns] | None:
    facts = vocabulary.facts_of(ROW)
    spellings = {
        name: [folded(word) for word in (fact.label.fr, fact.label.en, *lexicon()["headings"].get(name, ()))]
        for name, fact in facts.items()
    }
    for row in list(sheet.rows)[:30]:
        columns = _columns({column: cell.text for column, cell in sheet.rows[row].items()}, spellings)
        names = set(columns.values())
        if _CRITERION in names and names & {"order_prescription", "order_article"}:
            return row, columns
    return None


def _columns(headings: dict[int, str], spellings: dict[str, list[str]]) -> _Columns:
    """A criterion may be spread over several columns; any other meaning goes to the column that names it best."""
    typed = {column: folded(re.sub(r"\(.*\)", "", text)) for column, text in headings.items()}
    columns = {
        c: _CRITERION for c, text in typed.items() if text in spellings[_CRITERION] or meaning(text, "bound_headings")
    }
    for name, words in spellings.items():
        fitting = [column for column, text in typed.items() if text in words and column not in columns]
        if fitting and name != _REMARK:
            columns[min(fitting, key=lambda column: words.index(typed[column]))] = name
    observed = spellings[OBSERVED][: spellings[OBSERVED].index("observation")]
    numbered = (c for c, text in typed.items() if c not in columns and re.sub(r"( \d+)+$", "", text) in observed)
    return columns | dict.fromkeys(numbered, OBSERVED)  # Mesure 1, Mesure 2


def _read_table(sheet: Sheet, top: int, columns: _Columns, read: OrderSheet) -> None:
    headings = {column: cell.text for column, cell in sheet.rows[top].items()}
    for row, cells in sheet.rows.items():
        is_repeated = [cell.text for cell in cells.values()] == list(headings.values())
        is_title = len(cells) == 1 and (
            sheet.is_banner(row) or columns.get(min(cells)) in ("order_number", "order_article")
        )
        if row > top and not is_repeated and not is_title:
            read.rows.append(_item(sheet, row, columns, headings))
    others = [text for column, text in headings.items() if column not in columns]
    if unknown := [text for text in others if not re.match("remar|comment|observation|note", folded(text))]:
        read.remarks.append(say("order.columns_unread", file=Path(sheet.file).name, columns=", ".join(unknown)))


def _item(sheet: Sheet, row: int, columns: _Columns, headings: dict[int, str]) -> Item:
    texts: dict[str, list[str]] = {}
    places: dict[str, Place] = {}
    for column in sorted({*columns, *sheet.rows[row]}):
        cell, name = sheet.shown(row, column), columns.get(column, _REMARK)
        if cell.text:
            texts.setdefault(name, []).append(_text(cell, name, headings.get(column, "")))
            places.setdefault(name, sheet.place(row, column))
        if cell.comment:
            texts.setdefault(_REMARK, []).append(cell.comment)
    return Item("", ROW, {name: " ; ".join(parts) for name, parts in texts.items()}, None, sheet.place(row), places)


def _text(cell: Cell, name: str, heading: str) -> str:
    """What the sheet alone showed goes into the text, so that it is not lost in a site file."""
    text = as_decimal(cell.text) if cell.kind == "number" and name in (_CRITERION, OBSERVED) else cell.text
    if name == _REMARK:
        return text
    if cell.struck or cell.kind in ("error", "uncomputed", "unclear"):
        return f"?! {text}" + (f" ({say('order.struck').fr})" if cell.struck else "")
    if name == _CRITERION and text[:1].isdigit():
        if sign := meaning(re.sub(r"\(.*\)", "", heading), "bound_headings"):
            return text if re.search(r"\d\s*(?:[-–]|à)\s*\d|[<>≤≥]|m(?:ax|ini)", text) else f"{sign} {text}"
        lead = {"periodicite": "tous les", "frequence": "tous les", "echeance": "au plus tard le"}.get(folded(heading))
        return f"{lead} {text}" if lead and "fois" not in text and "/an" not in text else text
    return text
