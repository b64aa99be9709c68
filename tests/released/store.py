"""Stores what a release gives, for the tests beside this file to hold later versions to.

Run it with that release on the path, and never to make a test pass: a corrected result belongs in corrections/.

    git worktree add ../release 9a4b40a
    PYTHONPATH=../release python tests/released/store.py
"""

import gzip
import json
import random
import re
from pathlib import Path

import yaml

import frprules
from frprules.errors import FrprulesError
from frprules.rulebook import Rule, load_library

HERE = Path(__file__).parent
JOBS_EACH = 4
STARTS = {
    "beam": ["beam", "beam-tee"],
    "bridge-deck": ["bridge-deck"],
    "column": ["column"],
    "footing": ["footing"],
    "one-way-slab": ["slab", "slab-continuous"],
    "section": ["section"],
    "wall": ["wall"],
}
SIZES = ("b", "h", "d", "l_ftg", "S", "l_w", "l_c", "l_u", "f_c")
LOADS = ("w_SD", "w_L", "q_SD", "q_L", "P_u", "M_u", "V_u", "P_D", "P_L", "e_u")
AMOUNT = re.compile(r"([\d.]+)(?:'-0\"| (\S+))")


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def bare(job):
    return {key: job[key] for key in ("code", "member", "units", "inputs") if key in job}


def varied(inputs, code, member, rng):
    """An example's inputs, with other sizes, loads, bars and conditions, and the bars that the edition is for."""
    inputs = dict(inputs)
    for name, text in inputs.items():
        if name in (*SIZES, *LOADS) and (found := AMOUNT.fullmatch(text)):
            factor = rng.uniform(0.9, 1.4) if name in SIZES else rng.uniform(0.3, 2.2)
            inputs[name] = f"{float(found[1]) * factor:.3g} {found[2] or 'ft'}"
    inputs["exposure"] = "exterior" if member == "footing" else rng.choice(["interior", "exterior"])
    if member == "bridge-deck" and (code != "gridform-2011" or rng.random() < 0.5):
        del inputs["s"]
        inputs |= {"product": "astm-d7957", "bar": "No. 6 @ 5 in", "cross.bar": "No. 5 @ 8 in"}
    if "No." in inputs.get("bar", ""):
        inputs["bar"] = re.sub(r"No\. (\d+)", lambda m: f"No. {int(m[1]) + rng.randint(-1, 1)}", inputs["bar"])
    if code.startswith("aci-318"):
        del inputs["product"]
        inputs["f_y"] = rng.choice(["40 ksi", "60 ksi", "60 ksi", "80 ksi"])
    if inputs.get("support") == "simple" and rng.random() < 0.4:
        inputs |= {"support": "cantilever", "l": f"{rng.randint(6, 10)} ft"}
    if member in ("beam", "one-way-slab") and rng.random() < 0.4:
        inputs |= {"l_e": f"{rng.randint(20, 70)} in", "bar_position": rng.choice(["top", "other"])}
    if member == "column" and rng.random() < 0.5:
        inputs["V_u"] = f"{rng.randint(5, 90)} kip"
    return inputs


def jobs(library):
    root = library.root
    for path in sorted([*root.glob("examples/**/*.yaml"), *root.glob("tests/jobs/*.yaml")]):
        if {"code", "inputs"} <= set(job := read(path)):
            yield path.relative_to(root).with_suffix("").as_posix(), bare(job)
    for code in library.editions:
        for member, starts in STARTS.items():
            for number in range(JOBS_EACH):
                name = f"{code}/{member}/{number + 1}"
                start = read(root / "examples" / f"{starts[number % len(starts)]}.yaml")["inputs"]
                inputs = varied(start, code, member, random.Random(name))
                yield name, {"code": code, "member": member, "inputs": inputs}


def short(number):
    return None if number is None else float(f"{number:.9g}")


def outcome_of(calculation):
    """The verdict, each check's status, ratio and citation, and each value in SI or as its word."""
    record = calculation.to_dict()
    return {
        "verdict": record["verdict"],
        "checks": {
            c["id"]: [c["status"], short(c["ratio"]), f"{c['document']}, {c['clause']}" if "clause" in c else None]
            for c in record["checks"]
        },
        "values": {
            name: entry["value"] if entry["si"] is None else short(entry["si"])
            for name, entry in record["values"].items()
            if entry["value"] is not None
        },
    }


def results(library):
    for name, job in jobs(library):
        try:
            yield name, {"job": job, **outcome_of(frprules.check(job))}
        except FrprulesError as error:
            print(f"refused, so not stored: {name}: {error.cause}")


def names(library):
    """What a user's folder can name: in each edition, and as a path in `uses`."""
    editions = {}
    for code in library.editions:
        keys = {(kind, key) for layer in library.layers(code) for kind, key in layer.by_key}
        books = [library.rulebook(code, member) for member in library.members]
        in_force = {(type(p), p.key) for book in books for p in book.provisions()}
        bindings = {p.key for book in books for p in book.provisions() if getattr(p, "binding", False)}
        editions[code] = {
            "rules": sorted(key for kind, key in keys & in_force if kind is Rule and key not in bindings),
            "checks": sorted(key for kind, key in keys & in_force if kind is not Rule),
            "replaced rules": sorted(key for kind, key in keys - in_force if kind is Rule),
            "replaced checks": sorted(key for kind, key in keys - in_force if kind is not Rule),
            "warnings": sorted({c.id for layer in library.layers(code) for c in layer.cautions}),
            "quantities": {book.member.id: sorted(book.quantities) for book in books},
        }
    paths = {}
    rules = library.root / "rules"
    for path in sorted(rules.rglob("*")):
        files = sorted(path.glob("*.yaml")) if path.is_dir() else [path]
        if files and path.relative_to(rules).parts[0] not in ("members", "quantities"):
            paths[path.relative_to(rules).as_posix()] = sorted(key for file in files for key in keys_in(read(file)))
    return {"editions": editions, "paths": paths}


def keys_in(file):
    for entry in (*file.get("rules", ()), *file.get("checks", ()), *file.get("cite", ())):
        name, _, case = (entry.get("rule") or entry.get("check") or entry["id"]).partition("/")
        yield "/".join(filter(None, (entry.get("id", name), entry.get("case", case))))


def write(name, data):
    (HERE / name).write_bytes(gzip.compress(json.dumps(data, separators=(",", ":")).encode(), mtime=0))


if __name__ == "__main__":
    released = load_library()
    write("results.json.gz", dict(results(released)))
    write("names.json.gz", names(released))
