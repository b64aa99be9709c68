from frprules.rulebook import load_library
from frprules.web import create_app
from frprules.web.draft import read_draft
from frprules.web.workspace import workspace


def test_the_page_asks_for_a_reason_and_then_passes():
    client = create_app().test_client()
    draft = client.post("/edit/example", json={"draft": None, "value": "section.yaml"}).json["draft"]
    draft["inputs"] |= {"M_u": "150 kip-ft", "phi": "0.9"}
    assert workspace(load_library(None), read_draft(draft), {})["checked"].verdict == "incomplete"
    page = client.post("/view", json={"draft": draft, "view": {}}).json["html"]
    assert 'data-in="deviations"' in page
    draft["deviations"] = {"phi": "Load tests"}
    checked = workspace(load_library(None), read_draft(draft), {})["checked"]
    assert (checked.verdict, checked.job.deviations) == ("pass", {"phi": "Load tests"})
    del draft["inputs"]["phi"]
    assert workspace(load_library(None), read_draft(draft), {})["checked"].job.deviations == {}
