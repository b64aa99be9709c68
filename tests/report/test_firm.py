import io

import docx
import pytest
from PIL import Image
from pypdf import PdfReader
from report.cases import checked
from report.reading import report_text, text_of

from frprules.errors import InputError
from frprules.report import Document, render, render_document

FIRM = """\
format: 1
name: Example & Partners
logo: logo.jpg
clauses:
  - {document: ACI CODE-440.11-22, clause: Table 24.2.3.5, wording: The licensed <words>., confirmed: First printing}
"""
EMPTY = Document("Title", (), cover=False)


@pytest.fixture
def firm(tmp_path):
    def write(text="templates: own", **templates):
        folder = tmp_path / "firm"
        (folder / "own").mkdir(parents=True)
        Image.new("RGB", (90, 30), "navy").save(folder / "logo.jpg")
        (tmp_path / "outside.txt").write_text("private")
        for name, source in templates.items():
            (folder / "own" / name.replace("_", ".")).write_text(source)
        (folder / "firm.yaml").write_text(text)
        return folder / "firm.yaml"

    return write


def test_licensed_wording_and_confirmations_lie_over_ours(firm):
    text = report_text(checked(), firm=firm(FIRM))
    assert text.count("“The licensed <words>.”") == 1
    assert checked().resolver.ask("total.I_e").rule.text not in text
    assert "Table 24.2.3.5†" not in text and "Table 21.2.2†" in text
    pending, confirmed = text.split("Clauses used")[-1].split("Confirmed by Example & Partners")
    assert "Table 24.2.3.5" not in pending and "Table 21.2.2" in pending
    assert "Table 24.2.3.5" in confirmed and "First printing. It is not pinned" in confirmed


def test_name_and_logo_are_on_the_sheets(firm):
    path = firm(FIRM)
    pdf, word = (render([checked()], extension, brief=True, firm=path) for extension in ("pdf", "docx"))
    assert all(page.images for page in PdfReader(io.BytesIO(pdf)).pages)
    assert "Example & Partners" in text_of(pdf, "pdf")
    assert docx.Document(io.BytesIO(word)).sections[0].header.part.rels
    assert b"data:image/png;base64," in render_document(EMPTY, "html", path)


def test_a_template_replaces_ours_and_its_values_are_still_escaped(firm):
    path = firm(
        report_html='<h1>{{ project.name }}</h1>{% include "blocks.html" %}', report_typ="Own #{{ project.name }}"
    )
    assert render([checked()], "html", firm=path).startswith(b"<h1>Smith &amp; Sons #5_B &lt;east&gt;</h1>")
    assert report_text(checked(), "pdf", firm=path) == "Own Smith & Sons #5_B <east>"
    assert "Summary" in report_text(checked(), "docx", firm=path, brief=True)


@pytest.mark.parametrize(
    ("name", "source", "message"),
    [
        ("report_html", '{% include "../../outside.txt" %}', "there is no template"),
        ("report_html", "{{ document.__class__.__name__ }}", "unsafe"),
        ("report_html", "{{ nothing }}", "'nothing' is undefined"),
        ("report_html", "\n{% if %}", r"report\.html:2: the template cannot be read"),
        ("report_typ", '#read("../outside.txt")', "Typst cannot follow"),
        ("report_typ", '#import "other.typ"', "may not hold `import`"),
        ("report_typ", '#{{ ("ev" ~ "al")|safe }}("1")', "may not hold `eval`"),
        ("reprot_html", "", "Did you mean report.html"),
    ],
)
def test_a_template_reaches_nothing_outside_and_its_faults_are_named(firm, name, source, message):
    with pytest.raises(InputError, match=message):
        render_document(EMPTY, "pdf" if name.endswith("typ") else "html", firm(**{name: source}))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("logo: ../outside.txt", "does not lead to a file inside"),
        ("templates: ..", "does not lead to a file inside"),
        ("templates: none", "there is no folder"),
        ("logo: firm.yaml", "not a PNG or JPEG"),
        ("format: 2", "`format` cannot be"),
        ("nmae: x", "Did you mean name"),
        ("clauses: [{document: A, clause: '1'}, {document: a, clause: '1'}]", "listed twice"),
        ("clauses: [{document: A, clause: '1', confirmed: no}]", "would be printed as a confirmation"),
    ],
)
def test_a_faulty_firm_file_is_refused_with_its_line(firm, text, message):
    with pytest.raises(InputError, match=message) as raised:
        render_document(EMPTY, "html", firm(text))
    assert "firm.yaml:1" in str(raised.value)
