"""Rule folders on disk."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it beside the package.
DATA_ROOT = _PACKAGE / "data" if (_PACKAGE / "data" / "codes").is_dir() else _PACKAGE.parent
