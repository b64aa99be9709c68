import json
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import frprules
from frprules import FrprulesError, InputError
from frprules.resolve.blocks import BLOCK
from frprules.rulebook import DATA_ROOT
from frprules.study import design

SIDES = {"toy_x": "1 in .. 10 in step 1 in", "toy_y": "1 .. 8 in step 1"}


def test_the_first_quantity_decides_and_the_second_breaks_ties(toy, toy_rules):
    found = design(toy, rules=toy_rules, vary=SIDES, minimize=["toy_x", "toy_y"])
    assert found.chosen == {"toy_x": "2 in", "toy_y": "6 in"}
    # 2 in by 7 in also passes, but it is only the winner with more.
    assert [tuple(c.chosen.values()) for c in found.runners_up] == [("3 in", "4 in"), ("7 in", "2 in")]
    assert [tuple(c.chosen.values()) for c in found.trade] == [("2 in", "6 in"), ("3 in", "4 in"), ("7 in", "2 in")]
    assert found.counts["impossible"] == 4  # A side of 1 in with another of 5 to 8 in.


@pytest.mark.parametrize(("second", "x"), [("toy_x", "2 in"), ("-toy_x", "3 in")])
def test_a_tie_within_float_noise_goes_to_the_next_quantity(toy, toy_rules, second, x):
    first = "toy_area*(1 + 1e-12*toy_x/inch)"  # 2 by 6 and 3 by 4.
    assert design(toy, rules=toy_rules, vary=SIDES, minimize=[first, second]).chosen["toy_x"] == x


def test_a_cost_is_minimized(toy, toy_rules):
    found = design(toy, rules=toy_rules, vary=SIDES, minimize="toy_x + 3*toy_y")
    assert (found.chosen, found.minimized) == ({"toy_x": "7 in", "toy_y": "2 in"}, {"toy_x + 3*toy_y": "13 in"})


def test_the_winner_is_found_across_blocks(toy, toy_rules):
    vary = {"toy_x": "1 in .. 10 in step 0.005 in", "toy_y": "0.1 in .. 8 in step 0.1 in"}
    told = []
    found = design(toy, rules=toy_rules, vary=vary, minimize=["toy_y", "toy_x"], progress=lambda *n: told.append(n))
    assert found.chosen == {"toy_x": "10 in", "toy_y": "1.2 in"}
    assert len(told) > 1 and told[-1] == (1801 * 80, 1801 * 80)
    assert BLOCK < 1801 * 80


def test_an_unchecked_candidate_never_wins(toy, toy_rules):
    found = design(toy, rules=toy_rules, vary={"toy_y": "18 in .. 24 in step 1 in"}, minimize="-toy_y")
    assert found.chosen == {"toy_y": "20 in"}


def test_a_missing_input_leaves_no_winner(wwr):
    found = design(wwr, vary={"A_f": "0.4 in^2/ft .. 1 in^2/ft step 0.1 in^2/ft"}, minimize="A_f")
    assert (found.winner, found.chosen, found.exit_status) == (None, {}, 3)
    assert found.nearest_miss.chosen == {"A_f": "0.7 in^2/ft"}
    assert "crack-spacing" in found.nearest_miss.in_the_way


def test_the_nearest_miss_names_the_check_in_the_way(toy, toy_rules, run, tmp_path):
    options = ["--vary", "toy_y=0.5 in, 1.25 in, 1 in", "--minimize", "toy_y", "--rules", toy_rules]
    result = run("design", toy, *options, "-o", "out.json")
    assert result.exit_code == 1
    assert "Nearest miss: toy_y = 1.25 in" in result.stdout and "In the way: product" in result.stdout
    assert not (tmp_path / "out.json").exists()


def test_a_grid_of_impossible_members_is_refused(slab):
    with pytest.raises(InputError, match="not possible"):
        design(slab(c_c="2 in"), vary={"h": ["1.5 in", "2 in"]}, minimize="h")


@pytest.mark.parametrize(
    ("vary", "kept"),
    [({"bar": ["No. 5"]}, ("s", "6 in")), ({"s": ["6 in"]}, ("bar", "No. 5"))],
    ids=["size", "spacing"],
)
def test_varying_half_of_a_designation_keeps_the_other(slab, vary, kept):
    assert design(slab(), vary=vary, minimize="A_f").winner.job.inputs[kept[0]] == kept[1]


