import copy
import io
import json
import operator
from functools import cache

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader, PdfWriter

import frprules
from frprules.expression import numbers
from frprules.job import package_record, read_job
from frprules.job.record import digest
from frprules.review import verify
from frprules.review.page_text import edits
from frprules.rulebook import DATA_ROOT, library

EXAMPLES = DATA_ROOT / "examples"
JOBS = sorted(path for path in EXAMPLES.glob("*.yaml") if not read_job(path).studies)
RULES = """
    quantities:
      strips: {meaning: Strips, item: strip, fields: [w_i], index: j, input: geometry}
      j: {meaning: Position, kind: count}
      w_i: {meaning: Width of a strip, kind: length, input: geometry}
    rules:
      - {id: sum, defines: w_sum, clause: '1', text: A sum.,
         expr: 'Sum(j*w_i, strips) + MaxOver(w_i, strips)', unit: in}
      - {id: root, defines: w_root, clause: '2', text: A root.,
         solve: w_root**2 == w_sum*b, between: [0*b, 9*b], unit: in}
      - id: table
        defines: w_table
        clause: '3'
        text: A table.
        when: not (b > 99*inch or b < 1*inch) and given(b)
        table: {by: [b, w_root], interpolate: yes, columns: [0 in, 20 in], rows: {4 in: [1, 3], 14 in: [2, 8]}}
        unit: in
    checks:
      - {id: mine, clause: '4', text: A check., demand: w_table, capacity: b}
"""
MINE = {"code": "mine", "inputs": {"b": "9 in", "strips": [{"w_i": "2 in"}, {"w_i": "4 in"}]}}


@cache
def section():
    return frprules.check(EXAMPLES / "section.yaml")


@pytest.fixture
def record():
    return json.loads(json.dumps(section().to_dict()))


@pytest.fixture
def findings(tmp_path):
    def of(record, **options):
        (path := tmp_path / "record.json").write_text(json.dumps(record))
        return {(finding.kind, finding.name) for finding in verify(path, **options).findings}

    return of


@pytest.mark.parametrize("path", JOBS, ids=lambda path: path.stem)
def test_every_example_agrees_with_the_second_opinion(findings, path):
    assert findings(frprules.check(path).to_dict()) == set()


@pytest.mark.parametrize("extension", ["json", "html", "pdf", "docx"])
@pytest.mark.parametrize("brief", [False, True])
def test_a_report_as_written_agrees(run, tmp_path, extension, brief):
    result = run("verify", section().save(tmp_path / f"a.{extension}", brief=brief), "--json")
    answer = json.loads(result.stdout)
    assert (result.exit_code, answer["findings"]) == (0, [])
    assert answer["pages"] == ("none" if extension == "json" else "same")
    assert answer["recomputed"]["steps"] == len(section().steps) > 10


def test_a_sound_report_of_a_failing_member_agrees_and_says_so(run, tmp_path):
    job = read_job(EXAMPLES / "section.yaml").as_mapping()
    job["inputs"]["M_u"] = "900 kip-ft"
    result = run("verify", frprules.check(job | {"units": "si"}).save(tmp_path / "a.json"))
    assert result.exit_code == 0
    assert "fail" in result.stdout


def test_an_edited_value_is_named_by_both_ways(findings, record):
    record["values"]["M_n"]["value"] *= 1.0001
    assert findings(record) == {("value", "M_n"), ("step", "M_n"), ("step", "phi_M_n")}


def test_an_edited_input_is_named_even_with_a_new_digest(findings, record):
    record["job"]["inputs"]["f_c"] = "6000 psi"
    assert {("digest", "inputs"), ("input", "f_c")} <= findings(record)
    decisive = {key: record[key] for key in ("code", "member", "units")} | {"inputs": record["job"]["inputs"]}
    record["digests"]["inputs"] = digest(decisive)
    assert {("input", "f_c"), ("value", "M_n")} <= findings(record)


