"""The lines of a Word document are those that its reader sees."""

import io

import docx
from docx.oxml import OxmlElement

from rondier.parsing.prose import lines_of


def lines(document):
    document.save(stream := io.BytesIO())
    return [line for line in lines_of(stream.getvalue(), "order.docx") if line]


def test_a_limit_struck_through_does_not_join_its_correction():
    document = docx.Document()
    paragraph = document.add_paragraph("Au plus ")
    paragraph.add_run("1").font.strike = True
    paragraph.add_run("5 t.")
    document.add_paragraph().add_run("Au plus 20 t.").font.strike = True
    assert lines(document) == ["Au plus 5 t."]


def test_exponents_and_unbreakable_hyphens_are_kept():
    document = docx.Document()
    paragraph = document.add_paragraph("Article 3")
    paragraph.add_run()._r.append(OxmlElement("w:noBreakHyphen"))
    paragraph.add_run("2 : 10")
    paragraph.add_run("3").font.superscript = True
    assert lines(document) == ["Article 3-2 : 10³"]


def test_a_row_is_one_line():
    document = docx.Document()
    for cell, text in zip(document.add_table(1, 2).rows[0].cells, ("NOx", "100\nmg/Nm3"), strict=True):
        cell.text = text
    assert lines(document) == ["| NOx | 100 mg/Nm3"]
