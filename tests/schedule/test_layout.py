"""Every cell is used, or quoted, or stops the run."""

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from frprules import InputError
from frprules.schedule.number_formats import number_cell


def given(done, *names):
    """What each row's job holds, or its first error."""
    return [str(r.errors[0]) if r.errors else tuple(r.job.inputs.get(name) for name in names) for r in done.rows]


def workbook(*rows, merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    return book


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('Mark,h [in],l [ft]\nS1,8,14\nS2,",22\nS3,",14\n', "swallows"),
        ('Mark,notes,l [ft]\nS1,"see plan,14\nS2,over lobby",22\n', "swallows"),
        ("S0,30\nMark,l [ft]\nS1,14\n", "looks like a member"),
        ("f_c,3000 psi\n\nMark,l [ft]\nS1,14\n", "looks like a heading"),
        ("Top bars\n\nMark,bar\nS1,#4 @ 12 in\n", "looks like a heading"),
        ("Ref,Extent\nS0,30\n\nMark,l [ft]\nS1,14\n", "looks like a member"),
        ("Mark,l [ft]\nS1,14\n\nMark,Extent\nS2,30\n", "`Extent` cannot be read"),
        (",At the edge,\nMark,bar,s [in]\nS1,#4,12\n", "`At the edge bar` cannot be read"),
        ("Mark,Top bars,,\n,bar,s [in],c_c [in]\nS1,#4,12,2\n", "not sure whether"),
        ("Mark,l [ft],negative.bar\nS1,14,#4 @ 12 in\n", "no check of any row uses"),
        ("MARK,S1,S2\nSPAN,14 ft,30 ft\nTHICKNESS,8 in,8 in\n", "down the side"),
        ("Mark,DEPTH (d)\nS1,7 in\n", "do not mean the same"),
        ("Mark,l [ft],Concrete grade\nS1,14,4 ksi\n", r"Did you mean f_c"),
    ],
)
def test_what_would_be_lost_is_refused(check, content, message):
    with pytest.raises(InputError, match=message):
        check(content)


@pytest.mark.parametrize(
    "content",
    [
        "Project:,Depot,Job no.,26001\nSLAB SCHEDULE\nMark,l [ft]\nS1,12\nS2,13\n",
        ",SLAB SCHEDULE\nMark,l [ft]\nS1,12\nS2,13\n",
        "Mark,l [ft]\nS1,12\n\nROOF SLABS\nMark,SPAN\n,ft\nS2,13\n",
        "Mark,l [ft]\nS1,12\nMark,l [ft]\nS2,13\n* See the plan, sheet S-2\n",
        'Mark,l [ft],notes\nS1,12,"two\nlines, at most"\nS2,13,\n\nAll dimensions are to the centres of walls\n',
        "Mark,l [ft]\nS1,12\nS2,13\nNOTES:\n1.,All bars GFRP\n2. Cover is 3/4 in\n",
        "Mark,l [ft]\nS1,12\n\nLEVEL 2\nS2,13\n",
        "MARK,SPAN ft\nS1,12\nS2,13\n",
        "MARK,SPAN,DEPTH (h)\nS1,12 ft,8 in\nS2,13 ft,8 in\n",
        "SLAB MARK,SPAN (L)\nS1,12 ft\nS2,13 ft\n",
    ],
)
def test_titles_notes_and_further_headers_are_told_from_members(check, content):
    assert given(check(content), "l") == [("12 ft",), ("13 ft",)]


@pytest.mark.parametrize("row", ["S9,", "S9,30", "Slab over the lobby,30"])
def test_a_member_among_the_notes_is_not_a_note(check, row):
    done = check(f"Mark,l [ft]\nS1,14\n\nNOTES:\n{row}\n")
    assert [row.verdict for row in done.rows] == ["pass", "fail" if "30" in row else "error"]


def test_another_sheet_is_passed_over_only_if_it_has_no_members(check):
    book = workbook(["Mark", "l [ft]"], ["S1", 14])
    book.create_sheet("Cover", 0).append(["Title", "Slabs of the depot"])
    assert "Sheet not read: Cover." in check(book).notes[0]
    book.create_sheet("Continued").append(["S2", 30])
    with pytest.raises(InputError, match="several sheets"):
        check(book)


def test_a_ditto_takes_the_value_above_it(check):
    assert given(check('Mark,l [ft]\nS1,12\nS2,""""\nS3,do.\n'), "l") == [("12 ft",)] * 3
    assert "no value above" in given(check("Mark,l [ft]\nS1,ditto\n"))[0]