def test_a_dropped_check_step_or_warning_is_found(findings, record):
    check, step = record["checks"].pop(0), record["steps"].pop(0)
    record["not_checked"].pop()
    assert findings(record) == {("check", check["id"]), ("step", step["quantity"]), ("record", "not_checked")}


def test_a_package_is_held_to_its_jobs(findings, record):
    package = package_record([record, copy.deepcopy(record)])
    assert findings(package) == set()
    package["jobs"][1]["checks"][0]["status"] = package["verdict"] = "fail"
    assert findings(package) == {("check", "flexure"), ("verdict", "verdict")}


def test_sums_roots_and_tables_are_recomputed(findings, edition):
    folder = edition(RULES)
    record = frprules.check(MINE, rules=folder).to_dict()
    assert record["values"]["w_sum"]["value"] == pytest.approx(1 * 2 + 2 * 4 + 4)
    assert findings(record, rules=folder) == set()
    for name in ("w_sum", "w_root", "w_table"):
        edited = copy.deepcopy(record)
        edited["values"][name]["value"] *= 1.001
        assert ("step", name) in findings(edited, rules=folder)


def test_a_changed_rule_is_named_and_a_missing_edition_is_an_error(findings, edition):
    record = frprules.check(MINE, rules=edition(RULES)).to_dict()
    assert ("rule", "sum") in findings(record, rules=edition(RULES.replace("j*w_i", "1.1*j*w_i")))
    with pytest.raises(frprules.InputError, match="--rules"):
        findings(record)


@pytest.mark.parametrize(("table", "key"), [(numbers._OPERATIONS, "-"), (numbers.COMPARISONS, ">")])
def test_a_fault_in_the_engine_itself_is_caught(findings, monkeypatch, table, key):
    # Both the record and the new run have the fault, so that only the second opinion can tell.
    fresh = library.Library()
    monkeypatch.setattr(library, "_our_library", lambda: fresh)
    monkeypatch.setitem(table, key, (lambda a, b: a - 0.99 * b) if key == "-" else operator.ne)
    job = {"code": "aci-440.11-22", "inputs": read_job(EXAMPLES / "section.yaml").as_mapping()["inputs"]}
    if key == ">":
        job["inputs"]["bar"] = "2 No. 4"
        monkeypatch.setitem(table, "<=", lambda a, b: a < 0.01 * b or a > b)
    assert "step" in {kind for kind, _ in findings(frprules.check(job).to_dict())}


def places(data, path=()):
    inner = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    return [found for key, value in inner for found in [(*path, key), *places(value, (*path, key))]]


@settings(max_examples=80)
@given(st.data())
def test_no_damage_to_a_record_agrees_or_crashes(tmp_path_factory, data):
    record = json.loads(json.dumps(section().to_dict()))
    del record["job"]["design"]  # A search's ranges are no part of the calculation.
    # The version is only reported, and a job's wording and defaults are the author's to state.
    free = {("program",), ("job", "format"), ("job", "units")}
    *outer, last = data.draw(st.sampled_from([place for place in places(record) if place not in free]))
    holder = record
    for key in outer:
        holder = holder[key]
    junk = data.draw(st.sampled_from(["remove", None, True, -7.5, 10**400, "junk", [], {}, [{}], {"value": []}]))
    if junk == "remove":
        del holder[last]
    elif junk == holder[last]:
        return
    else:
        holder[last] = junk
    (path := tmp_path_factory.getbasetemp() / "damaged.json").write_text(json.dumps(record))
    try:
        result = verify(path)
    except frprules.FrprulesError:
        return
    assert result.exit_status == 1
    assert result.listings()


@pytest.mark.parametrize("extension", ["json", "html", "pdf"])
@pytest.mark.parametrize("kept", [0, 0.3, 0.99])
def test_a_truncated_report_never_agrees(run, tmp_path, extension, kept):
    data = section().render(extension)
    (path := tmp_path / f"a.{extension}").write_bytes(data[: int(kept * len(data))])
    assert run("verify", path).exit_code in (1, 2, 3)


