from pathlib import Path

import pytest

from frprules import batch
from frprules.files import load_yaml

CASES = Path(__file__).parent / "cases"


@pytest.fixture(scope="session")
def template():
    """One of the cases' templates, with these inputs changed; None takes one out."""

    def job(name, schedule=None, **changes):
        raw = dict(load_yaml(CASES / f"{name}.yaml"))
        raw["inputs"] = {key: value for key, value in {**raw["inputs"], **changes}.items() if value is not None}
        return raw | ({"schedule": schedule} if schedule else {})

    return job


@pytest.fixture(scope="session")
def slab(template):
    return lambda **changes: template("slab", **changes)


@pytest.fixture
def check(template, tmp_path):
    """The batch of a CSV text, or of a workbook."""

    def done(content, job="slab", **keywords):
        path = tmp_path / ("schedule.csv" if isinstance(content, str) else "schedule.xlsx")
        path.write_text(content, encoding="utf-8") if isinstance(content, str) else content.save(path)
        return batch(template(job) if isinstance(job, str) else job, path, **keywords)

    return done
