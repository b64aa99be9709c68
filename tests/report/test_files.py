"""Reports as files: read back, the same each time, and with users' text as text."""

import io
import os
import re
import subprocess
import sys
import zipfile
from functools import cache

import docx
import pytest
from pypdf import PdfReader
from report.cases import ROOT, SLAB, checked, slab_with
from report.reading import PAGED, Page, pages_of, text_of

from frprules.errors import InputError
from frprules.expression.typeset import symbol
from frprules.job import package_record, record_of
from frprules.report import EXTENSIONS, formats, read_record, render, render_document, save, save_each
from frprules.report import document as d
from frprules.report.calculation import calculation_document

PROJECT = "Smith & Sons #5_B <east>"
MARKUP = r'a*b* _c_ `d` $e$ [f](g) <b>h</b> #import "i" \ {{ 1 }} ]]> </script> @j |k| ~~l~~ // m --'


@cache
def slab_report(extension):
    return render([checked()], extension)


def test_the_slab_fits_ten_sheets_each_with_its_header():
    pages = pages_of(slab_report("pdf"))
    assert 5 < len(pages) <= 10
    for number, page in enumerate(pages, 1):
        assert PROJECT in page and f"{number} of {len(pages)}" in page
    assert "Summary" in pages[1] and "Fire resistance" in pages[1]


def test_the_index_and_the_bookmarks_give_the_right_sheets():
    reader, pages = PdfReader(io.BytesIO(slab_report("pdf"))), pages_of(slab_report("pdf"))
    marks = {m.title.split("\u2002")[1]: m for m in reader.outline if not isinstance(m, list)}
    assert list(marks) == ["Summary", "Design criteria", "Figures", "Calculation", "Clauses used", "Record"]
    for title, mark in marks.items():
        sheet = reader.get_destination_page_number(mark)
        assert title in pages[sheet]
        assert re.search(rf"{title}[ .]+{sheet + 1}\b", pages[0])


def test_the_short_form_takes_two_sheets():
    pages = pages_of(render([checked()], "pdf", brief=True))
    assert len(pages) <= 2
    assert "FAIL" in pages[0] and "This is the short form" in pages[-1]


def test_paper_seal_and_preliminary_mark():
    assert round(PdfReader(io.BytesIO(slab_report("pdf"))).pages[0].mediabox.width) == 612
    assert "PRELIMINARY" not in text_of(slab_report("pdf"), "pdf")
    data = render([slab_with(units="si", report={"seal": "yes", "preliminary": "yes"})], "pdf", brief=True)
    assert round(PdfReader(io.BytesIO(data)).pages[0].mediabox.width) == 595
    assert "Seal" in pages_of(data)[0] and all("PRELIMINARY" in page for page in pages_of(data))


