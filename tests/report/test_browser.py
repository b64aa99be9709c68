import pytest
from report.cases import ROOT, checked

from frprules.report import notebook_html, save

CUT_OFF = "[...document.querySelectorAll('.equation, .scroll, .step p')].filter(e => e.scrollWidth > e.clientWidth + 1)"


@pytest.fixture
def page(browser):
    opened = browser.new_page(viewport={"width": 1100, "height": 800})
    yield opened
    opened.close()


def test_the_report_needs_no_other_file_and_its_symbols_lead_to_their_steps(page, tmp_path):
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    address = save([checked()], tmp_path / "slab.html").as_uri()
    page.goto(address)
    assert requests == [address] and not complaints
    assert page.get_by_text("Smith & Sons #5_B <east>").is_visible()
    above, below = (
        part.bounding_box() for part in page.locator('[id="step-total.I_e"] mfrac').first.locator("> *").all()
    )
    assert above["y"] + above["height"] <= below["y"]
    page.locator('[id="step-total.I_e"] a[href="#step-I_cr"]').first.click()
    assert "Moment of inertia of the cracked section" in page.locator(":target").inner_text()


@pytest.mark.parametrize(("job", "units"), [("slab", "us"), ("column", "si")])
def test_nothing_is_cut_off(page, tmp_path, job, units):
    page.goto(save([checked(ROOT / f"examples/{job}.yaml", units)], tmp_path / "report.html").as_uri())
    assert page.evaluate(f"{CUT_OFF}.map(e => e.textContent)") == []
    page.set_viewport_size({"width": 380, "height": 800})  # On a phone an equation may scroll, but not the page.
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_the_notebook_keeps_its_own_styles(page):
    own = '<div id="own"><h2>a</h2><p class="pass">b</p><table><tr><td>c</td></tr></table><a href="#x">d</a></div>'
    styles = """[document.body, ...document.querySelectorAll('#own *')].map(getComputedStyle)
        .map(s => [s.color, s.font, s.margin, s.padding, s.border, s.background].join())"""
    page.set_content(f"<!DOCTYPE html>{own}")
    before = page.evaluate(styles)
    page.set_content(f"<!DOCTYPE html>{own}{notebook_html(checked())}")
    assert page.evaluate(styles) == before
    assert page.locator(".frprules .banner").is_visible()
