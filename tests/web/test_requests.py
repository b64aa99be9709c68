import json
import re
from html import unescape

import pytest

import frprules
from frprules.files import parse_yaml
from frprules.report import render
from frprules.rulebook import load_library
from frprules.web import create_app

ODD_TEXT = 'Smith & Sons #5_B <east> "x"'


def opened(client, data, name):
    return client.post("/open", query_string={"name": name}, data=data, content_type="application/octet-stream").json


def page(client, draft, **view):
    response = client.post("/view", json={"draft": draft, "view": view})
    assert response.status_code == 200, response.json
    return response.json["html"]


@pytest.mark.parametrize("extension", ["yaml", "pdf", "docx", "html"])
def test_every_download_opens_again(client, slab, extension):
    slab |= {"title": ODD_TEXT, "project": {"name": ODD_TEXT}, "report": {"seal": "yes"}}
    response = client.post(f"/download/{extension}", json={"draft": slab})
    assert f"filename=smith-sons-5-b-east-x.{extension}" in response.headers["Content-Disposition"]
    (draft,) = opened(client, response.data, f"saved.{extension}")["drafts"]
    assert draft | {"studies": {}} == slab | {"studies": {}}


def test_downloads_carry_the_firms_name(tmp_path, slab):
    (firm := tmp_path / "firm.yaml").write_text("name: Example Engineering\n")
    assert (
        "Example Engineering" in create_app(firm=firm).test_client().post("/download/html", json={"draft": slab}).text
    )


def test_a_package_offers_each_of_its_jobs(client):
    data = render([frprules.check(f"examples/{name}.yaml") for name in ("slab", "section")], "json")
    assert [draft["member"] for draft in opened(client, data, "both.json")["drafts"]] == ["one-way-slab", "section"]


def test_an_opened_job_loses_no_input(client):
    inputs = {
        "f'c": "4 ksi",
        "fc": "5 ksi",
        "stirrup": {"bar": "#4"},
        "layers": [{"bar": "3 #8"}, {"bar": "2 #6"}],
        "E_c": "3000 ksi",
        "colour": "<b>grey</b>",
    }
    job = {"code": "aci-440.11-22", "member": "beam", "inputs": inputs, "claimed": {"M_n": "100 kip-ft"}}
    (draft,) = opened(client, json.dumps(job), "job.json")["drafts"]
    keys = ["f_c", "fc", "stirrup.bar", "layer1.bar", "layer2.bar", "E_c", "colour"]
    html = page(client, draft)
    for key in keys:
        assert re.search(rf'<div id="field-{re.escape(key)}" class="[^"]*">', html), key  # And so not hidden.
    assert "given twice" in html
    saved = parse_yaml(client.post("/download/yaml", json={"draft": draft}).text, "saved")
    assert saved["inputs"]["layers"] == inputs["layers"]
    assert (saved["inputs"]["colour"], saved["claimed"]) == (inputs["colour"], job["claimed"])


@pytest.mark.parametrize(
    ("data", "name", "message"),
    [
        (b"code: aci-999\ninputs: {}\n", "job.yaml", "job.yaml:1: unknown edition"),
        (b"%PDF-1.7 and no more", "cut.pdf", "damaged"),
        (b"<p>A letter</p>", "letter.html", "no calculation record"),
    ],
)
def test_a_file_that_cannot_be_opened_says_why(client, data, name, message):
    assert message in opened(client, data, name)["error"]


def test_no_report_is_made_of_a_form_with_a_fault(client, slab):
    slab["inputs"]["h"] = "8"
    assert client.post("/download/pdf", json={"draft": slab}).status_code == 400


def test_users_text_stays_text(client, slab):
    mark = "<img src=x>'\""
    slab["inputs"] |= {"h": mark, "support": mark, mark: mark}
    slab |= {"title": mark, "report": {"paper": mark}, "ranges": {mark: mark}}
    for tab in ("checks", "design", "compare"):
        assert "<img src=x" not in page(client, slab, tab=tab, step=mark, against=mark)


