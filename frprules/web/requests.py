"""What every address needs: the server's settings, the library, and what was posted."""

from __future__ import annotations

import io
import mimetypes
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any

from flask import Response, abort, current_app, request, send_file
from flask.typing import ResponseReturnValue

from frprules.rulebook import load_library
from frprules.web.catalogue import LastRanking
from frprules.web.draft import FormDraft, read_draft
from frprules.web.workspace import LastCalculation


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...]
    firm: Path | None  # It need not be there until the first confirmation is recorded.
    assets: dict[str, bytes]
    lock: threading.Lock
    last: LastCalculation = field(default_factory=LastCalculation)
    ranking: LastRanking = field(default_factory=LastRanking)

    @property
    def existing_firm(self) -> Path | None:
        return self.firm if self.firm and os.path.lexists(self.firm) else None


def settings() -> Settings:
    found: Settings = current_app.extensions["frprules"]
    return found


def with_library(answer: Callable[..., ResponseReturnValue]) -> Callable[..., ResponseReturnValue]:
    """One request at a time, since a library loads its editions as they are asked for, and answers share a file."""

    @wraps(answer)
    def locked(**arguments: str) -> ResponseReturnValue:
        with settings().lock:
            return answer(load_library(settings().rules), **arguments)

    return locked


def posted(key: str, kind: type) -> Any:
    try:
        body = request.get_json()
    except RecursionError:
        body = None
    value = body.get(key) if isinstance(body, dict) else abort(400, "The request cannot be read.")
    return value if isinstance(value, kind) else kind()


def posted_draft() -> FormDraft:
    return read_draft(posted("draft", dict))


def as_download(data: bytes, name: str) -> Response:
    kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return send_file(io.BytesIO(data), kind, as_attachment=True, download_name=name)
