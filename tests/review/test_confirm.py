import datetime
import html
import shutil
import subprocess
from functools import cache

import openpyxl
import pytest
from report.reading import text_of

import frprules
from frprules.confirming import answer_to, record_answers
from frprules.errors import InputError, OutputError
from frprules.report.firm import load_firm

SECTION = "examples/section.yaml"
RULES = """
    rules:
      - {id: gap, defines: w_gap, clause: '7.10', text: A gap., expr: 0.5*b, unit: in}
      - {id: rim, defines: w_rim, clause: '7.2', text: A rim., expr: 0.1*b, unit: in}
      - {id: lid, defines: w_lid, clause: '10.1', text: =A lid., expr: 0.2*b, unit: in}
    checks:
      - {id: gap, clause: '8', text: A check., demand: w_gap + w_rim, capacity: b}
      - {id: lid, clause: '9', text: Another., demand: w_lid, capacity: b}
"""
JOB = {"code": "mine", "inputs": {"b": "10 in"}}


@cache
def section():
    return frprules.check(SECTION)


def rows_of(path):
    heading, *rows = openpyxl.load_workbook(path).worksheets[0].iter_rows(values_only=True)
    return [dict(zip(heading, row, strict=True)) for row in rows]


def fill(path, answers):
    """`answers` gives a row's new cells, by heading."""
    book = openpyxl.load_workbook(path)
    sheet = book.worksheets[0]
    for number, row in enumerate(rows_of(path), 2):
        for heading, value in (answers(row) or {}).items():
            sheet.cell(number, list(row).index(heading) + 1).value = value
    book.save(path)
    return path


@pytest.fixture
def mine(tmp_path, edition):
    """The sheet of a small edition, its folder, and the place of a firm file."""
    folder = edition(RULES, extends="")
    return frprules.confirm(code="mine", rules=folder).save(tmp_path / "s.xlsx"), folder, tmp_path / "firm.yaml"


def statuses(folder, firm, code="mine"):
    return {item.rule: item.status for item in frprules.confirm(code=code, rules=folder, firm=firm).items}


def test_the_sheet_lists_each_provision_in_the_order_of_its_clauses(mine):
    rows = rows_of(mine[0])
    assert [row["clause"] for row in rows] == ["7.2", "7.10", "8", "9", "10.1"]
    assert (rows[1]["formula"], rows[4]["our text"]) == ("w_gap = 0.5 b", "=A lid.")
    assert {row[key] for row in rows for key in ("confirmed by", "date", "right clause", "wording")} == {None}
    assert {cell.data_type for row in openpyxl.load_workbook(mine[0]).worksheets[0] for cell in row if cell.value} == {
        "s"
    }


def test_what_moves_the_governing_ratio_most_comes_first(mine):
    # The ratio is 0.5 + 0.1. The lid's, 0.2, never comes to govern.
    items = frprules.confirm(JOB, rules=mine[1]).items
    assert [item.rule for item in items] == ["check:gap", "gap", "rim", "check:lid", "lid"]
    assert [item.weight.move for item in items] == pytest.approx([0.06, 0.05, 0.01, 0, 0])


def test_a_confirmed_and_worded_report_has_no_doubt_and_quotes_the_standard(run, tmp_path):
    sheet, firm, wording = tmp_path / "s.xlsx", tmp_path / "firm.yaml", '=<b>#strong[x]</b> "$a$": _b_ & {{ 1 }}'
    assert run("confirm", SECTION, "-o", sheet).exit_code == 3
    fill(sheet, lambda row: {"confirmed by": "A. Roe", "date": datetime.date(2027, 3, 4), "wording": wording})
    fill(sheet, lambda row: row["clause"] == "Table 21.2.2" and {"right clause": "Table 21.9"})
    assert run("confirm", "--read", sheet, "--firm", firm).exit_code == 0
    assert run("confirm", SECTION, "--firm", firm).exit_code == 0
    for extension in ("html", "pdf", "docx"):
        text = html.unescape(text_of(section().render(extension, firm=firm), extension))
        assert "".join(wording.split()) in "".join(text.split())
        assert "A. Roe" in text and "2027-03-04" in text
        assert not any(mark in text for mark in ("†", "unconfirmed", "formula-only", "to confirm"))
    assert "Table 21.9" in text and "Table 21.2.2" not in text


