"""Reports as version 0.1.0 wrote them. The files in released/ are never edited."""

import io
import json
import re
import zipfile
from pathlib import Path

import pytest
from pypdf import PdfReader, PdfWriter

from frprules.review import verify

FOLDER = Path(__file__).parent / "released"


def edited(tmp_path, name, old, new, occurrence=0):
    """The pages only: the record comes after them."""
    text = (FOLDER / name).read_text(encoding="utf-8")
    at = [found.start() for found in re.finditer(re.escape(old), text.partition("frprules-record")[0])][occurrence]
    (path := tmp_path / name).write_text(text[:at] + new + text[at + len(old) :], encoding="utf-8")
    return verify(path)


def verified_record(tmp_path, change, **options):
    record = json.loads((FOLDER / "section.json").read_bytes())
    change(record)
    (path := tmp_path / "a.json").write_text(json.dumps(record))
    return verify(path, **options)


@pytest.mark.parametrize("name", ["section.json", "section.html", "section.pdf", "section.docx", "package.html"])
def test_it_verifies(name):
    result = verify(FOLDER / name)
    assert (result.findings, result.exit_status) == ((), 0)
    assert result.pages == ("none" if name.endswith("json") else "numbers")


@pytest.mark.parametrize(
    ("old", "new", "occurrence", "named"),
    [
        ("130.8 kip·ft", "150.8 kip·ft", 0, "flexure"),  # In the summary.
        ("130.8 kip·ft", "213.5 kip·ft", -1, "flexure"),  # In the check, and another moment of the record.
        ("120 kip·ft", "120 kN·m", 1, "M_u"),  # Among the inputs.
        ("ratio 0.92", "ratio 0.60", 0, "governing ratio"),
        (">0.92<", ">0.60<", 0, "flexure"),
        (">PASS<", ">FAIL<", 0, "verdict"),
        (">PASS<", ">FAIL<", -1, "bar-modulus"),
        ("67.04 ksi", "76.64 ksi", 0, "f_f"),  # A result, for a value that its own step reads.
        (">67.04<", ">67.4<", -1, "M_n"),  # A value put into a formula.
        ("7.5.1.1", "9.5.1.1", -2, "citation of flexure"),
    ],
)
def test_a_changed_page_is_held_to_its_record(tmp_path, old, new, occurrence, named):
    result = edited(tmp_path, "section.html", old, new, occurrence)
    assert result.exit_status == 1
    assert ("page", named) in {(finding.kind, finding.name) for finding in result.findings}


def test_a_changed_number_in_word_is_found(tmp_path):
    with zipfile.ZipFile(FOLDER / "section.docx") as old, zipfile.ZipFile(tmp_path / "a.docx", "w") as new:
        for name in old.namelist():
            new.writestr(
                name, old.read(name).replace(b"213.5", b"231.5") if name.startswith("word/doc") else old.read(name)
            )
    assert {finding.name for finding in verify(tmp_path / "a.docx").findings} == {"M_n", "phi_M_n"}


def test_a_pdf_that_lacks_a_sheet_does_not_agree(tmp_path):
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO((FOLDER / "section.pdf").read_bytes())))
    writer.remove_page(2)
    writer.write(tmp_path / "a.pdf")
    assert verify(tmp_path / "a.pdf").exit_status == 1


def test_a_rule_that_only_moved_is_no_difference(tmp_path):
    def move(record):
        record["steps"][0] |= {"rule": "another-id", "clause": "1.2.3", "text": "Other words.", "evidence": "x"}

    result = verified_record(tmp_path, move)
    assert result.exit_status == 0
    assert any("cites another clause for: C_E" in note for note in result.notes)


def test_a_check_that_was_added_since_is_told_and_is_no_difference(tmp_path):
    result = verified_record(tmp_path, lambda record: record["checks"].pop())
    assert result.exit_status == 0
    assert any("also makes these checks" in note and "bar-modulus (pass)" in note for note in result.notes)


@pytest.mark.parametrize(
    ("change", "found"),
    [
        (lambda record: record["values"]["M_n"].update(value=250.0), ("value", "M_n")),
        (lambda record: record["values"]["phi"].update(value=0.65, si=0.65), ("step", "phi_M_n")),
        (lambda record: record["steps"][-1].update(formula="1.1*phi*M_n"), ("step", "phi_M_n")),
        (lambda record: record["checks"][0].update(ratio=0.5), ("check", "flexure")),
        (lambda record: record["checks"][0].update(status="fail"), ("verdict", "verdict")),
        (lambda record: record["job"]["inputs"].update(M_u="150 kip-ft"), ("check", "flexure")),
    ],
)
def test_a_changed_record_is_found(tmp_path, change, found):
    assert found in {(finding.kind, finding.name) for finding in verified_record(tmp_path, change).findings}
