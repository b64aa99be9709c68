import io
import re
import warnings
from dataclasses import replace
from functools import cache

import pytest
from pypdf import PdfReader, PdfWriter

import frprules
from frprules.errors import InputError
from frprules.job import read_job
from frprules.report import Document, read_record, render, render_document, save
from frprules.report.fonts import FontWarning, font_set
from frprules.report.formats import MOST_SET_WHOLE
from frprules.report.separate import save_separately

COUNT = MOST_SET_WHOLE + 1


def member(title, detail="summary", moment=100):
    job = read_job("examples/section.yaml")
    inputs = {**job.inputs, "M_u": f"{moment} kip-ft"}
    return frprules.check(replace(job, title=title, report={"detail": detail}, inputs=inputs, studies={}))


@cache
def members():
    """Of two lengths, and the last fails."""
    return [member(f"Girder G{n}", "full" if n == 2 else "summary", 30 * n) for n in range(1, COUNT + 1)]


@cache
def package():
    return render(members(), "pdf")


def test_sheets_are_numbered_through_and_the_index_leads_to_each_member():
    pdf = PdfReader(io.BytesIO(package()), strict=True)
    sheets = [" ".join(page.extract_text().split()) for page in pdf.pages]
    for number, sheet in enumerate(sheets, 1):
        assert set(re.findall(r"Sheet (\d+) of (\d+)", sheet)) == {(str(number), str(len(sheets)))}
    marks = [mark for mark in pdf.outline if not isinstance(mark, list)][1:]
    links = [
        pdf.get_page_number(link["/Dest"][0].get_object()) for link in (a.get_object() for a in pdf.pages[0]["/Annots"])
    ]
    assert len(marks) == COUNT
    for number, mark in enumerate(marks, 1):
        start = pdf.get_destination_page_number(mark)
        assert f"{number} Girder G{number}" in sheets[start] and f"Girder G{number}" not in sheets[start - 1][:150]
        assert re.search(rf"Girder G{number}[ .]+{start + 1}\b", sheets[0])
        assert start in links


def test_it_carries_its_whole_record_and_verifies(tmp_path):
    record = read_record(package(), "package")
    assert (record["verdict"], [job["title"] for job in record["jobs"]]) == ("fail", [m.title for m in members()])
    (path := tmp_path / "a.pdf").write_bytes(package())
    assert frprules.verify(path).pages == "same"


def test_a_package_whose_sheets_were_exchanged_differs(tmp_path):
    writer = PdfWriter(clone_from=io.BytesIO(package()))
    writer.remove_page(len(writer.pages) - 1)
    writer.add_page(PdfReader(io.BytesIO(package())).pages[2])
    writer.write(tmp_path / "a.pdf")
    assert frprules.verify(tmp_path / "a.pdf").exit_status == 1


@pytest.mark.parametrize("stop_at", [2, COUNT + 2])
def test_an_abort_leaves_nothing_behind(tmp_path, monkeypatch, stop_at):
    def progress(done, total):
        assert total == 2 * COUNT
        if done == stop_at:
            raise KeyboardInterrupt

    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    (path := tmp_path / "a.pdf").write_bytes(b"earlier")
    with pytest.raises(KeyboardInterrupt):
        save(members(), path, progress=progress)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"earlier")


def test_each_member_gets_a_report_of_its_own_within_the_folder(tmp_path):
    titles = ["../S 1", "s-1", "NUL", "?"]
    paths = save_separately(map(member, titles), tmp_path / "new" / "{name}.json")
    assert [path.name for path in paths] == ["S-1.json", "s-1-2.json", "_NUL.json", "member.json"]
    assert [read_record(path.read_bytes(), "")["title"] for path in paths] == titles
    assert save_separately(members()[:1], tmp_path)[0].read_bytes() == members()[0].render("pdf")
    with pytest.raises(InputError, match="this one name"):
        save_separately(members(), tmp_path / "all.pdf")


def test_text_that_no_font_has_is_never_silent():
    with pytest.warns(FontWarning, match=r"U\+10FFF0"):
        data = render_document(Document("Slab \U0010fff0 ρ ≤ é", (), cover=False), "pdf")
    assert "No installed font has the characters U+10FFF0," in PdfReader(io.BytesIO(data)).pages[0].extract_text()


def test_a_system_font_shows_what_ours_cannot():
    if "DejaVu Sans" not in font_set(True).families():
        pytest.skip("needs DejaVu Sans (Debian: apt-get install fonts-dejavu-core)")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        data = render_document(Document("ᐃᖃᓗᐃᑦ", (), cover=False), "pdf")
    assert b"DejaVuSans" in data.replace(b"DejaVuSansMono", b"")
