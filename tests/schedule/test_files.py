import csv
import datetime
import json
import re
import zipfile

import openpyxl
import pytest

from frprules import FrprulesError, InputError
from frprules.rulebook import DATA_ROOT
from frprules.schedule.limits import MAX_ROWS, MAX_TITLE_ROWS, MAX_XLSX_UNPACKED_BYTES
from frprules.study import batch

SHOWN = ["h", "sustained_live"]
EXPECTED = [("Süd", 7.5, 20), ("S2", 9, 35)]
PLAIN = "mark,h [in],sustained_live\nSüd,7.5,20 %\nS2,9,0.35\n"
HEADER = ["mark", "h [in]", "sustained_live"]


@pytest.fixture
def read(slab, tmp_path):
    def rows(content, job=None, **keywords):
        path = tmp_path / ("schedule.xlsx" if isinstance(content, openpyxl.Workbook) else "schedule.csv")
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return batch(job or slab(), path, show=SHOWN, **keywords)

    return rows


def values(done):
    return [(row.mark, *(round(row.values[name], 9) for name in SHOWN)) for row in done.rows if not row.errors]


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def rewritten(book, tmp_path, change):
    """The bytes of a workbook whose XML is changed, to hold what only Excel itself would save."""
    book.save(tmp_path / "before.xlsx")
    with zipfile.ZipFile(tmp_path / "before.xlsx") as old, zipfile.ZipFile(tmp_path / "after.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)))
    return (tmp_path / "after.xlsx").read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.replace("\n", "\r\n").encode(codec) for codec in ("utf-8-sig", "utf-16", "cp1252")),
        PLAIN.replace(",", "\t"),
        "Mark;h (in);sustained_live [%]\nSüd;7,5;20\nS2;9;35\n",
        "sep=;\nID;h;sustained_live\nSüd;7,5 in;0,2\nS2;228,6 mm;35%\n",
        'Slabs, level 2\n\n,,\ntitle,h [mm],sustained_live,\nSüd,7 1/2",20%,\n,,,\nS2,228.6,35%,\n\n',
        PLAIN.replace("\n", "\n,-,-\n", 1),
        "mark,h,sustained_live\n,(in),%\nSüd,7.5,20\nS2,9,35\n",
    ],
)
def test_a_csv_file_is_read_as_it_was_saved(read, content):
    assert values(read(content)) == EXPECTED


def test_another_code_page_is_read_when_it_is_named(read):
    content = "mark,h [in]\nПлита,8\n".encode("cp1251")
    assert values(read(content, encoding="cp1251")) == [("Плита", 8, 20)]
    with pytest.raises(InputError, match="cannot be read as `utf-8`"):
        read(content, encoding="utf-8")


def test_decimal_signs_of_job_and_schedule_do_not_mix(read, slab):
    assert values(read("mark;h [in]\nA;7,5\n", slab(f_c="4,000 psi"))) == [("A", 7.5, 20)]
    assert values(read("mark,h [in]\nA,7.125\n", slab(c_c="0,75 in"))) == [("A", 7.125, 20)]


def test_a_workbook_is_read_as_it_shows(read):
    book = workbook(["Slabs"], [], HEADER, ["Süd", 190.5, 0.2], [], ["S2", 9, "35 %"])
    book.active["B4"].number_format, book.active["C4"].number_format = '0.0 "mm"', "0%"
    book.active.merge_cells("A1:C1")
    old = book.create_sheet("Old", 0)
    old.append(HEADER)
    old.append(["X", 5, 0])
    old.sheet_state, book.active = "hidden", 1
    done = read(book)
    assert values(done) == EXPECTED
    assert "Sheet not read: Old (hidden)." in done.notes


def test_a_merged_cell_holds_for_each_of_its_rows(read):
    book = workbook(HEADER, ["A", 9, 0.2], ["B", None, 0.3])
    book.active.merge_cells("B2:B3")
    assert values(read(book)) == [("A", 9, 20), ("B", 9, 30)]


def test_several_schedules_in_a_workbook_need_a_choice(read):
    book = workbook(HEADER, ["A", 9, 0.2])
    book.copy_worksheet(book.active).title = "Roof"
    book["Roof"]["B2"] = 7
    with pytest.raises(InputError, match="several sheets"):
        read(book)
    assert values(read(book, sheet="roof")) == [("A", 7, 20)]


def test_a_formula_counts_only_with_a_saved_value(read, tmp_path):
    def saved(value):
        return lambda xml: re.sub(rb"</f><v ?/?>(</v>)?", b"</f><v>%s</v>" % value, xml)

    book = workbook(HEADER, ["A", 9, "=0.1*3"])
    assert "no saved value" in str(read(book).rows[0].errors[0])
    assert "no saved value" in str(read(rewritten(book, tmp_path, saved(b"0"))).rows[0].errors[0])
    assert values(read(rewritten(book, tmp_path, saved(b"0.3")))) == [("A", 9, 30)]


