import threading

import pytest

from frprules.report import read_record
from frprules.web import address_of, listen

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture(scope="module")
def address(app):
    server = listen(app, 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield address_of(server)
    server.shutdown()


@pytest.fixture
def page(browser, address):
    """A first visit. A script error, a breach of the policy or a request to another place fails the test."""
    expect.set_options(timeout=20_000)
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or faults.append(sent.url))
    page.goto(address)
    yield page
    context.close()
    assert not faults


@pytest.fixture
def slab_page(page):
    page.click("#example-one-way-slab")
    expect(page.locator("#verdict")).to_contain_text("PASS")
    return page


def settle(page):
    expect(page.locator("#app")).to_have_attribute("aria-busy", "false")


def field(page, key):
    return page.locator(f'[id="input-{key}"]')


def test_from_a_blank_form_to_a_pdf_and_back(page, tmp_path):
    page.click("#blank-one-way-slab")
    expect(page.locator("#verdict")).to_contain_text("Still needed")
    chosen = {"support": "simple", "product": "astm-d7957", "attached": "none"}
    typed = {"l": "12'-6\"", "h": "7 1/2", "c_c": "1", "f_c": "4 ksi", "w_c": "150", "bar": "#5 @ 6"}
    typed |= {"q_SD": "10", "q_L": "40", "sustained_live": "20"}
    units = {
        "h": " in",
        "c_c": " in",
        "w_c": " pcf",
        "bar": " in",
        "q_SD": " psf",
        "q_L": " psf",
        "sustained_live": " %",
    }
    for key, choice in chosen.items():
        field(page, key).select_option(choice)
    for key, text in typed.items():
        field(page, key).fill(text)
    expect(page.locator("#verdict")).to_contain_text("PASS")
    expect(page.locator("#field-h .unit")).to_be_visible()
    expect(page.locator("#field-f_c .unit")).to_be_hidden()
    page.select_option("#report-detail", "summary")
    with page.expect_download() as download:
        page.click("#download-pdf")
    download.value.save_as(pdf := tmp_path / "slab.pdf")
    job = read_record(pdf.read_bytes(), "slab.pdf")["job"]
    assert job["inputs"] == chosen | {key: text + units.get(key, "") for key, text in typed.items()}
    assert job["report"] == {"detail": "summary"}

    page.click("#new")
    expect(page.locator("#start")).to_be_visible()
    page.set_input_files("#file", pdf)
    expect(field(page, "l")).to_have_value(typed["l"])
    expect(page.locator("#verdict")).to_contain_text("PASS")


PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def test_a_table_takes_rows_and_a_paste_and_its_drawing_follows(slab_page):
    page = slab_page
    field(page, "loads").click()
    expect(field(page, "load1.type")).to_be_focused()
    page.evaluate(PASTE, "snow\t5\r\nD\t2\r\n")
    expect(field(page, "load2.q")).to_have_value("2")
    settle(page)
    drawn = page.locator("#figures").inner_html()
    field(page, "load1.q").fill("400")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    expect(page.locator("#table")).to_contain_text("1.6S")
    assert page.locator("#figures").inner_html() != drawn
    page.get_by_label("Remove load 1").click()
    expect(field(page, "load1.q")).to_have_value("2")
    expect(page.locator("#verdict")).not_to_contain_text("FAIL")


def test_typing_keeps_its_focus_and_caret_while_the_form_changes(slab_page):
    page, bar = slab_page, field(slab_page, "bar")
    bar.fill("#6")
    expect(field(page, "s")).to_be_visible()
    bar.press_sequentially(" @ in")
    for _ in "in":
        page.keyboard.press("ArrowLeft")
    for letter in "7.5 ":
        page.keyboard.type(letter)
        settle(page)
    expect(bar).to_be_focused()
    expect(bar).to_have_value("#6 @ 7.5 in")
    expect(field(page, "s")).to_be_hidden()
    expect(page.locator("#check-maximum-spacing")).to_contain_text("7.5 in")
    page.reload()
    expect(bar).to_have_value("#6 @ 7.5 in")


def test_a_result_that_is_not_current_is_never_shown_as_one(slab_page):
    page, mark = slab_page, slab_page.locator("#check-flexure .status")
    field(page, "h").fill("5 psi")
    expect(page.locator("#field-h")).to_contain_text("a length is needed")
    expect(page.locator("#verdict")).to_contain_text("No result")
    expect(mark).to_be_hidden()
    expect(page.locator("#download-pdf")).to_be_disabled()
    field(page, "h").fill("5")
    expect(page.locator("#verdict")).to_contain_text("FAIL")

    held = []
    page.route("**/view", lambda route: held.append(route))
    with page.expect_request("**/view"):
        field(page, "h").fill("8 in")
    field(page, "h").fill("4 in")
    with page.expect_request("**/view"):
        held[0].continue_()  # The answer for 8 in comes late, and would pass.
    expect(page.locator("#app")).to_have_attribute("aria-busy", "true")
    expect(page.locator("#verdict")).not_to_contain_text("PASS")
    held[1].abort()
    expect(page.locator("#notice")).to_contain_text("not running")
    expect(page.locator("#verdict strong")).to_be_hidden()
    expect(mark).to_be_hidden()


def test_a_number_leads_to_its_inputs_by_keyboard(slab_page):
    page, step = slab_page, slab_page.locator("#step")
    ratio = page.locator("#check-flexure .ratio a")
    ratio.press("Enter")
    expect(step).to_be_focused()
    expect(step).to_contain_text("7.5.1.1")
    for name in ("M_u", "M_L", "w_L", "q_L"):
        step.locator(f'.links a[href="#step-{name}"]').press("Enter")
        settle(page)
    expect(step).to_contain_text("40 psf")
    step.get_by_text("Change this input").press("Enter")
    expect(field(page, "q_L")).to_be_focused()
    page.keyboard.press("Escape")
    expect(step).to_have_count(0)
    expect(ratio).to_be_focused()
    unnamed = "all => all.filter(c => !c.labels.length && !c.ariaLabel).map(c => c.id)"
    assert page.locator("#app :is(input, select)").evaluate_all(unnamed) == []


def test_design_units_comparison_members_and_library(slab_page):
    page = slab_page
    page.click("#tab-design")
    page.fill("#vary-h", "9 in .. 10 in step 1 in")
    page.click("#find")
    expect(page.locator("#found")).to_contain_text("Runners-up")
    expect(field(page, "h")).to_have_value("9 in")
    page.click("#units-si")
    expect(field(page, "h")).to_have_value("228.6 mm")
    page.click("#tab-compare")
    page.select_option("#against", "aci-440.1r-06")
    expect(page.locator("#comparison thead").first).to_contain_text("ACI 440.1R-06")
    page.select_option("#member", "column")
    expect(field(page, "P_u")).to_be_visible()
    page.select_option("#member", "one-way-slab")
    expect(field(page, "q_L")).to_have_value("1.9152 kPa")
    page.click("#library")
    page.get_by_label("Search").fill("modulus of rupture 19.2.3")
    expect(page.locator("article").first).to_contain_text("Modulus of rupture")
    page.get_by_text("Back to the calculation").click()
    expect(field(page, "h")).to_have_value("228.6 mm")
