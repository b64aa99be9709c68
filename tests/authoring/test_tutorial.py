"""Each tutorial runs as it is written."""

import math
import re
import shlex
from pathlib import Path

import pytest

import frprules

DOCS = Path("docs").resolve()


@pytest.fixture
def follow(run, tmp_path, monkeypatch):
    """Writes the page's files, runs its commands, and counts them."""

    def follow_page(name):
        monkeypatch.chdir(tmp_path)
        commands = 0
        for language, block in re.findall(r"```(\w+)\n(.*?)```", (DOCS / name).read_text(encoding="utf-8"), re.DOTALL):
            if language == "yaml":
                path = Path(block.splitlines()[0].removeprefix("# "))
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(block, encoding="utf-8")
                continue
            for command, *expected in (part.splitlines() for part in block.split("$ frprules ")[1:]):
                result = run(*shlex.split(command))
                assert result.exit_code == 0, result.output
                assert all(line in result.output for line in expected), result.output
                commands += 1
        return commands

    return follow_page


def figures_in(name):
    page = Path(name).read_text(encoding="utf-8")
    assert "could not be drawn" not in page
    return page.count("<figure")


def test_an_amendment(follow):
    assert follow("tutorial.md") == 7
    assert "County amendments of 2027" in Path("slab.html").read_text(encoding="utf-8")


def test_a_foreign_code(follow):
    assert follow("tutorial-code.md") == 4
    for member in ("slab", "beam"):
        ours = frprules.check(DOCS.parent / f"examples/{member}.yaml").render("html").decode()
        assert figures_in(f"{member}.html") == ours.count("<figure") > 0
    beam = frprules.check("beam.yaml", rules="xs")
    assert {provision.document for provision in beam.provisions} == {"XS 100", "Mechanics"}
    # By hand, in N and mm: the neutral axis from the quadratic of equilibrium.
    depth, area, block = 650 - 40 - 12 - 12.5, 5 * math.pi * 12.5**2, 0.8 * 35 / 1.5 * 350
    stiffness = area * 55_000 * 0.0035
    axis = (math.sqrt(stiffness**2 + 4 * block * stiffness * depth) - stiffness) / (2 * block)
    moment = (1.35 * (24 * 0.35 * 0.65 + 12) + 1.5 * 15) * 6000**2 / 8
    bending = next(check for check in beam.checks if check.id == "bending")
    assert bending.ratio == pytest.approx(moment / (block * axis * (depth - 0.4 * axis)))


def test_a_member_that_is_like_the_slab(follow):
    assert follow("tutorial-member.md") == 3
    assert figures_in("flight.html")
    dead = 150 * (8 * math.hypot(7, 11) / 11 + 3.5) / 12 + 10
    moment = frprules.check("flight.yaml", rules="stairs")["M_u"].m_as("lbf*ft")
    assert moment == pytest.approx((1.2 * dead + 1.6 * 100) * 9**2 / 8)