@pytest.mark.parametrize(("cell", "message"), [(datetime.date(2026, 3, 4), "is a date"), ("#REF!", "holds the error")])
def test_a_mangled_cell_is_a_bad_row(read, cell, message):
    (error,) = read(workbook(HEADER, ["A", cell, 0.2])).rows[0].errors
    assert message in error.cause and str(error.where).endswith("[Sheet]:2, column B (h [in])")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("B;4-Mar;20%", ":3, column B (h [in]): `4-Mar` is a date"),
        ("B;8 psi;20%", ":3, column B (h [in]): `8 psi` is"),
        ("B;-8;20%", ":3, column B (h [in]): `h: -8 in` is not possible"),
        ("B;8.125;20%", "two ways"),
        ("B;8;20%;5", ":3, column D: `5` stands in a column with no heading"),
        ("B;1;20%", "d is not possible"),
        ("Total;12;40%", ":3: this row is a total"),
        ("Level 2;;", ":3: this row gives no input"),
    ],
)
def test_a_bad_row_is_reported_and_the_rest_run(read, row, message):
    done = read(f"{';'.join(HEADER)}\nA;8;20%\n{row}\nC;4;20%\n")
    assert ([row.verdict for row in done.rows], done.exit_status) == (["pass", "error", "fail"], 2)
    assert message in str(done.rows[1].errors[0]) and done.rows[1].errors[0].where.line == 3


def test_an_empty_cell_takes_the_jobs_value_and_says_so(read):
    done = read("mark,h [in],sustained_live\nA,,30%\n")
    assert values(done) == [("A", 8, 30)] and "the job's 8 in is used" in done.rows[0].warnings[0]


def test_an_unknown_column_is_left_out_only_on_request(read):
    with pytest.raises(InputError, match=r"column C: the column `Grid line` cannot be read"):
        read("mark,h [in],Grid line\nA,8,B-2\n")
    assert "Column not read: Grid line." in read("mark,h [in],Grid line\nA,8,B-2\n", ignore=["grid line"]).notes


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no header row"),
        ("mark,h [in]\n", "no rows"),
        ("mark,h [in],h [mm]\nA,8,200\n", "another column gives the same"),
        ('mark,h [in]\n"A,8\nB,9\n', "does not end"),
        ("mark,h [in]\n" + "A\n" * (MAX_ROWS + MAX_TITLE_ROWS), "too many rows"),
        ("mark,h [in]\nA,8" + "," * 300 + "1\n", "too many columns"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_schedule_is_refused(read, content, message):
    with pytest.raises(FrprulesError, match=message):
        read(content)


def test_a_workbook_that_unpacks_to_a_huge_size_is_refused(slab, tmp_path):
    workbook(HEADER, ["A", 8, 0.2]).save(tmp_path / "big.xlsx")
    with zipfile.ZipFile(tmp_path / "big.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(MAX_XLSX_UNPACKED_BYTES))
    with pytest.raises(InputError, match="unpacks to more"):
        batch(slab(), tmp_path / "big.xlsx")


def test_written_text_is_never_a_formula(read, tmp_path):
    marks = ["=1+1", "+A1", "-2+3", "@SUM(A1)"]
    done = read("mark,h [in]\n" + "".join(f"{mark},8\n" for mark in marks))
    lines = done.save(tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [row["mark"] for row in csv.DictReader(lines)] == [f"'{mark}" for mark in marks]
    cells = openpyxl.load_workbook(done.save(tmp_path / "out.xlsx"))["Results"]["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(mark, "s") for mark in marks]


def test_the_example_makes_a_table_and_a_package(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = DATA_ROOT / "examples"
    result = run("batch", examples / "slab.yaml", examples / "schedule.csv", "-o", "out.csv", "--package", "all.json")
    package = json.loads((tmp_path / "all.json").read_text(encoding="utf-8"))
    assert result.exit_code == 0 and [job["title"] for job in package["jobs"]] == ["S1", "S2", "S3", "S4"]
    assert package["jobs"][2]["values"]["l"]["value"] == 16.5


def test_the_results_do_not_overwrite_the_schedule(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.csv").write_bytes(PLAIN.encode())
    assert run("batch", DATA_ROOT / "examples" / "slab.yaml", "s.csv", "-o", "s.csv").exit_code == 2
    assert (tmp_path / "s.csv").read_bytes() == PLAIN.encode()
