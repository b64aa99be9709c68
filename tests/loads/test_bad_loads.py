"""Slips in `loads` and `spans` are refused at their line, or else never pass."""

import pytest

import frprules
from frprules.rulebook import DATA_ROOT

BEAM = (DATA_ROOT / "examples/beam-two-span.yaml").read_text().partition("  loads:")[0] + "  attached: none\n  loads:\n"
BEAM += "    - {type: dead, w: 0.9 kip/ft}\n"
SLAB = (DATA_ROOT / "examples/slab-balcony.yaml").read_text().partition("  loads:")[0] + "  attached: none\n  loads:\n"
ROW = "    - {%s}\n"


def checked(tmp_path, text):
    (tmp_path / "job.yaml").write_text(text)
    return frprules.check(tmp_path / "job.yaml")


@pytest.mark.parametrize(
    ("job", "last", "told"),
    [
        (BEAM, ROW % "type: snow, P: 1 kip, at: 41 ft", "40 ft"),
        (BEAM, ROW % "type: snow, w: 1 kip/ft, end: 41 ft", "40 ft"),
        (BEAM, ROW % "type: snow, w: 1 kip/ft, start: 30 ft, end: 20 ft", "20 ft"),
        (BEAM, ROW % "type: snow, P: 1 kip/ft, at: 5 ft", "a force is needed"),
        (BEAM, ROW % "type: snow, w: 10 psf", "line load"),
        (BEAM, ROW % "type: snwo, w: 1 kip/ft", "snow"),
        (BEAM, ROW % "type: ice, w: 1 kip/ft", "no such type"),
        (BEAM, ROW % "w: 1 kip/ft", "Give its `type`"),
        (BEAM, ROW % "type: snow", "no size"),
        (BEAM, ROW % "type: snow, w: 1 kip/ft, at: 3 ft", "`start` and `end`"),
        (BEAM, ROW % "type: snow, P: 1 kip, x: 3 ft", "not a field"),
        (BEAM + ROW % "type: dead, w: 1 plf" * 199, ROW % "type: dead, w: 1 plf", "at most 200"),
        (BEAM, "  ends: [free, free]\n", "cannot stand"),
        (BEAM, "  ends: [pinned]\n", "both ends"),
        (BEAM, "  span3.bar: 2 No. 5\n", "2 "),
        (BEAM, "  support4.bar: 2 No. 5\n", "3 "),
        (BEAM, "  span2.h: 20 in\n", "cannot be given for a span"),
        (BEAM, "  w_S: 1 kip/ft\n", "`loads`"),
        (BEAM, "  P_L: 1 kip\n", "`loads`"),
        (BEAM, "  w_L: -1 kip/ft\n", "`loads`"),
        (SLAB, ROW % "type: dead, P: 2 kip, at: 9 ft", "width"),
        (SLAB, ROW % "type: dead, P: 2 kip/ft, width: 4 ft, at: 9 ft", "width"),
        (SLAB, ROW % "type: dead, q: 20 psf, width: 4 ft", "whole strip"),
    ],
    ids=lambda text: text[-45:].strip(),
)
def test_a_slip_is_refused_at_its_line(tmp_path, job, last, told):
    with pytest.raises(frprules.InputError, match=told) as caught:
        checked(tmp_path, job + last)
    assert caught.value.where.line == job.count("\n") + 1


def test_more_than_a_thousand_rows_of_forces_are_refused(tmp_path):
    job = "code: aci-318-19\ninputs:\n  forces:\n" + ROW % "combination: A, M: 1 kip*ft" * 1001
    with pytest.raises(frprules.InputError, match="at most 1,000") as caught:
        checked(tmp_path, job)
    assert caught.value.where.line == 1004


@pytest.mark.parametrize(
    "last",
    [
        ROW % "type: snow, P: 1 kip",
        ROW % "type: snow, q: 10 psf",
        ROW % "type: snow, w: 1 plf, width: 9 ft",
        "  w_u: 1 kip/ft\n",
    ],
)
def test_a_load_that_is_not_whole_or_not_used_never_passes(tmp_path, last):
    assert checked(tmp_path, BEAM).verdict == "pass"
    assert checked(tmp_path, BEAM + last).verdict == "incomplete"


def test_a_total_on_a_slab_is_shared_by_its_width(tmp_path):
    loads = ("P: 2 kip, width: 4 ft", "P: 0.5 kip/ft")
    total, per_width = (checked(tmp_path, SLAB + ROW % f"type: dead, at: 7 ft, {load}") for load in loads)
    assert total["support1.R_D"].magnitude == pytest.approx(per_width["support1.R_D"].magnitude)
    assert total["support1.R_D"].to("kip").magnitude == pytest.approx(0.25 + 0.1 * (14**2 - 5**2) / 28)
