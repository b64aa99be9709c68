"""python -m frprules.preparing: prepare all our rules and templates, and list what a wheel should carry."""

from __future__ import annotations

from frprules.files.prepared import DATA_ROOT, STORE
from frprules.files.templates import BYTECODE
from frprules.report import figures, templates
from frprules.report.firm import TEMPLATES
from frprules.rulebook import load_library
from frprules.rulebook.format_1 import first_ids
from frprules.rulebook.presentation import load_presentation


def prepare() -> list[str]:
    library = load_library()
    for code in library.editions:
        library.layers(code)
    for member in library.members:
        library.rulebook(next(iter(library.editions)), member)
    first_ids("members")
    load_presentation([DATA_ROOT])
    for name in (*TEMPLATES, "word.xml"):
        templates.environment(name.rpartition(".")[2].replace("css", "html")).get_template(name)
    for path in (DATA_ROOT / figures.FOLDER).glob(f"*{figures.SUFFIX}"):
        figures._environment((DATA_ROOT,)).get_template(path.name)
    return sorted(path.name for path in STORE.iterdir() if path.suffix != BYTECODE and not path.name.startswith("."))


if __name__ == "__main__":
    print("\n".join(prepare()))