def test_the_pdf_holds_only_the_fonts_that_come_with_typst():
    pages = PdfReader(io.BytesIO(slab_report("pdf"))).pages
    fonts = {font.get_object()["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()}
    assert fonts and all(re.search("Libertinus|NewCM|DejaVuSansMono", font) for font in fonts)


def test_word_has_native_equations_headings_and_working_links():
    full = docx.Document(io.BytesIO(render([checked()], "docx", detail="full"))).element.body
    assert len(full.xpath(".//m:oMath")) > 100 and full.xpath(".//m:f") and full.xpath(".//m:rad")
    word = docx.Document(io.BytesIO(slab_report("docx")))
    body = word.element.body
    assert body.xpath(".//m:f") and body.xpath(".//w:vertAlign")
    assert "1  Summary" in [p.text for p in word.paragraphs if p.style.name == "Heading 1"]
    assert set(body.xpath(".//w:hyperlink/@w:anchor")) <= set(body.xpath(".//w:bookmarkStart/@w:name"))
    assert PROJECT in word.sections[0].header.tables[0].cell(0, 0).text
    assert word.inline_shapes
    # Text outside a run is dropped by Word without a word.
    assert not [text for text in body.xpath(".//*[not(self::w:t or self::m:t)]/text()") if text.strip()]


@pytest.mark.parametrize("extension", PAGED)
def test_each_format_has_the_results_and_the_digests(extension):
    text = text_of(slab_report(extension), extension)
    for expected in (PROJECT, "22.09 kip·ft", "Table 24.2.3.5", *record_of(checked())["digests"].values()):
        assert expected in text


@pytest.mark.parametrize("extension", PAGED)
def test_text_stays_text(extension):
    step = d.Step("1", "one", d.Span(MARKUP), MARKUP, lines=[symbol('x_"$#)&<')[0]], citation=["1. x"])
    table = d.Table([d.Column(MARKUP)], [d.Row([d.Link(MARKUP, "one")])])
    blocks = [
        d.Heading(MARKUP),
        d.Paragraph(MARKUP),
        d.Bullets([MARKUP]),
        step,
        table,
        d.Paragraph("a\x00b\x1bc\ud800d\ne"),
    ]
    document = d.Document("Title", blocks, MARKUP, project={"client": MARKUP}, cover=False, record={"format": MARKUP})
    data = render_document(document, extension)
    text = "".join(text_of(data, extension).split())
    assert text.count("".join(MARKUP.split())) == 9
    assert "abcde" in text
    if extension != "md":
        assert read_record(data, "report") == {"format": MARKUP}


@pytest.mark.parametrize("extension", ["pdf", "html", "docx", "json"])
def test_a_report_carries_its_record(extension):
    assert read_record(slab_report(extension), "report") == record_of(checked())


@pytest.mark.parametrize("data", [b"", b"[1]", b"{", b"%PDF-1.7 cut short", b"PK\x03\x04", b"<html></html>"])
def test_a_file_without_a_record_is_refused(data):
    with pytest.raises(InputError, match=r"^x\.pdf: the file (is damaged|carries no)"):
        read_record(data, "x.pdf")


def test_another_process_in_another_time_zone_writes_the_same_bytes(tmp_path):
    outputs = [part for extension in EXTENSIONS for part in ("-o", f"slab.{extension}")]
    command = [sys.executable, "-c", "from frprules.cli import main; main()", "check", SLAB, *outputs]
    environment = os.environ | {"TZ": "NZST-12", "PYTHONHASHSEED": "7", "PYTHONPATH": str(ROOT)}
    assert subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True).returncode == 1
    for extension in EXTENSIONS:
        assert (tmp_path / f"slab.{extension}").read_bytes() == slab_report(extension), extension
    assert {entry.date_time[0] for entry in zipfile.ZipFile(tmp_path / "slab.docx").infolist()} == {1980}


def test_several_jobs_make_one_package():
    jobs = [checked(), checked(ROOT / "examples/slab.yaml")]
    data = render(jobs, "pdf", brief=True)
    pages = pages_of(data)
    assert all(job.title in pages[0] and job.title in pages[1] for job in jobs)
    assert "FAIL" in pages[1] and "Project: Example project" in " ".join(pages)
    assert f"Subject {jobs[1].title}" in pages[-1]
    assert read_record(data, "package") == package_record([record_of(job) for job in jobs])
    page = Page(render(jobs, "html").decode())
    assert len(page.ids) == len(set(page.ids)) and {link[1:] for link in page.links} <= set(page.ids)


def test_an_unknown_extension_writes_nothing(tmp_path):
    with pytest.raises(InputError, match=r"no report has the extension `\.rtf`\s+End the name with one of: \.pdf"):
        save([checked()], tmp_path / "slab.rtf")
    assert not list(tmp_path.iterdir())
    assert save([checked()], tmp_path / "slab.MD").read_bytes() == slab_report("md")


def test_several_outputs_are_written_from_one_document(tmp_path, monkeypatch):
    built = []
    monkeypatch.setattr(
        formats, "calculation_document", lambda *a, **k: built.append(1) or calculation_document(*a, **k)
    )
    paths = save_each([checked()], [tmp_path / f"slab.{extension}" for extension in ("html", "md", "json")])
    assert len(built) == 1 and paths[0].read_bytes() == slab_report("html")


def test_a_long_project_number_keeps_to_its_box():
    job = slab_with(project={"number": "W" * 28, "revision": "B"})
    lines = PdfReader(io.BytesIO(render([job], "pdf", brief=True))).pages[0].extract_text().splitlines()
    runs = [line.count("W") for line in lines[:4] if "WWW" in line.replace("\u200b", "")]
    assert len(runs) > 1 and sum(runs) == 28
