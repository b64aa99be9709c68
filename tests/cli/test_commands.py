import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

from frprules.cli import COMMANDS
from frprules.rulebook import load_library

GFRP = Path("tests/jobs/slab-gfrp.yaml")
LIBRARY = load_library()


def in_process_of_its_own(*arguments, **environment):
    command = [sys.executable, "-m", "frprules", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, env={**os.environ, **environment}, check=False)


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        ("", "", 1, "Governing: deflection-live, ratio 1.60"),
        ("0.409", "0.69", 3, "crack-spacing: Missing: s"),
        ("h: 14 in", "h: 14", 2, "job.yaml:8"),
        ("aci-440.11-22", "aci-440.11", 2, "Did you mean aci-440.11-22"),
        ("member:", "membre:", 2, "Did you mean member"),
    ],
)
def test_exit_status_and_message(run, tmp_path, old, new, status, words):
    (tmp_path / "job.yaml").write_text(GFRP.read_text().replace(old, new))
    result = run("check", tmp_path / "job.yaml")
    assert result.exit_code == status
    assert words in result.output


def test_the_json_record(run):
    record = json.loads(run("check", GFRP, "--json").stdout)
    assert (record["format"], record["verdict"]) == (1, "fail")
    moment = record["values"]["M_u"]
    assert [moment["value"], moment["unit"], moment["si"]] == [
        pytest.approx(22.09, rel=1e-3),
        "kip*ft",
        pytest.approx(29943.5, rel=1e-5),
    ]
    assert record["values"]["d"]["origin"] == "given-in-place-of-rule"
    assert record["values"]["E_f"]["origin"] == "given"  # No product is named, so no rule could have given it.
    assert record["values"]["duration"]["origin"] == "assumed"
    (step,) = (step for step in record["steps"] if step["quantity"] == "total.I_e")
    assert [step[key] for key in ("document", "clause", "evidence")] == [
        "ACI CODE-440.11-22",
        "Table 24.2.3.5",
        "formula-only",
    ]
    assert all(step["clause"] and step["text"] for step in record["steps"])
    assert [step["quantity"] for step in record["steps"]].count("I_cr") == 1


def test_eval(run):
    result = run("eval", "--code", "aci-440.11-22", "E_c", "f'c=4 ksi", "--json")
    assert (result.exit_code, json.loads(result.stdout)["values"]["E_c"]["value"]) == (0, pytest.approx(3605, rel=1e-4))
    result = run("eval", "--code", "aci-440.11-22", "phi_M_n", "b=12in", "--json")
    assert result.exit_code == 3
    assert set(json.loads(result.stdout)["values"]["phi_M_n"]["missing"]) == {"d", "f_c", "A_f", "f_fu_star", "E_f"}


@pytest.mark.parametrize("member", LIBRARY.members)
def test_each_starter_job_passes(run, tmp_path, member):
    assert run("new", member, "-o", tmp_path / "job.yaml").exit_code == 0
    assert run("check", tmp_path / "job.yaml").exit_code == 0


def test_a_starter_for_another_edition_names_what_it_lacks(run):
    assert re.search(r"Still needed.*\n\s*# f_y:", run("new", "one-way-slab", "--code", "aci-318-19").output)


def test_main_bars_are_not_refused_where_only_an_extra_result_reads_the_stirrups(run, tmp_path):
    (tmp_path / "job.yaml").write_text("code: gridform-2011\nmember: beam\ninputs:\n  bar: 6 No. 8\n")
    result = run("check", tmp_path / "job.yaml")
    assert result.exit_code == 3
    assert "used by no step: n_bars, bar" in " ".join(result.output.split())


def test_new_overwrites_nothing(run, tmp_path):
    (tmp_path / "job.yaml").write_text("mine")
    assert run("new", "one-way-slab", "-o", tmp_path / "job.yaml").exit_code == 2
    assert (tmp_path / "job.yaml").read_text() == "mine"


def test_browsing(run):
    assert all(code in run("codes").output for code in LIBRARY.editions)
    assert "22.5.5.1.3" in run("show", "aci-440.11-22").output
    assert "M_a > 0.8*M_cr" in run("show", "aci-440.11-22", "I_e").output
    assert "aci-440.11-22: has every check" in run("show", "one-way-slab").output
    assert run("show", "aci-440.11-22", "I_ee").exit_code == 2


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_examples_whose_options_exist(run, command):
    text = run(command, "--help").output
    examples = re.findall(rf"^\s+frprules ({command}\b.*)$", text, re.MULTILINE)
    assert examples
    options = text.partition("Options:")[2]
    assert all(word in options for example in examples for word in shlex.split(example) if word.startswith("--"))


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_a_console_that_is_not_utf8(encoding):
    arguments = ["eval", "--code", "aci-440.11-22", "I_g", "b=12in", "h=14in"]
    finished = in_process_of_its_own(*arguments, PYTHONIOENCODING=encoding)
    assert (finished.returncode, finished.stderr) == (0, b"")
    assert re.search(rb"2744 in(\^4|\xe2\x81\xb4)", finished.stdout)


def test_a_title_sends_no_control_codes_to_the_terminal(capsys):
    from frprules.cli.console import say

    say("a\x1b]0;b\x07")
    assert capsys.readouterr().out == "a?]0;b?\n"


def test_a_failed_run_leaves_earlier_output_whole(run, tmp_path):
    report = tmp_path / "report.html"
    report.write_text("earlier")
    (tmp_path / "job.yaml").write_text(GFRP.read_text().replace("h: 14 in", "h: 14"))
    assert run("check", tmp_path / "job.yaml", "-o", report).exit_code == 2
    assert report.read_text() == "earlier"
    result = run("check", GFRP, "-o", tmp_path / "absent" / "report.html")
    assert (result.exit_code, "folder" in result.output) == (2, True)


