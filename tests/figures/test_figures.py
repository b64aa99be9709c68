from xml.etree import ElementTree

import pytest

import frprules
from frprules.job import read_job
from frprules.report.figure_faults import figure_faults
from frprules.report.figures import drawings_of, figures_of
from frprules.rulebook import DATA_ROOT, load_library

EXAMPLES = DATA_ROOT / "examples"
JOBS = sorted(path.stem for path in EXAMPLES.glob("*.yaml") if not read_job(path).studies)
SVG = "{http://www.w3.org/2000/svg}"

# Every text that leaves its figure, or that runs into another.
COLLISIONS = """() => [...document.querySelectorAll('svg')].flatMap(svg => {
    const frame = svg.getBoundingClientRect(), slack = 2.5;
    const texts = [...svg.querySelectorAll('text')].filter(t => t.textContent.trim())
        .map(t => [t.textContent, t.getBoundingClientRect()]);
    return texts.flatMap(([words, a], i) => [
        ...(a.left < frame.left - slack || a.right > frame.right + slack || a.top < frame.top - slack
            || a.bottom > frame.bottom + slack ? [`clipped: ${words}`] : []),
        ...texts.slice(0, i).filter(([, b]) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack).map(([other]) => `${words} | ${other}`)]);
})"""


def drawn(name, units="us", **inputs):
    job = read_job(EXAMPLES / f"{name}.yaml").as_mapping() | {"units": units}
    job["inputs"] = {key: value for key, value in (job["inputs"] | inputs).items() if value}
    return figures_of(frprules.check(job), strict=True)


def words(figure):
    return "".join(ElementTree.fromstring(figure.svg).itertext()).replace("\u200a", "")


def concrete_and_bars(figure):
    """The first outline as left, top, width and height; and each bar as x, y and radius."""
    root = ElementTree.fromstring(figure.svg)
    xs, ys = zip(
        *(map(float, point.split(",")) for point in root.find(f"{SVG}polygon").get("points").split()), strict=True
    )
    bars = [[float(circle.get(key)) for key in ("cx", "cy", "r")] for circle in root.iter(f"{SVG}circle")]
    return (min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)), bars


@pytest.mark.parametrize("units", ["us", "si"])
def test_every_example_is_drawn_with_no_text_clipped_or_overlapping(browser, units):
    figures = {name: drawn(name, units if "si" not in name.split("-") else "si") for name in JOBS}
    assert all(figures.values())
    page = browser.new_page()
    page.set_content("".join(f"<div>{figure.svg}</div>" for some in figures.values() for figure in some))
    assert page.evaluate(COLLISIONS) == []
    page.close()


def test_the_strip_is_to_scale():
    (_, top, width, height), bars = concrete_and_bars(drawn("slab", h="8 in", bar="No. 5 @ 6 in", c_c="3/4 in")[-1])
    inch = width / 12
    assert height == pytest.approx(8 * inch, abs=0.05)
    assert bars[1][0] - bars[0][0] == pytest.approx(6 * inch, abs=0.05)
    assert bars[0][1:] == pytest.approx([top + (8 - 0.75 - 0.3125) * inch, 0.3125 * inch], abs=0.05)


def test_dimensions_are_in_the_units_of_the_job():
    assert "h = 203.2 mm" in words(drawn("slab", "si", h="8 in")[-1])


@pytest.mark.parametrize(("name", "inputs"), [("slab", {"support": "cantilever"}), ("slab-continuous", {})])
def test_bars_over_a_support_are_on_top(name, inputs):
    figure = drawn(name, **inputs)[-1]
    (_, top, _, height), bars = concrete_and_bars(figure)
    assert "support" in figure.title
    assert bars
    assert all(y < top + height / 2 for _, y, _ in bars)


def test_bars_that_do_not_make_up_the_area_are_not_drawn():
    figure = drawn("slab", A_f="0.45 in^2")[-1]
    assert concrete_and_bars(figure)[1] == []
    assert "No. 5" not in words(figure)


def test_strains_are_drawn_only_as_they_were_used():
    assert "Strains at nominal strength" in words(drawn("section")[0])
    assert "Balanced strains" in words(drawn("section", bar="2 No. 4")[0])
    assert "εc < εcu" in words(drawn("section", bar="2 No. 4", rupture_method="equilibrium")[0])
    assert "train" not in words(drawn("section", M_n="200 kip-ft")[0])


@pytest.mark.parametrize("name", JOBS)
def test_a_lacking_input_gives_a_plainer_figure_and_no_fault(name):
    for lacking in read_job(EXAMPLES / f"{name}.yaml").inputs:
        try:
            figures = drawn(name, read_job(EXAMPLES / f"{name}.yaml").units, **{lacking: None})
        except frprules.InputError:
            continue
        assert not any(word in words(figure) for figure in figures for word in ("None", "NaN")), lacking


