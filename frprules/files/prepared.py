"""Our own data files in a form that is quick to read. A wheel carries them; a checkout makes each on first use.

An entry holds the digest of all that it was made from, so one that is out of date is never used.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it beside the package.
DATA_ROOT = PACKAGE / "data" if (PACKAGE / "data" / "codes").is_dir() else PACKAGE.parent
STORE = DATA_ROOT / ".prepared"


@cache
def code_digest(*modules: str) -> bytes:
    """Of the modules that do the preparing, by their paths in the package."""
    return hashlib.sha256(b"".join((PACKAGE / module).read_bytes() for module in modules)).digest()


def prepared(name: str, made_from: bytes, make: Callable[[], bytes]) -> bytes:
    path, digest = os.path.join(STORE, name.replace("/", "+")), hashlib.sha256(made_from).digest()
    with contextlib.suppress(OSError), open(path, "rb") as file:
        head, data = file.read(len(digest) + 4), file.read()
        if head == _head(digest, data):
            return data
    data = make()
    with contextlib.suppress(OSError):  # Where nothing can be written, each start is only slower.
        _store(path, _head(digest, data) + data)
    return data


def _head(digest: bytes, data: bytes) -> bytes:
    """The checksum tells a half-written entry, so writing needs no lock."""
    return digest + zlib.crc32(data).to_bytes(4, "big")


def _store(path: str, entry: bytes) -> None:
    if not STORE.is_dir():
        STORE.mkdir(exist_ok=True)
        (STORE / ".gitignore").write_text("*\n", encoding="utf-8")
    with open(path, "wb") as file:
        file.write(entry)
