from frprules.authoring.locks import lock_path
from frprules.rulebook import load_library

RULE = "rules: [{id: low, defines: C_E, clause: '1', text: Low., expr: '0.7', examples: [{expect: 0.7}]}]"


def test_each_of_our_editions_has_a_lock():
    """Lint holds each to the rules."""
    assert [e.id for e in load_library().editions.values() if not lock_path(e).is_file()] == []


def test_a_lock_notices_a_formula_and_not_its_wording(run, edition):
    folder = edition(RULE)
    assert "wrote" in run("lock", "--rules", folder).output
    assert "no change" in run("lock", "--rules", edition(RULE.replace("Low.", "Lower."))).output
    stale = run("lint", "--rules", edition(RULE.replace("0.7", "0.75")))
    assert stale.exit_code == 1
    assert "changed: rule low (My amendments, 1)" in stale.output
    assert "changed: rule low" in run("lock", "--rules", folder).output


def test_a_users_edition_learns_what_an_upgrade_changed(run, edition):
    folder = edition(RULE)
    run("lock", "--rules", folder)
    lock = folder / "codes" / "mine.lock"
    earlier = [line for line in lock.read_text(encoding="utf-8").splitlines() if "rule bond-coefficient" not in line]
    lock.write_text("\r\n".join([*earlier, "check gone | 0 | all | ACI, 1", "damaged"]), encoding="utf-8")
    output = run("lock", "--rules", folder).output
    assert "added: rule bond-coefficient" in output
    assert "removed: check gone (ACI, 1)" in output
