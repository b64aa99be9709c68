"""Holds V_c under each FRP edition to tests of slender rectangular beams without stirrups.

The tests were compiled from published papers in github.com/hunter137/FRP-RC-Shear (MIT licence).
The table is not part of this project. Usage: python scripts/check_shear.py PATH [--plot FILE]
"""

from __future__ import annotations

import argparse
import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import frprules
from frprules.errors import FrprulesError
from frprules.files import write_atomically
from frprules.rulebook import load_library

SLENDER = 2.5  # Shear span over depth. Below it a beam carries shear as an arch.
# The compilers' own ACI 440.1R-15 takes 2/5 for the 5 of inch-pound units, which is 0.4152 in SI.
THEIRS, THEIR_EDITION, THEIR_SHARE, TOLERANCE = "repo_aci440_1r_15_kN", "aci-440.1r-15", 0.4 / 0.41517, 0.005
FIBERS = {"G": "glass", "C": "carbon", "B": "basalt", "A": "aramid"}
NUMBERS = ("d_mm", "b_mm", "fc_MPa", "rho_f_pct", "Ef_GPa", "V_test_kN", THEIRS)
Beams = Sequence[Mapping[str, str]]


@dataclass(frozen=True)
class Prediction:
    editions: tuple[str, ...]  # Which all give the same.
    V_c: np.ndarray  # In kN, from measured strengths.
    phi_V_c: np.ndarray


def read_beams(path: Path) -> Beams:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, restval=""))
    if lacking := {"row", "reference", "year", "shape", "fiber", "a_over_d", "repeat", *NUMBERS} - set(*rows[:1]):
        raise ValueError(f"it lacks the columns {', '.join(sorted(lacking))}")
    distinct = (row for row in rows if row["shape"] == "R" and row["repeat"] == "0" and row["b_mm"])
    if not (beams := [row for row in distinct if float(row["a_over_d"]) >= SLENDER]):
        raise ValueError("it holds no slender rectangular beams")
    return beams


def column(beams: Beams, name: str) -> np.ndarray:
    return np.array([float(beam[name]) for beam in beams])


def predict(beams: Beams) -> list[Prediction]:
    b, d = column(beams, "b_mm"), column(beams, "d_mm")
    values = {"b": (b, "mm"), "d": (d, "mm"), "A_f": (column(beams, "rho_f_pct") / 100 * b * d, "mm^2")}
    values |= {"f_c": (column(beams, "fc_MPa"), "MPa"), "E_f": (column(beams, "Ef_GPa"), "GPa")}
    inputs = {name: frprules.Quantity(*value) for name, value in values.items()}
    inputs["w_c"] = frprules.Quantity(145, "pcf")  # The tests give no unit weight, and AASHTO's E_c needs one.
    library, found = load_library(), {}
    for code in library.editions:
        rules = library.rulebook(code).rules
        if "V_c" in rules and "f_fu" in rules:
            results = frprules.evaluate(code, ["V_c", "phi_V_c"], inputs)
            strengths = np.array([results[name].m_as("kN") for name in ("V_c", "phi_V_c")])
            if not np.isfinite(strengths).all():
                raise ValueError(
                    f"{code} gives no V_c for row {beams[np.isnan(strengths).any(axis=0).argmax()]['row']}"
                )
            found.setdefault(strengths.round(6).tobytes(), (strengths, []))[1].append(code)
    return [Prediction(tuple(codes), *strengths) for strengths, codes in found.values()]


def summary(beams: Beams, predictions: Sequence[Prediction]) -> list[str]:
    tested, is_glass = column(beams, "V_test_kN"), np.array([beam["fiber"] == "G" for beam in beams])
    lines = ["| Editions | Bars | Beams | Mean | CoV | Least | Below V_c | Below φV_c |", "|---" * 8 + "|"]
    for each in predictions:
        for bars, among in (("all", np.ones_like(is_glass)), ("glass", is_glass)):
            if (ratios := (tested / each.V_c)[among]).size:
                figures = f"{ratios.mean():.2f} | {ratios.std() / ratios.mean():.0%} | {ratios.min():.2f}"
                counts = f"{(ratios < 1).sum()} | {(tested < each.phi_V_c)[among].sum()}"
                lines.append(f"| {', '.join(each.editions)} | {bars} | {ratios.size} | {figures} | {counts} |")
    return lines