def test_a_confirmation_lapses_when_its_formula_changes(mine, edition):
    sheet, folder, firm = mine
    frprules.confirm(read=fill(sheet, lambda row: {"confirmed by": "AR", "wording": "Words."}), firm=firm, rules=folder)
    edition(RULES.replace("0.5*b", "0.45*b").replace("A rim.", "The rim."), extends="")
    assert [rule for rule, status in statuses(folder, firm).items() if status != "confirmed"] == ["gap"]
    report = frprules.check(JOB, rules=folder).render("html", firm=firm).decode()
    assert "formula has changed since it was confirmed (AR)" in report


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[1.4D, 1.2D + 1.6L]", "[1.4D, 1.2D + 1.7L]"),
        ("rows: {4 in: 1, 14 in: 2}", "rows: {4 in: 1, 14 in: 3}"),
        ("interpolate: yes", "interpolate: no"),
        ("requires: b < 99*inch", "requires: b < 98*inch"),
        ("value: 0.5", "value: 0.6"),
        ("b > 1*inch", "b > 2*inch"),
    ],
)
def test_anything_that_changes_a_result_ends_a_confirmation(tmp_path, edition, old, new):
    rules = """
        parameters: {share: {value: 0.5, meaning: A share, clause: '4'}}
        conditions: {wide: b > 1*inch}
        rules:
          - {id: loads, defines: strength, clause: '1', text: Loads., combinations: [1.4D, 1.2D + 1.6L]}
          - {id: part, defines: w_part, clause: '2', text: A part., expr: share*b, when: wide, unit: in}
          - {id: table, defines: w_table, clause: '3', text: A table., requires: b < 99*inch, unit: in,
             table: {by: [b], interpolate: yes, rows: {4 in: 1, 14 in: 2}}}
    """
    folder, firm = edition(rules, extends=""), tmp_path / "firm.yaml"
    record_answers(firm, [answer_to(i.provision, by="AR") for i in frprules.confirm(code="mine", rules=folder).items])
    edition(rules.replace(old, new) + "\n", extends="")
    assert sorted(statuses(folder, firm).values()) == ["confirmed"] * 3 + ["lapsed"]


@pytest.mark.parametrize(
    ("cells", "changed", "message"),
    [
        ({}, "0.45*b", r"s\.xlsx:3: `gap` .*formula has changed since the sheet was written"),
        ({"formula": "w_gap = 0.6 b"}, "0.5*b", "`gap` .*changed in the sheet"),
        ({"clause": "7.11"}, "0.5*b", "yours under `right clause`"),
        ({"confirmed by": "No"}, "0.5*b", "would be printed as a confirmation of `gap`"),
        ({"right clause": datetime.datetime(2027, 7, 10)}, "0.5*b", "turned into a date"),
        ({"edition": "other"}, "0.5*b", "--rules"),
    ],
)
def test_a_faulty_row_is_refused_by_name_and_nothing_is_written(mine, edition, cells, changed, message):
    sheet, folder, firm = mine
    firm.write_text("name: Ours\n")
    fill(sheet, lambda row: {"confirmed by": "AR"} | (cells if row["rule"] == "gap" else {}))
    edition(RULES.replace("0.5*b", changed), extends="")
    with pytest.raises(InputError, match=message):
        frprules.confirm(read=sheet, firm=firm, rules=folder)
    assert firm.read_text() == "name: Ours\n"


def test_a_sheet_that_was_sorted_filtered_and_partly_filled_reads_whole(mine, tmp_path):
    sheet, folder, firm = mine
    answers = {
        "gap": {"confirmed by": "AR", "right clause": "7.20"},
        "lid": {"wording": "Only\nwords."},
        "rim": {"confirmed by": "BS"},
    }
    rows = rows_of(fill(sheet, lambda row: answers.get(row["rule"])))
    book = openpyxl.Workbook()
    for row in ([heading.upper() for heading in rows[0]], *(list(row.values()) for row in rows[::-1])):
        book.active.append(["mine", *row[::-1]])
    book.active.row_dimensions[6].hidden = True
    book.save(sheet)
    assert frprules.confirm(read=sheet, firm=firm, rules=folder).notes[0].endswith("confirm nothing: 2.")
    found = {a.rule: (a.by, a.right_clause, a.wording) for a in load_firm(firm).confirmations}
    assert found == {"gap": ("AR", "7.20", ""), "lid": ("", "", "Only words."), "rim": ("BS", "", "")}
    assert statuses(folder, firm)["lid"] == "unconfirmed"