@pytest.mark.parametrize("vary", [{"shrinkage.s": "6 .. 12 in step 1"}, {"shrinkage": {"s": "6 .. 12 in step 1"}}])
def test_an_input_of_a_context_is_varied(slab, vary):
    # 20,000 psi / 6500 ksi on 8 in by 12 in needs 0.295 in², which No. 4 bars give at 8.1 in.
    found = design(slab(**{"shrinkage.bar": "No. 4 @ 12 in"}), vary=vary, minimize="shrinkage.A_f")
    assert found.chosen == {"shrinkage.s": "8 in"}


@pytest.mark.parametrize(
    ("vary", "minimize", "message"),
    [
        ({"h": "5 in .. 10 in"}, "h", "no step"),
        ({"h": "10 in .. 5 in step 1 in"}, "h", "runs downward"),
        ({"h": "5 in .. 10 in step 0 in"}, "h", "more than zero"),
        ({"h": "5 .. 10 step 1"}, "h", "no unit"),
        ({"h": "5 in .. 10 psi step 1 in"}, "h", "a length is needed"),
        ({"h": "5 in .. 10 in step 1e-9 in"}, "h", "too many values"),
        ({"h": "5 .. 10 in step 0.0001", "s": "3 .. 12 in step 0.0001"}, "h", "grid is too large"),
        ({"h": []}, "h", "from 1 to"),
        ({"hh": ["5 in"]}, "h", "unknown name"),
        ({"bar": ["No. 4 @ 6 in", "No. 5"]}, "h", "do not set the same"),
        ({"bar": ["No. 4 @ 6 in"], "s": ["5 in"]}, "h", "varied twice"),
        ({"h": ["8 in"]}, "h + A_f", "one dimension"),
        ({"h": ["8 in"]}, "__import__('os')", "__import__"),
        ({"h": ["8 in"]}, "l_e", "cannot be minimized"),
    ],
)
def test_a_bad_block_is_refused(slab, vary, minimize, message):
    with pytest.raises(FrprulesError, match=message):
        design(slab(), vary=vary, minimize=minimize)


def test_the_example_gives_a_record_and_a_report_that_check_again(run, tmp_path):
    result = run("design", DATA_ROOT / "examples" / "slab-design.yaml", "--json", "-o", "slab.html")
    record = json.loads(result.stdout)
    assert (result.exit_code, record["verdict"]) == (0, "pass")
    assert frprules.check(record["job"]).to_dict()["values"] == record["values"]
    assert record["design"]["chosen"]["bar"] in (tmp_path / "slab.html").read_text(encoding="utf-8").replace(
        "\xa0", " "
    )


@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(span=st.integers(8, 22), live=st.integers(20, 200), order=st.permutations(["h", "A_f"]))
def test_a_design_passes_check_and_equals_a_brute_force_search(slab, span, live, order):
    vary = {"h": ["1 in", "6 in", "8 in", "11 in"], "bar": ["No. 4", "No. 6"], "s": ["3 in", "6.6 in", "10 in"]}
    loads = {"l": f"{span} ft", "q_L": f"{live} psf"}

    def keys(chosen):
        try:
            calculation = frprules.check(slab(**loads, **chosen))
        except InputError:
            return None
        return [round(calculation[name].magnitude, 9) for name in order] if calculation.verdict == "pass" else None

    passing = list(filter(None, (keys(dict(zip(vary, case, strict=True))) for case in product(*vary.values()))))
    found = design(slab(**loads), vary=vary, minimize=order)
    assert found.counts.get("pass", 0) == len(passing)
    assert (keys(found.chosen) if found.winner else None) == min(passing, default=None)


def test_a_check_that_every_candidate_fails_is_the_only_one_in_the_way():
    job = frprules.check("examples/slab.yaml").job.as_mapping()
    job["inputs"] |= {"h": "9 in", "shrinkage.bar": "No. 2 @ 12 in"}
    job["design"] = {"vary": {"bar": ["No. 3", "No. 5"], "s": ["6 in", "12 in"]}, "minimize": ["A_f"]}
    assert list(frprules.design(job).nearest_miss.in_the_way) == ["shrinkage-reinforcement"]