def below_design(beams: Beams, predictions: Sequence[Prediction]) -> list[str]:
    lines = [
        "| Editions | Row | Test series | Bars | d, mm | f′c, MPa | ρ_f, % | Test, kN | φV_c, kN |",
        "|---" * 9 + "|",
    ]
    for each in predictions:
        for beam, strength in zip(beams, each.phi_V_c, strict=True):
            if float(beam["V_test_kN"]) < strength:
                series = f"{beam['reference']} {beam['year']}".strip()
                numbers = (f"{float(beam[name]):.4g}" for name in ("d_mm", "fc_MPa", "rho_f_pct", "V_test_kN"))
                cells = (", ".join(each.editions), beam["row"], series, FIBERS.get(beam["fiber"], ""), *numbers)
                lines.append(f"| {' | '.join(cells)} | {strength:.1f} |")
    return lines


def disagreements(beams: Beams, predictions: Sequence[Prediction]) -> np.ndarray:
    """Our V_c against the compilers' own, once their rounded coefficient is allowed for."""
    ours = next(each.V_c for each in predictions if THEIR_EDITION in each.editions)
    return ours * THEIR_SHARE / column(beams, THEIRS) - 1


def plot(beams: Beams, predictions: Sequence[Prediction], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(4.2 * len(predictions), 3.8), layout="constrained")
    depth, tested = column(beams, "d_mm"), column(beams, "V_test_kN")
    is_glass = np.array([beam["fiber"] == "G" for beam in beams])
    for axes, each in zip(
        figure.subplots(1, len(predictions), sharey=True, squeeze=False)[0], predictions, strict=True
    ):
        for label, among, marker in (("glass", is_glass, "o"), ("other fibers", ~is_glass, "^")):
            axes.scatter(depth[among], (tested / each.V_c)[among], s=12, marker=marker, alpha=0.6, label=label)
        axes.axhline(1, color="black", linewidth=0.8, label="$V_c$")
        axes.axhline(
            (each.phi_V_c / each.V_c).max(), color="firebrick", linewidth=0.8, linestyle="--", label=r"$\phi V_c$"
        )
        axes.set(xlabel="Effective depth, mm", yscale="log")
        axes.set_title(
            ",\n".join(", ".join(each.editions[at : at + 2]) for at in range(0, len(each.editions), 2)), size=9
        )
        axes.set_yticks([0.25, 0.5, 1, 2, 4, 8], ["0.25", "0.5", "1", "2", "4", "8"])
        axes.minorticks_off()
    figure.axes[0].set_ylabel("Test over $V_c$")
    figure.axes[0].legend(fontsize=8)
    figure.savefig(drawn := io.BytesIO(), format=path.suffix.lstrip("."), dpi=100)
    write_atomically(path, drawn.getvalue())


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, help="the table of tests, as CSV")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw test over prediction, as .png or .svg")
    options = parser.parse_args(arguments)
    try:
        beams = read_beams(options.path)
        predictions = predict(beams)
        lines = [*summary(beams, predictions), "", *below_design(beams, predictions), ""]
        differences = disagreements(beams, predictions)
        if options.plot:
            plot(beams, predictions, options.plot)
    except (OSError, ValueError, csv.Error, FrprulesError) as error:
        parser.error(f"cannot use {options.path}: {error}")
    outside = np.flatnonzero(~(abs(differences) <= TOLERANCE))
    lines += [f"row {beams[at]['row']}: {differences[at]:+.2%} from the compilers' own prediction" for at in outside]
    print(*lines, sep="\n")
    print(f"{len(beams) - len(outside)} of {len(beams)} are within {TOLERANCE:.1%} of the compilers' own prediction.")
    print(f"The greatest difference is {abs(differences).max():.2%}.")
    return 1 if outside.size else 0


if __name__ == "__main__":
    raise SystemExit(main())
