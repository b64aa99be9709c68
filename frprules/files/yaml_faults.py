"""The YAML parser's complaints, said in plain words with a mend."""

from __future__ import annotations

import re

import yaml

from frprules.errors import InputError
from frprules.files.limits import MAX_YAML_DEPTH
from frprules.files.yaml_source import YamlText, as_typed

# A name and a colon with a value hard against it, other than a web address or a Windows path.
NO_SPACE = re.compile(r" *(?:- +)?([^\W\d][\w'’.-]{0,60}):(?![\s/\\])(.+)")

QUOTE_IT = "If it is part of the text, put the whole value in single quotes: '...'."
NO_BACKSLASH = "Use single quotes, or forward slashes."
TOO_DEEP = f"the file is nested too deeply: the limit is {MAX_YAML_DEPTH} levels"
_LINE_UP = "Start the names of one level in the same column, and write each as name: value."
_CLOSE = "Close it, and put any value that holds a comma, a colon or a bracket in quotes."

# What the parser says; what we say; the mend; and whether the fault lies where the construct began.
_FAULTS = (
    ("exceeded", TOO_DEEP, _CLOSE, False),
    ("mapping values are not allowed", "a colon stands inside a value, or the line is indented too far",
     f"Line the name up with the one above. {QUOTE_IT}", False),
    ("could not find expected ':'", "this line has no colon after its name", "Write name: value.", True),
    ("escape", "a backslash stands inside double quotes", NO_BACKSLASH, False),
    ("quoted scalar", "a quotation mark opens here and is never closed", "Close it, or remove it.", True),
    ("flow sequence", "the list that opens here with [ is not closed properly", _CLOSE, True),
    ("flow mapping", "the group that opens here with { is not closed properly", _CLOSE, True),
    ("flow node", "a value is missing, or a bracket is not closed", _CLOSE, False),
    ("cannot start any token", "a value begins with a character that YAML reserves, such as @ or %",
     QUOTE_IT, False),
    ("alias", "a value begins with *, which YAML reserves", QUOTE_IT, False),
    ("anchor", "a value begins with &, which YAML reserves", QUOTE_IT, False),
    ("tag", "a value begins with !, which YAML reserves", QUOTE_IT, False),
    ("block scalar", "text follows | or > on the same line", f"Start it on the next line. {QUOTE_IT}", True),
    ("sequence entries are not allowed", "a value begins with a dash and a space",
     f"Start a list on the next line; write a negative number with no space. {QUOTE_IT}", False),
)  # fmt: skip
_AFTER_QUOTES = re.compile(r"""[:-] +(?:"[^"]*"|'[^']*'|\[[^\]]*\]) *[^\s#:]""")


def missing_space(source: YamlText, index: int, found: re.Match[str]) -> InputError:
    mended = as_typed(f"{found[1]}: {found[2][:60].strip()}", plain=False)
    return InputError(f"a space is missing after '{found[1]}:'", source.at(index), f"Write {mended}")


def explain(error: yaml.YAMLError, source: YamlText) -> InputError:
    problem_mark = getattr(error, "problem_mark", None)
    found_at = problem_mark.line if problem_mark else 0
    context_mark = getattr(error, "context_mark", None)
    began_at = context_mark.line if context_mark else found_at
    said = f"{getattr(error, 'context', '')} {getattr(error, 'problem', '')}"

    cause, mend, index = "this line does not line up with those above it", _LINE_UP, found_at
    for words, known_cause, known_mend, at_beginning in _FAULTS:
        if words in said:
            cause, mend, index = known_cause, known_mend, began_at if at_beginning else found_at
            break
    else:
        if _AFTER_QUOTES.search(source.line(index)[:500]):
            cause, mend = "text follows a closing quotation mark or bracket", QUOTE_IT
    if found := NO_SPACE.match(source.line(index)):
        return missing_space(source, index, found)
    return InputError(cause, source.at(index), mend)
