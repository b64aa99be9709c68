"""Whatever a schedule holds, it is read or refused with our own error."""

import contextlib
import csv
import io
import random
import re
import zipfile
from pathlib import Path

from frprules import FrprulesError
from frprules.job import read_job
from frprules.rulebook import load_library
from frprules.schedule import read_schedule
from frprules.schedule.number_formats import number_cell
from frprules.study.rows import Template

CELLS = [
    "", "", "", "Mark", "l [ft]", "h", "Top bars", "Size", "Spacing", "bar", "(in)", "ft", "S1", "14", "-8", "none",
    "#5@6", "#5 T&B", "16x26", '"', "NOTES:", "1. See the plan", "type", "dead", "M [k-ft]", "combination", "spans",
    "12, 14", "span2.l", "load.P", "force9.M", "ends", "x", "()", "[", "REINF.", "D", "+", "typ", "loads", "3/0",
    "-",
]  # fmt: skip
TRIES = 120


def read(path, job):
    with contextlib.suppress(FrprulesError):
        template = Template(job, load_library())
        template.require_sound([])
        for member in read_schedule(path, job, load_library()).members:
            if not (row := template.read(member)).errors:
                assert template.job_of(row).inputs


def test_a_table_of_random_cells(template, tmp_path):
    draw, job = random.Random(0), read_job(template("beam", {"columns": {"x": "-M [kip-ft]"}}))
    for _ in range(TRIES):
        width, text = draw.randint(1, 3), io.StringIO()
        csv.writer(text).writerows([draw.choices(CELLS, k=width) for _ in range(draw.randint(1, 4))])
        (tmp_path / "s.csv").write_text(draw.choice(["", "Mark,"]) + text.getvalue(), encoding="utf-8")
        read(tmp_path / "s.csv", job)


def test_a_workbook_with_random_damage(template, tmp_path):
    draw, job = random.Random(0), read_job(template("slab-continuous"))
    with zipfile.ZipFile(Path(__file__).parent / "cases" / "group-heading.xlsx") as whole:
        parts = {name: whole.read(name).decode() for name in whole.namelist() if "theme" not in name}
    for _ in range(TRIES // 4):
        name = draw.choice(["xl/worksheets/sheet1.xml", *parts])
        start, end = draw.choice([found.span() for found in re.finditer(r'(?<==")[^"]*|(?<=>)[^<]+', parts[name])])
        odd = draw.choice(["", "0", "-1", "s", "n", "1e999", "nan", "A0", "B9:A1", "ZZZ9999999", "../x"])
        with zipfile.ZipFile(tmp_path / "s.xlsx", "w") as damaged:
            for part, text in {**parts, name: parts[name][:start] + odd + parts[name][end:]}.items():
                damaged.writestr(part, text)
        read(tmp_path / "s.xlsx", job)


def test_a_random_number_format():
    draw = random.Random(0)
    for _ in range(TRIES):
        code = "".join(draw.choices("0#?.,;\"\\[]<%/ dE+_*'k", k=draw.randint(1, 8)))
        assert number_cell(draw.choice([0.0, -2.5, 1e300]), code).text
