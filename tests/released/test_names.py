"""A user's folder can still cite, remove and use all that the release named."""

import gzip
import json
from pathlib import Path

import pytest

from frprules.rulebook import load_library

NAMES = json.loads(gzip.decompress((Path(__file__).parent / "names.json.gz").read_bytes()))
EDITIONS = NAMES["editions"]
CLAUSE = "County 1"


def folder_with(path, manifests, rules=None):
    """The library with one edition for each manifest. JSON is YAML too."""
    for part in ("codes", "rules"):
        (path / part).mkdir()
    for code, manifest in manifests.items():
        text = json.dumps({"id": code, "title": code, "rules": ["mine.yaml"], **manifest})
        (path / "codes" / f"{code}.yaml").write_text(text, encoding="utf-8")
    (path / "rules" / "mine.yaml").write_text(json.dumps(rules or {"rules": []}), encoding="utf-8")
    return load_library(path)


def citations(names, replaced=False, **more):
    return [
        {word: key, "clause": CLAUSE, **more}
        for word in ("rule", "check")
        for key in (*names[f"{word}s"], *(names[f"replaced {word}s"] if replaced else ()))
    ]


def keys_of(layers):
    return {key for layer in layers for _, key in layer.by_key}


@pytest.mark.parametrize("code", EDITIONS)
def test_each_provision_can_be_renumbered(code, tmp_path):
    cite = citations(EDITIONS[code])
    library = folder_with(tmp_path, {"mine": {"extends": code}}, {"cite": cite})
    assert keys_of(library.layers("mine")[-1:]) == {entry.get("rule") or entry["check"] for entry in cite}
    assert CLAUSE in {provision.clause for provision in library.rulebook("mine", "section").provisions()}


@pytest.mark.parametrize("code", EDITIONS)
def test_each_provision_can_be_borrowed(code, tmp_path):
    cite = citations(EDITIONS[code], replaced=True, **{"from": code})
    library = folder_with(tmp_path, {"mine": {}}, {"cite": cite})
    assert keys_of(library.layers("mine")) == {entry.get("rule") or entry["check"] for entry in cite}


@pytest.mark.parametrize("code", EDITIONS)
def test_each_provision_and_warning_can_be_removed(code, tmp_path):
    names = sorted({name for part, listed in EDITIONS[code].items() if part != "quantities" for name in listed})
    library = folder_with(tmp_path, {"mine": {"extends": code, "remove": names}})
    assert library.layers("mine")


@pytest.mark.parametrize("code", EDITIONS)
def test_each_quantity_keeps_its_name(code):
    for member, names in EDITIONS[code]["quantities"].items():
        assert not set(names) - set(load_library().rulebook(code, member).quantities), member


def test_each_path_brings_what_it_brought(tmp_path):
    """Files that renumber what they inherit need that parent beneath them, as they did."""
    manifests = {}
    for number, path in enumerate(NAMES["paths"]):
        document = path.split("/")[0]
        manifests[f"user-{number}"] = {"uses": [path], **({"extends": document} if document in EDITIONS else {})}
    library = folder_with(tmp_path, manifests)
    for code, (path, keys) in zip(manifests, NAMES["paths"].items(), strict=True):
        used = library.layers(code)[len(library.lineage(code)) - 1]
        assert not set(keys) - keys_of([used]), path