def test_a_tee_has_its_layers_at_their_depths():
    layers = [{"bar": "4 No. 8", "d_i": "27.5 in"}, {"bar": "2 No. 8", "d_i": "24 in"}]
    (_, top, width, height), bars = concrete_and_bars(drawn("beam-tee", b_f="48 in", h="30 in", layers=layers)[1])
    assert width / height == pytest.approx(48 / 30, abs=0.01)
    assert [30 * (y - top) / height for _, y, _ in bars] == pytest.approx([27.5] * 4 + [24] * 2, abs=0.05)


def test_the_shear_diagram_has_the_published_zone_and_none_for_stirrups_that_fail():
    assert "Stirrups at 6 in as far as 7'-3\"" in words(drawn("audits/4eq-shear")[-1])
    assert "Stirrups at" not in words(drawn("audits/4eq-shear", w_u="9 kip/ft")[-1])


@pytest.mark.parametrize(("moment", "inside"), [("100 kip-ft", True), ("900 kip-ft", False)])
def test_the_load_lies_inside_the_interaction_curve_only_if_it_passes(moment, inside):
    (figure,) = drawn("column", M_u=moment)
    x, y, _ = concrete_and_bars(figure)[1][-2]
    points = ElementTree.fromstring(figure.svg).find(f"{SVG}polyline").get("points").split()
    curve = [tuple(map(float, point.split(","))) for point in points]
    assert (x < min(curve, key=lambda point: abs(point[1] - y))[0]) is inside


FAULTY = [
    "<script>1</script>", '<rect onload="1"/>', '<image href="a.png"/>', '<rect fill="url(a.svg)"/>', "<g>",
    "{{ job._checked }}", "{{ job.value.__globals__ }}", '{{ job.value("unknown") }}', "{{ 9 ** 999 }}", "{% if %}",
    '{{ "a" * 99 }}', '{% include "../../outside.svg.j2" %}',
]  # fmt: skip


def test_a_users_sound_template_is_drawn_and_a_faulty_or_outlying_one_is_not(edition):
    sound = '<text>{{ job.text("b") }} {{ "<b>" }} {{ job.curve("h", [1, 2], "A_g")[1][0] }}</text>'
    bodies = {f"faulty{n}": body for n, body in enumerate(FAULTY)} | {"../../outside": sound, "sound": sound}
    folder = edition("rules: []")
    for part in ("rules/members", "reports/figures"):
        (folder / part).mkdir(parents=True)
    for name, body in bodies.items():
        template = f'{{% call figure("{name}", 40, 20) %}}{body}{{% endcall %}}'
        (folder / "reports/figures" / f"{name}.svg.j2").write_text(template)
    member = f"id: thing\ntitle: Thing\nchecks: [{{run: [flexure]}}]\nfigures: {['unknown', *bodies]}\n"
    (folder / "rules/members/thing.yaml").write_text(member)
    job = {"code": "mine", "member": "thing", "inputs": {"b": "10 in", "h": "12 in"}}
    figures = figures_of(frprules.check(job, rules=folder))
    assert [(figure.title, figure.width_mm, words(figure)) for figure in figures] == [("sound", 40, "10 in <b> 0.51")]
    undrawn = drawings_of(frprules.check(job, rules=folder))[1]
    assert [each.title for each in undrawn] == ["unknown", *list(bodies)[:-1]]
    assert all("could not be drawn" in str(each) for each in undrawn)
    library = load_library(folder)
    found = " ".join(map(str, figure_faults(library, [library.rulebook("mine", "thing")])))
    assert all(f"“{each.title}”" in found for each in undrawn)


def test_the_envelopes_on_spans_reach_the_peaks_that_were_checked():
    _, loads, diagrams = drawn("beam-two-span", b="16 in", h="26 in")
    assert "1.1 kip/ft" in words(loads)
    outline = ElementTree.fromstring(diagrams.svg).find(f"{SVG}polygon").get("points").split()
    axis, *moments = (float(point.split(",")[1]) for point in outline)
    assert (axis - min(moments)) / (max(moments) - axis) == pytest.approx(168.0 / 111.7, rel=0.01)
    assert "168 kip·ft" in words(diagrams)


def test_the_section_and_the_elevation_have_the_same_stirrups():
    _, section, _, elevation = map(words, drawn("beam"))
    assert "No. 4 at 8 in, 2 legs" in section
    assert "Stirrups at 8 in" in elevation
    _, section, _, elevation = map(words, drawn("beam", w_SD="2.2 kip/ft", **{"stirrup.bar": "No. 4 @ 5 in"}))
    assert "at 5 in, then 11 in" in section
    assert "then at 11 in" in elevation
