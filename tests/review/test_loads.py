"""Audits, verifications and comparisons of jobs with spans, forces and deviations."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import frprules
from frprules.job import read_job
from frprules.resolve import combinations, line_model
from frprules.review.recomputing import recompute
from frprules.review.second_beam import DEFLECTION, MOMENT, BeamLoad, SecondBeam
from frprules.review.second_combinations import sums_in
from frprules.statics import patterns

SECTION = read_job("examples/section.yaml").as_mapping()
LOADS = [
    {"type": "dead", "w": "0.9 kip/ft"},
    {"type": "live", "w": "0.5 kip/ft"},
    {"type": "live", "P": "12 kip", "at": "9 ft"},
    {"type": "snow", "w": "0.6 kip/ft", "w_end": "0.1 kip/ft", "start": "18 ft", "end": "30 ft"},
    {"type": "wind", "w": "-0.8 kip/ft", "reversible": "yes"},
    {"type": "dead", "M": "5 kip-ft", "at": "46 ft"},
]
FORCES = [{"type": "dead", "M": "40 kip-ft"}, {"type": "live", "M": "30 kip-ft"}, {"type": "snow", "M": "10 kip-ft"}]


def beam(**inputs):
    job = read_job("examples/beam.yaml").as_mapping()
    kept = {name: value for name, value in job["inputs"].items() if name not in ("l", "support", "w_SD", "w_L")}
    return job | {"inputs": kept | {"b": "16 in", "h": "26 in", "negative.bar": "5 No. 7"} | inputs}


def overhanging():
    return beam(spans=["18 ft", "22 ft", "6 ft"], ends=["pinned", "free"], loads=LOADS)


def with_forces(forces=FORCES):
    return SECTION | {
        "inputs": {name: value for name, value in SECTION["inputs"].items() if name != "M_u"} | {"forces": forces}
    }


def second_opinion_of(job):
    calculation = frprules.check(job)
    return [finding.text for finding in recompute(calculation, json.loads(json.dumps(calculation.to_dict())))]


def statuses(job, **claimed):
    return [judgement.status for judgement in frprules.audit(job | {"claimed": claimed}).judgements]


def test_the_second_beam_gives_the_textbook_values():
    def uniform(lengths, ends):
        return SecondBeam(lengths, ends, [BeamLoad(0, 1, 1, 0, sum(lengths), 0, 0, 0)])

    two = uniform([8, 8], ("pinned", "pinned"))
    assert two.reactions().sum(axis=(0, 1)) == pytest.approx([3, 10, 3])
    assert two.diagram(MOMENT, np.array([8.0]))[0, :, 0] == pytest.approx([-4, -4])  # wl²/16 from each span.
    assert uniform([6], ("fixed", "fixed")).diagram(MOMENT, np.array([1e-9, 3]))[0, 0] == pytest.approx([-3, 1.5])
    assert uniform([2], ("fixed", "free")).diagram(DEFLECTION, np.array([2.0])).item() == pytest.approx(-2)  # wl⁴/8


def test_a_table_is_read_a_second_way():
    found = sums_in("1.2D + 1.6(Lr or S) + (psi*L or 0.5W)", {"psi": 0.25}.get)
    assert found == [{"D": 1.2, roof: 1.6} | other for roof in ("Lr", "S") for other in ({"L": 0.25}, {"W": 0.5})]


@pytest.mark.parametrize(
    "job",
    [
        overhanging(),
        with_forces(),
        with_forces([{"combination": "LC1", "M": "90 kip-ft"}, {"combination": "LC2", "M": "110 kip-ft"}]),
    ],
)
def test_a_report_with_loads_verifies(tmp_path, job):
    result = frprules.verify(frprules.check(job).save(tmp_path / "a.html"))
    assert (result.findings, result.pages) == ((), "same")


def test_a_fault_in_the_solver_is_caught(monkeypatch):
    def faulty(line, solve=line_model.solve_line):
        solved = solve(line)
        return replace(solved, moments=solved.moments * 0.99)

    monkeypatch.setattr(line_model, "solve_line", faulty)
    assert any("by another route" in text for text in second_opinion_of(overhanging()))


def test_a_pattern_that_was_not_tried_is_caught(monkeypatch):
    monkeypatch.setattr(patterns, "product", lambda *choices: [tuple(choice[0] for choice in choices)])
    assert any("by another route" in text for text in second_opinion_of(overhanging()))


def test_a_combination_that_was_not_tried_is_caught(monkeypatch):
    monkeypatch.setattr(
        combinations, "_by_type", lambda *given, made=combinations._by_type: made(*given)[:-1] or made(*given)
    )
    assert any("was not tried" in text for text in second_opinion_of(with_forces()))


def test_an_audit_places_an_error_in_the_combined_forces():
    # 1.2 × 40 + 1.6 × 30 + 0.5 × 10 is 101; without the snow it is 96.
    assert statuses(with_forces(), M_u="101 kip-ft") == ["ok"]
    (judgement,) = frprules.audit(with_forces() | {"claimed": {"M_u": "96 kip-ft"}}).judgements
    assert (judgement.status, judgement.unsafe) == ("wrong", True)


def test_an_audit_finds_live_load_that_was_not_patterned():
    # Two spans of 20 ft: PyNite gives 111.7 and 168.0. With live load on both, 9/128 of 3.36 × 20² is 94.5.
    job = beam(
        spans=["20 ft", "20 ft"], loads=[{"type": "dead", "w": "0.9 kip/ft"}, {"type": "live", "w": "1.1 kip/ft"}]
    )
    claimed = {
        "span1.positive.M_u": "94.5 kip-ft",
        "span2.positive.M_u": "111.7 kip-ft",
        "negative.M_u": "168.0 kip-ft",
    }
    audit = frprules.audit(job | {"claimed": claimed})
    assert [(j.status, j.unsafe) for j in audit.judgements] == [("wrong", True), ("ok", False), ("ok", False)]
    assert audit.listings()


@cache
def deviating():
    return SECTION | {"inputs": SECTION["inputs"] | {"phi": "0.9", "M_u": "150 kip-ft"}}


def test_claimed_values_are_no_deviations():
    audit = frprules.audit(SECTION | {"claimed": {"phi": "0.9", "phi_M_n": "192.1 kip-ft"}})
    assert [judgement.status for judgement in audit.judgements] == ["wrong", "inherited"]
    assert {check.status for check in audit.checks_as_claimed} == {"pass"}
    assert audit.to_dict()["deviations"] == []


def test_an_audit_passes_a_deviation_only_with_its_reason():
    job = deviating() | {"claimed": {"phi_M_n": "192.1 kip-ft"}}
    without, reasoned = frprules.audit(job), frprules.audit(job | {"deviations": {"phi": "By test"}})
    assert [(audit.judgements[0].status, audit.verdict) for audit in (without, reasoned)] == [
        ("ok", "incomplete"),
        ("ok", "pass"),
    ]
    assert any("By test" in "".join(listing.notes[0]) for listing in reasoned.listings() if listing.notes)


def test_a_deviation_is_verified_and_cannot_be_dropped(run, tmp_path):
    path = frprules.check(deviating() | {"deviations": {"phi": "By test"}}).save(tmp_path / "a.json")
    assert "pass with 1 deviation" in run("verify", path).stdout and frprules.verify(path).exit_status == 0
    path.write_text(json.dumps(json.loads(path.read_text()) | {"deviations": []}))
    assert frprules.verify(path).exit_status == 1


def test_a_comparison_shows_reasons_and_combinations():
    reasons = frprules.compare(*(deviating() | {"deviations": {"phi": why}} for why in ("By test", "By habit")))
    assert reasons.changes()["deviations"][0][0] == "phi"
    assert "pass with 1 deviation" in reasons.conclusion()[1]
    forces = frprules.compare(with_forces(), with_forces([*FORCES[:2], {"type": "snow", "M": "60 kip-ft"}]))
    changes = {kind: dict(rows) for kind, rows in forces.changes().items()}
    assert [entry["value"] for entry in changes["values"]["positive.M_u"]] == pytest.approx([101, 48 + 96 + 30])
    assert (list(changes["inputs"]), changes["rules"]) == (["force3.M"], {})
    assert any("B: 1.2D + 1.6S + 1.0L" in "".join(note) for listing in forces.listings() for note in listing.notes)


def test_a_comparison_shows_no_code(run):
    printed = run("compare", "examples/slab.yaml", "--code", "aci-440.1r-15").stdout
    assert "where the FRP reinforcement ratio" in " ".join(printed.split())
    assert [sign for sign in ("*", "==", "!=", "<=", "given(", '"') if sign in printed.replace("f*", "")] == []
