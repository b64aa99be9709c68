import textwrap

import pytest

import frprules
from frprules.authoring.accidents import accidents
from frprules.job import read_job
from frprules.rulebook import load_library


@pytest.fixture
def folder(tmp_path):
    """Writes a rule folder: `rules` and `manifest` make the edition `mine`, and each keyword a member."""

    def write(rules=None, manifest="extends: aci-440.11-22", name="folder", quantities=None, **members):
        files = {f"rules/members/{member}.yaml": text for member, text in members.items()}
        if rules is not None:
            files["codes/mine.yaml"] = f"id: mine\ntitle: County\nrules: [mine.yaml]\n{manifest}"
            files["rules/mine.yaml"] = rules
        if quantities:
            files["rules/quantities/mine.yaml"] = quantities
        for path, text in files.items():
            (tmp_path / name / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name / path).write_text(textwrap.dedent(text), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def check():
    """An example job, under a rule folder and with other inputs."""

    def run(example, rules, code="mine", member=None, **inputs):
        job = read_job(f"examples/{example}.yaml").as_mapping()
        job |= {"code": code, "member": member or job["member"], "inputs": job["inputs"] | inputs}
        return frprules.check(job, rules=rules)

    return run


@pytest.fixture
def findings():
    """What lint says of a folder's layering, for one member. All of lint takes a second."""

    def found(rules, member="one-way-slab", code="mine"):
        library = load_library(rules)
        return "\n".join(map(str, accidents(library, [library.rulebook(code, member)], with_ours=False)))

    return found