def test_every_link_of_every_step_leads_to_a_step_down_to_the_inputs(client, slab):
    waiting, seen = ["flexure"], set()
    while waiting:
        seen.add(name := waiting.pop())
        step = page(client, slab, step=name, tab="design").partition('id="working"')[2].partition("Used by")[0]
        assert "has no step" not in step, name
        waiting += {unescape(link) for link in re.findall(r'href="#step-([^"]+)"', step)} - seen - set(waiting)
    assert {"M_u", "phi", "f_c", "q_L", "bar"} <= seen


def test_the_search_fills_in_what_the_command_line_finds(client, slab, run):
    chosen = json.loads(run("design", "examples/slab.yaml", "--json").stdout)["design"]["chosen"]
    slab["inputs"]["h"] = "4 in"
    filled = client.post("/design", json={"draft": slab}).json["draft"]
    assert filled["inputs"] == slab["inputs"] | chosen
    assert "PASS" in page(client, filled)


def test_a_search_with_no_winner_leaves_the_form_and_names_what_is_in_the_way(client, slab):
    slab |= {"ranges": {"h": "3.5 in, 4 in"}, "minimize": "Max(h, 1*inch), A_f"}
    answer = client.post("/design", json={"draft": slab}).json
    assert answer["draft"] == slab
    assert "None of 2 candidates" in answer["html"]
    assert "Long-term deflection" in answer["html"]


def test_the_prefilled_ranges_serve_steel_and_a_slab_with_no_shrinkage_bars(client, slab):
    slab["inputs"] |= {"product": "", "f_y": "60 ksi", "shrinkage.bar": ""}
    answer = client.post("/design", json={"draft": slab | {"code": "aci-318-19"}}).json
    assert "PASS" in page(client, answer["draft"])


@pytest.mark.parametrize("member", load_library().members.values(), ids=lambda member: member.id)
def test_each_members_example_brings_ranges_that_find_a_design(client, edit, member):
    answer = client.post("/design", json={"draft": edit("example", member.starter)}).json
    assert "This design is now in the form" in answer["html"]


def test_ranges_stay_readable_in_si(client, edit, slab):
    slab["ranges"]["bar"] = "No. 5, #6"
    si = edit("units", "si", slab)
    assert si["ranges"]["bar"] == "No. 5, M19"
    assert "This design is now in the form" in client.post("/design", json={"draft": si}).json["html"]


def test_two_editions_stand_side_by_side(client, slab):
    html = page(client, slab, tab="compare", against="aci-440.1r-06")
    # The environmental factor of interior glass bars is 0.85 in the code and 0.8 in the guide.
    assert re.search(r"Environmental reduction factor.*?>0\.85<.*?>0\.8 <", html, re.DOTALL)
    assert "cannot take these inputs" in page(client, slab, tab="compare", against="aci-318-19")


def test_the_library_is_searched(client):
    html = client.get("/rules?code=aci-440.11-22&member=one-way-slab&query=I_e+cracking").text
    assert all(text in html for text in ("Effective moment of inertia", "Applies when", "<mfrac>", "24.2.3.5"))
    assert "Concrete cover" not in html
    levels = re.findall(r'class="evidence is-([\w-]+)', client.get("/rules?code=aci-318-19&evidence=published").text)
    assert set(levels) == {"published"}


@pytest.mark.parametrize("code", load_library().editions)
def test_every_edition_can_be_browsed_and_chosen(client, slab, code):
    assert "<math" in client.get("/rules", query_string={"code": code, "member": "one-way-slab"}).text
    assert 'id="verdict"' in page(client, slab | {"code": code})


def test_a_deviation_stands_beside_the_verdict(client, edit):
    draft = edit("example", "section.yaml")
    draft["inputs"] |= {"M_u": "150 kip-ft", "phi": "0.9"}

    def verdict(reasons):
        return page(client, draft | {"deviations": reasons}).partition('id="verdict"')[2].partition('id="tabs"')[0]

    assert all(text in verdict({}) for text in ("INCOMPLETE", "Deviation:", "State a reason"))
    assert all(text in verdict({"phi": "Load tests"}) for text in ("PASS", "Reason: Load tests"))
    assert "No result" in verdict({"phi": "Load tests", "colour": "Grey"})
