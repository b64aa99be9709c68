"""Loads, combinations and spans on the page."""

from dataclasses import replace
from functools import cache

import pytest
from report.cases import ROOT, checked
from report.reading import pages_of, report_text
from report.test_standard import assert_numbers_come_from_above, assert_works_out, printed, table_headed

import frprules
from frprules.report import render

LOADS = [
    {"type": "dead", "w": "0.9 kip/ft"},
    {"type": "live", "q": "50 psf", "width": "10 ft"},
    {"type": "live", "P": "12 kip", "at": "9 ft"},
    {"type": "snow", "w": "0.6 kip/ft", "w_end": "0.1 kip/ft", "start": "18 ft", "end": "30 ft"},
    {"type": "wind", "w": "-0.8 kip/ft"},
]


@cache
def beam(*spans, units="us", loads=5):
    job = checked(ROOT / "examples/beam.yaml").job
    kept = {key: value for key, value in job.inputs.items() if key not in ("support", "l", "w_SD", "w_L", "s_wide")}
    inputs = {**kept, "spans": [f"{span} ft" for span in spans], "loads": LOADS[:loads], "negative.bar": "5 No. 7"}
    return frprules.check(replace(job, inputs=inputs, units=units))


def test_three_spans_with_five_loads_keep_to_their_sheets():
    assert len(pages_of(render([beam(18, 22, 16)], "pdf"))) <= 14


@pytest.mark.parametrize("units", ["us", "si"])
def test_every_line_on_spans_works_out_from_numbers_above_it(units):
    found = printed(beam(18, 22, 16, units=units))
    assert assert_works_out(found) > 40 and assert_numbers_come_from_above(found) > 100


def test_reactions_and_support_moments_are_those_of_the_textbook():
    # Two equal spans under w: reactions 3/8, 10/8 and 3/8 of w l, and w l²/8 at the support; w l²/16 from one span.
    two = beam(20, 20, loads=2)
    reactions = {row[0]: row[1:] for row in table_headed(two, "Reactions")}
    assert reactions["Live"] == ["3.75 kip", "12.5 kip", "3.75 kip", "20 kip", "20 kip"]
    moments = {row[0]: row[1:] for row in table_headed(two, "Support moments")}
    assert moments["Live"] == ["−25 kip·ft"] and moments["Live, span 1 only"] == ["−12.5 kip·ft"]


def test_each_check_names_its_combination_and_place_and_like_ones_are_tabled():
    two = beam(20, 20, loads=2)
    text = report_text(two)
    assert "under 1.2D + 1.6L, at 20'-0\"" in text
    assert text.count(next(check for check in two.checks if check.id.endswith("flexure")).check.text) == 1
    rows = {row[0] for row in table_headed(two, "As in steps")}
    assert {"Span 1, positive moment", "Span 2, positive moment", "Support 2, negative moment"} <= rows


def test_the_combinations_stand_side_by_side():
    # Dead is 0.9 + 0.4333 kip/ft and live 0.5, so w l²/8 is 93.33 kip·ft under 1.4D and 120 under 1.2D + 1.6L.
    cells = [cell for row in table_headed(beam(20, 20, loads=2), "Combination") for cell in row]
    assert {"93.33 kip·ft", "120 kip·ft"} <= set(cells)


def test_loads_are_tabled_as_typed():
    rows = table_headed(beam(18, 22, 16), "Loads")
    assert [cell for cell in rows[2] if cell] == ["Load 3", "live", "12 kip", "9 ft"]
