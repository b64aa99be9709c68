"""Members checked at once get the results and the words that each gets by itself."""

import random

import pytest

import frprules
from frprules.study import rows_arrays, rows_blocks


def number(low, high, decimals=1):
    return lambda draw: f"{draw.uniform(low, high):.{decimals}f}"


def one_of(*cells):
    return lambda draw: draw.choice(cells)


SCHEDULES = {
    "slab": {
        "l [ft]": number(6, 24),
        "h [in]": one_of("1", "3.25", "6", "7.5", "8", "9", "12"),
        "bar": one_of("#4@6", "#5 @ 8 in", "#6 @ 3 in", "No. 8 @ 3 in"),
        "q_L [psf]": number(20, 700, 0),
        "support": one_of("simple", "simple", "cantilever"),
        "duration": one_of("1 year", "5 years"),
    },
    "slab-continuous": {"l_n [ft]": number(10, 14), "q_L [psf]": number(20, 400, 0), "h [in]": number(5, 10)},
    "beam": {
        "h [in]": number(14, 44, 0),
        "l [ft]": number(8, 30),
        "bar": one_of("4 #8", "6 #8", "3 #6"),
        "stirrup.bar": one_of("#4 @ 8 in", "#3 @ 6 in", "none"),
    },
    "column": {"P_u [kip]": number(-100, 1500), "M_u [kip-ft]": number(-400, 400), "l_u [ft]": number(8, 22)},
}


def random_schedule(columns, count, seed):
    draw = random.Random(seed)
    rows = ([f"M{at}", *(cell(draw) for cell in columns.values())] for at in range(count))
    return "".join(",".join(row) + "\n" for row in (["mark", *columns], *rows))


def assert_same(together, alone):
    for ours, theirs in zip(together.rows, alone.rows, strict=True):
        words = ("mark", "verdict", "governing", "combination", "unchecked", "warnings", "deviations", "unused")
        assert {name: getattr(ours, name) for name in words} == {name: getattr(theirs, name) for name in words}
        assert list(map(str, ours.errors)) == list(map(str, theirs.errors))
        assert ours.ratios == pytest.approx(theirs.ratios, rel=1e-9, nan_ok=True)
        assert ours.values == pytest.approx(theirs.values, rel=1e-9, nan_ok=True)


@pytest.fixture
def both_ways(check, monkeypatch):
    """Also gives how many members the arrays left to be checked by themselves."""

    def compare(content, job, **keywords):
        alone, check_alone = [], rows_arrays.check_alone
        monkeypatch.setattr(rows_arrays, "check_alone", lambda *given: alone.append(1) or check_alone(*given))
        together, count = check(content, job, **keywords), len(alone)
        monkeypatch.setattr(rows_arrays, "FEWEST", 10**6)
        assert_same(together, check(content, job, **keywords))
        return together, count

    return compare


@pytest.mark.parametrize("job", SCHEDULES)
def test_random_members_fare_alike_together_and_alone(both_ways, job):
    done, alone = both_ways(random_schedule(SCHEDULES[job], 10 if job == "column" else 20, seed=1), job, show=["M_u"])
    assert alone < 9 and len(done.counts) > 1
    row = next(row for row in done.rows if not row.errors)
    assert frprules.check(row.job).verdict == row.verdict


def test_a_deviation_is_in_the_results_of_each_member(both_ways, template, tmp_path):
    job = template("slab", E_c="5000 ksi") | {"deviations": {"E_c": "Measured"}}
    done, _ = both_ways(random_schedule({"l [ft]": number(10, 18)}, 8, seed=2), job)
    assert all([deviation.name for deviation in row.deviations] == ["E_c"] for row in done.rows)
    assert done.save(tmp_path / "out.csv").read_text(encoding="utf-8").count("Reason: Measured") >= 8


def test_beams_on_spans_fare_alike(both_ways, template):
    job = template(
        "beam", s_wide=None, loads=[{"type": "snow", "P": "9 kip", "at": "7 ft"}], **{"negative.bar": "5 #8"}
    )
    columns = {"spans [ft]": lambda d: f"{d.randint(12, 26)}; {d.randint(12, 26)}", "load1.P [kip]": number(1, 40)}
    assert both_ways(random_schedule(columns, 5, seed=3), job)[1] == 0


@pytest.mark.parametrize("torsions", ["-", "0005"])
def test_members_with_different_numbers_of_forces_fare_alike(both_ways, template, torsions):
    draw = random.Random(4)
    cells = (one_of("LC1", "LC2", "LC3"), number(20, 300), number(-60, 60), one_of(*torsions))
    rows = ([f"B{mark}", *(cell(draw) for cell in cells)] for mark in range(8) for _ in range(draw.randint(2, 4)))
    content = "Mark,combination,M [kip-ft],V [kip],T [kip-ft]\n" + "\n".join(map(",".join, rows))
    done, alone = both_ways(content, template("beam", w_SD=None, w_L=None, s_wide=None))
    assert len({row.combination for row in done.rows}) > 1 and (alone < 6 or torsions != "-")


def test_a_model_serves_the_members_of_later_blocks(both_ways, monkeypatch):
    monkeypatch.setattr(rows_blocks, "ROWS_AT_ONCE", 4)
    assert both_ways(random_schedule(SCHEDULES["slab-continuous"], 12, seed=5), "slab-continuous")[1] == 0