def test_a_key_given_twice_is_found(tmp_path):
    (path := tmp_path / "a.json").write_bytes(section().render("json").replace(b"{", b'{"verdict": "fail",', 1))
    assert [finding.name for finding in verify(path).findings] == ["verdict"]


def test_edited_text_of_a_word_report_is_found(tmp_path):
    document = docx.Document(io.BytesIO(section().render("docx")))
    document.add_paragraph("Approved as noted")
    document.save(tmp_path / "a.docx")
    assert "Approved as noted" in verify(tmp_path / "a.docx").findings[0].text


def edited_page(tmp_path, old, new):
    page = section().render("html").decode()
    assert old in page
    (path := tmp_path / "a.html").write_text(page.replace(old, new, 1), encoding="utf-8")
    return verify(path)


def test_edited_text_of_a_page_is_quoted(tmp_path):
    result = edited_page(tmp_path, "Design criteria", "Approved criteria")
    assert result.exit_status == 1
    assert 'the report has "Approved"; a new run has "Design"' in result.findings[0].text


def test_an_edited_style_does_not_agree(tmp_path):
    assert edited_page(tmp_path, "</style>", ".fail {display: none}</style>").exit_status == 3


def test_another_version_leaves_the_pages_unchecked(tmp_path):
    page = section().render("html").replace(f"frprules {frprules.__version__}".encode(), b"frprules 0.0.1")
    (path := tmp_path / "a.html").write_bytes(page)
    assert verify(path).exit_status == 3


@pytest.mark.parametrize(("swapped", "status"), [(False, 3), (True, 1)])
def test_a_pdf_that_was_saved_again_is_compared_by_its_text(tmp_path, swapped, status):
    writer = PdfWriter(clone_from=io.BytesIO(section().render("pdf", brief=True)))
    if swapped:
        other = frprules.check(EXAMPLES / "slab.yaml").render("pdf", brief=True)
        writer.insert_page(PdfReader(io.BytesIO(other)).pages[0], 1)
    writer.write(tmp_path / "a.pdf")
    assert verify(tmp_path / "a.pdf").exit_status == status


def test_a_firm_file_is_needed_to_agree_with_its_pages(run, tmp_path):
    (firm := tmp_path / "firm.yaml").write_text("name: Example Engineers\n")
    report = section().save(tmp_path / "a.html", firm=firm)
    assert run("verify", report, "--firm", firm).exit_code == 0
    without = run("verify", report)
    assert without.exit_code != 0
    assert "--firm" in without.stdout


@pytest.mark.parametrize("margin", ["header", "footer"])
def test_edited_margins_of_a_word_report_are_found(tmp_path, margin):
    document = docx.Document(io.BytesIO(section().render("docx")))
    getattr(document.sections[0], margin).add_paragraph("Checked by nobody")
    document.save(tmp_path / "a.docx")
    assert "Checked by nobody" in verify(tmp_path / "a.docx").findings[0].text


def test_a_number_changed_in_a_later_version_of_these_pages_is_found(tmp_path):
    page = section().render("html").decode().replace(f"frprules {frprules.__version__}", "frprules 9.0.0")
    (path := tmp_path / "a.html").write_text(page.replace("130.8", "180.8", 1), encoding="utf-8")
    assert "180.8" in verify(path).findings[0].text


@given(*[st.lists(st.sampled_from("ab"), max_size=40)] * 2)
def test_texts_differ_just_where_edits_are_found(theirs, ours):
    assert (theirs == ours) == (not list(edits(theirs, ours)))


def test_an_edit_in_text_that_repeats_is_placed_exactly():
    ours = [str(number % 50) for number in range(100_000)]
    theirs = [*ours[:70_001], "x", *ours[70_002:90_000], *ours[90_003:]]
    assert [(edit.shown, edit.expected) for edit in edits(theirs, ours)] == [("x", "1"), ("", "0 1 2")]
