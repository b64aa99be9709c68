"""What is prepared is always what the source says today."""

from pathlib import Path

import jinja2
import pytest

from frprules.files import load_yaml, prepared, where_of
from frprules.files.packing import Packed, load_our_yaml
from frprules.files.templates import PreparedEnvironment


@pytest.fixture(autouse=True)
def store(tmp_path, monkeypatch):
    monkeypatch.setattr(prepared, "STORE", tmp_path / "store")
    return tmp_path / "store"


def with_lines(node):
    node = node.unpacked() if isinstance(node, Packed) else node
    if isinstance(node, dict):
        return where_of(node), [(with_lines(key), with_lines(value)) for key, value in node.items()]
    return where_of(node), list(map(with_lines, node)) if isinstance(node, list) else node


def test_a_prepared_file_has_the_same_text_on_the_same_lines():
    path = Path("rules/members/beam.yaml")
    assert with_lines(load_our_yaml(path, "beam")) == with_lines(load_yaml(path, "beam"))


def test_an_edit_of_the_same_length_is_seen(tmp_path):
    path = tmp_path / "rule.yaml"
    for value in ("0.75", "0.65", "0.75"):
        path.write_text(f"phi: {value}")
        assert load_our_yaml(path, "rule") == {"phi": value}


def test_a_file_is_prepared_once_and_again_if_its_entry_is_damaged(tmp_path, store):
    path, seen = tmp_path / "rule.yaml", []
    path.write_text("phi: 0.75")
    for _ in range(2):
        load_our_yaml(path, "rule", seen.append)
    assert len(seen) == 1
    (store / "rule").write_bytes((store / "rule").read_bytes().replace(b"0.75", b"0.95"))
    assert load_our_yaml(path, "rule") == {"phi": "0.75"}


def test_a_store_that_cannot_be_written_is_done_without(tmp_path, store):
    store.write_text("a file in its place")
    (tmp_path / "rule.yaml").write_text("phi: 0.75")
    assert load_our_yaml(tmp_path / "rule.yaml", "rule") == {"phi": "0.75"}


def test_a_template_follows_its_source_and_its_settings():
    def filled(source, escape):
        environment = PreparedEnvironment(loader=jinja2.DictLoader({"page": source}), autoescape=escape)
        return environment.get_template("page").render(x="<")

    assert [filled("{{ x }}", False), filled("{{ x }}", True), filled("{{ x }}!", True)] == ["<", "&lt;", "&lt;!"]