@pytest.mark.parametrize(
    ("kind", "pattern"),
    [
        ("job", "examples/**/*.yaml"),
        ("edition", "codes/*.yaml"),
        ("member", "rules/members/*.yaml"),
        ("rules", "rules/**/*.yaml"),
        ("family", "rules/families/**/*.yaml"),
        ("presentation", "rules/presentation/*.yaml"),
    ],
)
def test_our_own_files_fit_their_schema(run, kind, pattern):
    validator = jsonschema.Draft7Validator(json.loads(run("schema", kind).stdout))
    for path in Path().glob(pattern):
        content = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        is_another_kind = path.parts[1] in ("members", "families", "presentation", "schedules", "moved.yaml")
        if (kind == "rules" and is_another_kind) or (kind == "job" and "code" not in content):
            continue
        assert [error.message for error in validator.iter_errors(content)] == [], path
    assert not validator.is_valid({"unknown": 1})


def test_new_copies_the_examples_and_overwrites_none(run, tmp_path):
    def contents(folder):
        return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    folder = tmp_path / "copy"
    assert run("new", "--examples", "-o", folder).exit_code == 0
    assert contents(folder) == contents(Path("examples"))
    (folder / "slab.yaml").write_text("edited")
    assert run("new", "--examples", "-o", folder).exit_code == 2
    assert (folder / "slab.yaml").read_text() == "edited"
    assert "one-way-slab" in run("new").output


@pytest.mark.parametrize(
    "line",
    [
        "check IN -o IN",
        "check -o IN examples/slab.yaml IN",
        "check examples/slab.yaml --firm IN -o IN",
        "design IN -o IN",
        "solve IN --greatest l -o IN",
        "audit IN -o IN",
        "compare IN examples/slab.yaml -o IN",
        "batch IN examples/schedule.csv --package IN",
    ],
)
def test_no_output_overwrites_an_input(run, tmp_path, line):
    job, text = tmp_path / "job.json", Path("examples/slab.yaml").read_bytes()
    job.write_bytes(text)
    result = run(*(job if word == "IN" else word for word in line.split()))
    assert (result.exit_code, job.read_bytes()) == (2, text)
    assert "overwrite" in result.output


@pytest.mark.parametrize("second", ["report.txt", "missing/report.md"])
def test_a_bad_output_name_is_refused_before_any_is_written(run, tmp_path, second):
    assert run("check", "examples/slab.yaml", "-o", tmp_path / "a.md", "-o", tmp_path / second).exit_code == 2
    batch = ["batch", "examples/slab.yaml", "examples/schedule.csv", "-o", tmp_path / "a.csv"]
    assert run(*batch, "--package", tmp_path / second).exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_too_large_a_package_is_refused_before_any_member_is_checked(run, tmp_path):
    assert "1 to 500 members" in run("check", *["unread.yaml"] * 501, "-o", tmp_path / "all.md").output
    (tmp_path / "long.csv").write_text("h\n" + "8 in\n" * 501)
    result = run("batch", "examples/slab.yaml", tmp_path / "long.csv", "--package", tmp_path / "all.md")
    assert (result.exit_code, result.stdout) == (2, "")


def test_the_wrong_file_gets_a_short_answer(run, tmp_path):
    job = tmp_path / "job.yaml"
    job.write_text("code: aci-318-19\ninputs:\n" + "".join(f"  unknown{n}: 1\n" for n in range(5000)))
    assert run("check", job).output.count("error:") == 50
    job.write_text(f"code: {'x' * 100_000}\ninputs: {{h: 8 in}}\n")
    assert len(run("check", job).output) < 1000


def test_a_value_split_by_the_shell_is_told_to_take_quotes(run):
    assert '"f_c=4 ksi" in quotes' in run("eval", "--code", "aci-318-19", "E_c", "f_c=4", "ksi").output
    assert "in quotes" in run("eval", "--code", "aci-318-19", "E_c", "f_c", "=", "4ksi").output
    assert run("eval", "--code", "aci-318-19", "f_c=4ksi", "E_c").exit_code == 0


def test_show_alone_lists_what_can_be_shown(run):
    assert run("show").output == run("codes").output


def test_a_rule_of_six_keys_runs_and_lint_asks_only_for_an_example(run, edition):
    folder = edition('rules: [{id: lower, defines: C_E, clause: "4.1", text: Lower., expr: "0.7", unit: ""}]')
    result = run("lint", "--rules", folder)
    assert (result.exit_code, result.output.splitlines()[-1]) == (1, "1 finding.")
    assert "no example: `lower`" in result.output
    assert "C_E = 0.7" in run("eval", "--rules", folder, "--code", "mine", "C_E").output


def test_a_closed_pipe_changes_neither_the_files_nor_the_exit_status(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    arguments = ["batch", "examples/slab.yaml", "examples/schedule.csv", "--package", tmp_path / "all.json"]
    with open(writer, "wb") as pipe:
        done = subprocess.run([sys.executable, "-m", "frprules", *arguments], stdout=pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (0, b"")
    assert (tmp_path / "all.json").exists()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_sent_to_a_full_disk_gets_a_plain_message():
    with open("/dev/full", "wb") as full:
        done = subprocess.run([sys.executable, "-m", "frprules", "codes"], stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 2
    assert done.stderr.startswith(b"error: the output cannot be written")
    assert len(done.stderr.splitlines()) == 1


def test_too_many_jobs_to_compare_are_refused_unread(run):
    assert "not 9" in run("compare", *["unread.yaml"] * 9).output
