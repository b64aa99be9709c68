import io
import re
from html import unescape

import openpyxl
import pytest

import frprules
from frprules.web import create_app

CODE = "aci-440.11-22"


@pytest.fixture
def firm(tmp_path):
    return tmp_path / "firm.yaml"


@pytest.fixture
def recording(firm):
    return create_app(firm=firm).test_client()


def left(firm):
    return len(frprules.confirm(code=CODE, firm=firm).pending)


def test_an_answer_is_recorded_unless_the_formula_has_changed(recording, client, firm):
    before, address = left(firm), f"/rules?code={CODE}&query=modulus+of+rupture&standing="
    form = recording.get(f"{address}left").text.partition('<form class="answer">')[2].partition("</form>")[0]
    answer = {name: unescape(value) for name, value in re.findall(r'hidden" name="(\w+)" value="([^"]*)"', form)}
    answer |= {"by": "A. B.", "wording": "<b>Its words</b>"}
    assert "firm file" in client.post("/confirm/answer", json=answer).json["error"]
    assert "has changed" in recording.post("/confirm/answer", json=answer | {"digest": "0"}).json["error"]
    assert not firm.exists()
    assert "1 answer recorded" in recording.post("/confirm/answer", json=answer).json["message"]
    assert left(firm) == before - 1
    page = recording.get(f"{address}confirmed").text
    assert ("&lt;b&gt;Its words" in page, "<b>Its" in page) == (True, False)


def test_a_jobs_sheet_goes_out_and_comes_back(recording, firm, edit):
    before = left(firm)
    book = openpyxl.load_workbook(
        io.BytesIO(recording.post("/confirm/sheet", json={"draft": edit("example", "section.yaml")}).data)
    )
    sheet = book.worksheets[0]
    sheet.cell(2, [cell.value for cell in sheet[1]].index("confirmed by") + 1, "A. B.")
    book.save(filled := io.BytesIO())

    def read(data):
        return recording.post("/confirm/read?name=ours.xlsx", data=data, content_type="application/octet-stream").json

    assert read(b"no workbook")["error"].startswith("ours.xlsx")
    assert "1 answer recorded" in read(filled.getvalue())["message"]
    assert left(firm) == before - 1
