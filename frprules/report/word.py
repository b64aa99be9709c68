"""Word, with equations that its own editor can change. python-docx makes the file, and a template its text."""

from __future__ import annotations

import io
import zipfile
from dataclasses import replace
from datetime import datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor
from markupsafe import Markup

from frprules.expression.typeset.notations import printable
from frprules.report.carried import RECORD_PART, record_in_markup
from frprules.report.document import Document, Picture
from frprules.report.firm import Firm, Logo
from frprules.report.pdf import picture_png
from frprules.report.templates import fill

_PAPER_MM = {"letter": (215.9, 279.4), "a4": (210.0, 297.0)}
_MARGIN_MM = 14
_TWIPS_PER_MM = 1440 / 25.4
_NO_DATE = datetime(1980, 1, 1)  # The earliest that a zip file can hold. No clock is read.
_INK, _QUIET, _ACCENT = "16191D", "525B66", "1F3A5F"
# Size, colour, and space before and after, in points.
_STYLES = {
    "Normal": (9.5, _INK, 0, 2),
    "Title": (24, _ACCENT, 4, 4),
    "Subtitle": (12, _INK, 0, 14),
    "Heading 1": (12.5, _ACCENT, 12, 4),
    "Heading 2": (10.5, _ACCENT, 6, 2),
    "Heading 3": (10, _ACCENT, 8, 3),
    "List Bullet": (9.5, _INK, 0, 2),
    "Caption": (8.5, _QUIET, 3, 8),
    "Header": (8, _INK, 0, 0),
    "Footer": (7.5, _QUIET, 0, 0),
    "Cell": (9, _INK, 1, 1),
    "Remark": (8.5, _QUIET, 1, 2),
    "Citation": (7.5, _INK, 1.5, 0),
    "Equation": (9.5, _INK, 1, 1),
}


def write_word(document: Document, firm: Firm) -> bytes:
    word = docx.Document()
    section = word.sections[0]
    section.page_width, section.page_height = map(Mm, _PAPER_MM[document.paper])
    section.left_margin = section.right_margin = Mm(_MARGIN_MM)
    section.top_margin, section.bottom_margin = Mm(25), Mm(16)
    section.header_distance, section.footer_distance = Mm(11), Mm(9)
    section.different_first_page_header_footer = document.cover
    _set_styles(word)
    width = _PAPER_MM[document.paper][0] - 2 * _MARGIN_MM

    def filled(part: str, **drawings: Any) -> Any:
        text = fill(
            "word.xml", document, replace(firm, templates={}), part=part, width=width * _TWIPS_PER_MM, **drawings
        )
        return parse_xml(f"<w:body {nsdecls('w', 'm')}>{text}</w:body>")

    pictures = {
        position: _drawing(word.part, picture_png(block), min(block.width_mm, width), block.title)
        for position, block in enumerate(document.blocks)
        if isinstance(block, Picture)
    }
    word.element.body[:0] = filled("body", pictures=pictures, logo=_logo(word.part, firm.logo, 14, 70))
    section.header._element[:] = filled("header", logo=_logo(section.header.part, firm.logo, 8, 22))
    for footer in (section.footer, section.first_page_footer):
        footer._element[:] = filled("footer")
    for number, drawing in enumerate(word.element.iter(qn("wp:docPr")), 100):  # Word wants each id once.
        drawing.set("id", str(number))
    _describe(word, document, firm)
    word.save(saved := io.BytesIO())
    return _without_dates(saved)


def _set_styles(word: Any) -> None:
    for name, (size, colour, before, after) in _STYLES.items():
        style = word.styles[name] if name in word.styles else word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing"):
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.color.rgb = "Cambria", Pt(size), RGBColor.from_string(colour)
        style.font.bold = colour == _ACCENT
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0


def _drawing(part: Any, png: bytes, width_mm: float, description: str) -> Markup:
    inline = part.new_pic_inline(io.BytesIO(png), width=Mm(width_mm))
    inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
    inline.docPr.set("descr", printable(description))
    return Markup(f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>")


def _logo(part: Any, logo: Logo | None, height_mm: float, widest_mm: float) -> Markup:
    return _drawing(part, logo.png, min(height_mm * logo.aspect, widest_mm), "Logo") if logo else Markup()


def _describe(word: Any, document: Document, firm: Firm) -> None:
    properties = word.core_properties
    properties.title = printable(document.title)[:255]
    properties.author = printable(firm.name or document.project.get("originator", ""))[:255]
    properties.comments = properties.last_modified_by = ""
    properties.created = properties.modified = _NO_DATE
    settings, package = word.settings.element, word.part.package
    for mode in settings.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    if document.cover:  # Only Word knows where its pages will break, so it is asked to fill in the index.
        following = settings.xpath("w:hdrShapeDefaults | w:footnotePr | w:endnotePr | w:compat")[0]
        following.addprevious(parse_xml(f'<w:updateFields {nsdecls("w")} w:val="true"/>'))
    for key in [key for key, relation in package.rels.items() if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL]:
        del package.rels[key]
    if document.record:
        carried = f'<record id="frprules-record">{record_in_markup(document.record)}</record>'.encode()
        part = Part(PackURI(f"/{RECORD_PART}"), "application/xml", carried, package)
        word.part.relate_to(part, RELATIONSHIP_TYPE.CUSTOM_XML)


def _without_dates(saved: io.BytesIO) -> bytes:
    with zipfile.ZipFile(saved) as dated, zipfile.ZipFile(undated := io.BytesIO(), "w") as archive:
        for name in dated.namelist():
            entry = zipfile.ZipInfo(name, _NO_DATE.timetuple()[:6])
            entry.create_system = 0
            archive.writestr(entry, dated.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