@pytest.mark.parametrize(
    "content",
    [
        "Mark,Top bars,,Bottom bars,,Span\n,Size,Spacing (in),Size,Spacing (in),(ft)\nS1,#6,5,#4,7,15\n",
        ",TOP,,BOTTOM,,\nMark,bar,s [in],bar,s [in],l [ft]\nS1,#6,5,#4,7,15\n",
        "Mark,TOP BAR SIZE,TOP BAR SPACING,BOT. REINF. SIZE,BOT. SPACING,L\n,,in,,in,ft\nS1,#6,5,#4,7,15\n",
        workbook(
            ["MARK", "REINFORCEMENT", None, None, None, "SPAN (ft)"],
            [None, "TOP", None, "BOTTOM"],
            [None, "SIZE", "SPACING (in)", "SIZE", "SPACING (in)"],
            ["S1", "#6", 5, "#4", 7, 15],
            merged=["A1:A3", "B1:E1", "B2:C2", "D2:E2", "F1:F3"],
        ),
    ],
)
def test_a_header_of_several_rows_is_one(check, content):
    done = check(content, "slab-continuous")
    assert given(done, "negative.bar", "negative.s", "bar", "s", "l") == [("#6", "5 in", "#4", "7 in", "15 ft")]


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (7.54, "0.0", "7.54"),
        (5, '"#"0', "#5"),
        (14, "0\\'", "14'"),
        (14, '0"\'-0"\\"', "14'-0\""),
        (0.75, '# ?/8\\"', '0.75 "'),
        (2500000, '0.0,," MPa"', "2.5 MPa"),
        (-12, '#,##0.0_ "kip";[Red]\\(#,##0.0\\)_ "kip"', "-12 kip"),
        (40, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_)', "40"),
        (1200, "0.00E+00", "1200"),
        (800000, "#,##0,", None),
        (1406, "0\\'\\-00\\\"", None),
        (1500, '[>999]0.0,"m";0"mm"', None),
        (46085, "d-mmm", None),
    ],
)
def test_a_number_is_read_as_its_format_shows_it_or_not_at_all(value, code, text):
    cell = number_cell(value, code)
    assert cell.fault if text is None else (cell.text, cell.fault) == (text, "")


def test_raised_and_struck_text_keep_their_meaning(check):
    raised, struck = InlineFont(vertAlign="superscript"), InlineFont(strike=True)
    book = workbook(
        ["Mark", CellRichText("q_L [lb/ft", TextBlock(raised, "2"), "]")],
        ["A", 50],
        ["B", CellRichText(TextBlock(struck, "4"), "0")],
        ["C", CellRichText("40", TextBlock(raised, "a"))],
        ["D", 40],
    )
    book.active["B5"].font = Font(strike=True)
    first, *others = given(check(book), "q_L")
    assert first == ("50 lb/ft²",)
    assert ["struck through" in text for text in others] == [True, False, True] and "footnote" in others[1]


def test_the_template_says_what_a_heading_means(check, template):
    job = template("slab", {"columns": {"Ref": "mark", "Extent": "l [ft]", "D": "h"}, "ignore": "Grid"})
    done = check("Ref,Grid,Extent,D (in)\nS1,B-2,12,7\n", job)
    assert (done.rows[0].mark, given(done, "l", "h")) == ("S1", [("12 ft", "7 in")])
    with pytest.raises(InputError, match="no input"):
        check("Mark,l [ft]\nS1,12\n", template("slab", {"columns": {"Extent": "extent"}}))


def test_a_rule_folder_adds_its_own_words(check, tmp_path):
    folder = tmp_path / "folder" / "rules" / "schedules"
    folder.mkdir(parents=True)
    entry = "{member: one-way-slab, headings: [{words: [Stützweite], gives: l}]}"
    (folder / "german.yaml").write_text(f"schedules: [{entry}]", encoding="utf-8")
    assert given(check("Mark,Stützweite [m]\nD1,4\n", rules=tmp_path / "folder"), "l") == [("4 m",)]


@pytest.mark.parametrize(
    ("job", "content", "message"),
    [
        ("slab", "Mark,support,BOTTOM BARS\nS1,cantilever,#5 @ 6 in\n", "top is in tension"),
        ("slab", "Mark,bar\nS1,#5 CFRP @ 6 in\n", "not of carbon"),
        ("slab", "Mark,bar\nS1,#5 @ 6 in TOP\n", "not sure which bars"),
        ("slab", "Mark,bar\nS1,#5@150\n", "has no unit"),
        ("slab", 'Mark,l [mm]\nS1,"4\n200"\n', "; 200"),
        ("slab", "Mark,q_L\nS1,-\n", "needs a value"),
        ("slab", "Mark,h [in]\nS1,8*\n", "footnote"),
        ("beam", "Mark,bar\nB1,4-#8 E.W.\n", "not sure which bars"),
        ("beam", 'Mark,STIRRUPS\nB1,"#4 @ 4 in, rest @ 12 in"\n', "several sizes or spacings"),
        ("column", "Mark,VERT. BARS\nC1,8-#8\n", "n_bars"),
    ],
)
def test_a_cell_whose_meaning_is_not_sure_names_the_cause(check, job, content, message):
    assert message in given(check(content, job))[0]


def test_a_beams_size_is_its_width_by_its_depth(check):
    done = check('Mark,SIZE\nB1,14 x 28 in\nB2,"16""x1\'-10"""\n', "beam")
    assert given(done, "b", "h") == [("14 in", "28 in"), ('16"', "1'-10\"")]


def test_the_templates_moment_does_not_serve_a_longer_span(check, template):
    done = check("Mark,l [ft]\nS1,13\nS2,15\n", template("slab", M_u="5 kip-ft"))
    assert [bool(row.errors) for row in done.rows] == [False, True]
