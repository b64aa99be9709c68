import re
from pathlib import Path

from frprules.expression.parse import MANY_ARGUMENTS, ONE_ARGUMENT, OVER_A_LIST
from frprules.rulebook.keys import RECORDS


def test_the_reference_has_every_key_and_function():
    prose = re.sub(r"```.*?```", "", Path("docs/rules.md").read_text(encoding="utf-8"), flags=re.DOTALL)
    written = {word for quoted in re.findall(r"`([^`]+)`", prose) for word in re.findall(r"\w+", quoted)}
    keys = {name for kind, record in RECORDS.items() if kind != "moved paths" for name in record}
    assert {*keys, *ONE_ARGUMENT, *MANY_ARGUMENTS, *OVER_A_LIST} - written == set()