def test_a_sheet_that_libreoffice_saved_reads_whole(mine, tmp_path):
    if not (office := shutil.which("soffice")):
        pytest.skip("needs LibreOffice on the PATH (Debian: apt-get install libreoffice-calc)")
    sheet, folder, firm = mine
    fill(
        sheet,
        lambda row: {"confirmed by": "Zoë", "date": datetime.date(2027, 3, 4), "right clause": row["clause"] + "0"},
    )
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved", sheet],
        check=True,
        capture_output=True,
    )
    assert frprules.confirm(read=tmp_path / "saved" / "s.xlsx", firm=firm, rules=folder).exit_status == 0
    assert {(a.signature, a.right_clause == a.clause + "0") for a in load_firm(firm).confirmations} == {
        ("Zoë, 2027-03-04", True)
    }


@pytest.mark.parametrize(
    "text", ["# Ours\nname: Ours  # Ltd\n", "confirmations: []\r\n\r\n# Ours\r\nname: Ours", "{name: Ours}"]
)
def test_the_rest_of_a_firm_file_stays_and_later_answers_add_to_earlier_ones(mine, text):
    _, folder, firm = mine
    firm.write_bytes(text.encode())
    rule = frprules.confirm(code="mine", rules=folder).items[0].provision
    record_answers(firm, [answer_to(rule, by="AR")])
    loaded = record_answers(firm, [answer_to(rule, wording='"a": #b \\n')])
    assert (loaded.name, loaded.confirmation(rule), loaded.wording(rule)) == ("Ours", "AR", '"a": #b \\n')
    assert ("# Ours" in firm.read_text()) == ("# Ours" in text)


def test_a_full_disk_leaves_the_firm_file_whole(mine, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    sheet, folder, firm = mine
    firm.write_text("name: Ours\n")
    fill(sheet, lambda row: {"confirmed by": "AR"})
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OutputError):
        frprules.confirm(read=sheet, firm=firm, rules=folder)
    assert firm.read_text() == "name: Ours\n"


def test_answers_that_are_not_recorded_are_not_overwritten(run, mine):
    sheet, folder, firm = mine
    fill(sheet, lambda row: {"confirmed by": "AR"})
    again = ("confirm", "--code", "mine", "--rules", folder, "--firm", firm, "-o", sheet)
    assert "not recorded yet" in run(*again).stderr
    run("confirm", "--read", sheet, "--firm", firm, "--rules", folder)
    assert run(*again).exit_code == 0


def test_a_released_confirmation_counts_and_is_shown_as_unpinned(mine):
    _, folder, firm = mine
    firm.write_text("clauses: [{document: My amendments, clause: '7.10', confirmed: AR}]")
    assert statuses(folder, firm)["gap"] == "unpinned"
    assert "not pinned" in frprules.check(JOB, rules=folder).render("html", firm=firm).decode()


def test_unchanged_formulas_are_offered_to_the_next_edition(run, mine):
    sheet, folder, firm = mine
    frprules.confirm(read=fill(sheet, lambda row: {"confirmed by": "AR", "wording": "Old."}), firm=firm, rules=folder)
    (folder / "codes" / "next.yaml").write_text("id: next\ntitle: Next\nextends: mine\nrules: [next.yaml]\n")
    (folder / "rules" / "next.yaml").write_text(
        "cite: [{rule: gap, clause: '1'}, {rule: rim, clause: '2', expr: 0.15*b}]"
    )
    arguments = ("confirm", "--code", "next", "--rules", folder, "--firm", firm)
    assert "--carry-over" in run(*arguments).stdout
    assert statuses(folder, firm, "next")["gap"] == "unconfirmed"
    assert run(*arguments, "--carry-over").exit_code == 3
    assert [rule for rule, status in statuses(folder, firm, "next").items() if status != "confirmed"] == ["rim"]
    carried = load_firm(firm).confirmations[-1]
    assert (carried.signature, carried.wording) == ("AR, carried over from My amendments, 7.10", "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "Name a job"),
        (("--read", SECTION), "--firm"),
        (("--read", SECTION, "--firm", "none.yaml"), "not a workbook"),
        ((SECTION, "-o", "sheet.pdf"), ".xlsx"),
    ],
)
def test_bad_usage_is_told(run, arguments, message):
    result = run("confirm", *arguments)
    assert result.exit_code == 2 and message in result.stderr
