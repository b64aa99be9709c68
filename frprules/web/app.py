"""The page's addresses."""

from __future__ import annotations

import io
import mimetypes
import re
import threading
from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import lru_cache, wraps
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, current_app, render_template, request, send_file
from flask.json.provider import DefaultJSONProvider
from flask.typing import ResponseReturnValue
from markupsafe import Markup, escape
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from frprules.errors import FrprulesError, InputError, each_error
from frprules.job import CheckedJob, job_text
from frprules.report import formula_mathml, render, report_css, symbol_mathml
from frprules.rulebook import Library, load_library
from frprules.rulebook.schema import EVIDENCE
from frprules.units import format_ratio
from frprules.version import VERSION
from frprules.web import edits, opening
from frprules.web.catalogue import find_entries
from frprules.web.draft import FormDraft, read_draft
from frprules.web.faults import sentence
from frprules.web.guards import MAX_DRAFT_BYTES, MAX_FILE_BYTES, add_headers, refuse_strangers
from frprules.web.results import FULL_BAR, in_context, rows_of
from frprules.web.search import find_design, job_with_ranges
from frprules.web.workspace import workspace

_STATIC = Path(__file__).parent / "static"
# Stated here, because Windows lets any program change what `mimetypes` answers.
_ASSET_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_REPORTS = ("pdf", "docx", "html")

pages = Blueprint("pages", __name__)


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...]
    firm: Path | None
    assets: dict[str, bytes]
    lock: threading.Lock


def create_app(rules: tuple[Path, ...] = (), firm: Path | None = None) -> Flask:
    app = Flask(__name__, static_folder=None)
    assets = {path.name: path.read_bytes() for path in _STATIC.iterdir() if path.suffix in _ASSET_TYPES}
    app.extensions["frprules"] = Settings(rules, firm, assets | {"steps.css": report_css().encode()}, threading.Lock())
    app.config["MAX_CONTENT_LENGTH"] = MAX_DRAFT_BYTES
    app.json = provider = DefaultJSONProvider(app)
    provider.sort_keys = False  # A job keeps the order of its inputs.
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.filters.update(
        symbol=lru_cache(maxsize=2048)(symbol_mathml), formula=formula_mathml, ratio=format_ratio, ticks=_ticks
    )
    app.jinja_env.globals.update(in_context=in_context, rows_of=rows_of, full_bar=FULL_BAR, version=VERSION)
    app.before_request(refuse_strangers)
    app.after_request(add_headers)
    app.register_error_handler(FrprulesError, _bad_input)
    app.register_error_handler(HTTPException, _refused)
    app.register_blueprint(pages)
    return app


def _ticks(message: str) -> Markup:
    """Messages quote names and values in backticks."""
    return Markup(re.sub("`([^`]*)`", r"<code>\1</code>", str(escape(message))))


def _answer(message: str, status: int) -> ResponseReturnValue:
    if request.method == "POST":
        return {"error": message}, status
    return Response(message, status, mimetype="text/plain")


def _bad_input(error: FrprulesError) -> ResponseReturnValue:
    return _answer(" ".join(sentence(one) for one in each_error(error)).replace("`", ""), 400)


def _refused(error: HTTPException) -> ResponseReturnValue:
    if isinstance(error, RequestEntityTooLarge):
        return _answer(f"This is too large: the limit is {(request.max_content_length or 0) / 1e6:g} MB.", 413)
    return _answer(error.description or error.name, error.code or 500)


def _settings() -> Settings:
    settings: Settings = current_app.extensions["frprules"]
    return settings


def _with_library(answer: Callable[..., ResponseReturnValue]) -> Callable[..., ResponseReturnValue]:
    """One request at a time, since a library loads its editions as they are asked for."""

    @wraps(answer)
    def locked(**arguments: str) -> ResponseReturnValue:
        with _settings().lock:
            return answer(load_library(_settings().rules), **arguments)

    return locked


def _posted(key: str, kind: type) -> Any:
    try:
        body = request.get_json()
    except RecursionError:
        body = None
    value = body.get(key) if isinstance(body, dict) else abort(400, "The request cannot be read.")
    return value if isinstance(value, kind) else kind()


def _draft() -> FormDraft:
    return read_draft(_posted("draft", dict))


@pages.get("/")
def page() -> ResponseReturnValue:
    return render_template("page.html")


@pages.get("/assets/<name>")
def asset(name: str) -> ResponseReturnValue:
    if name not in _settings().assets:
        abort(404)
    return Response(_settings().assets[name], mimetype=_ASSET_TYPES[Path(name).suffix])


@pages.post("/view")
@_with_library
def view(library: Library) -> ResponseReturnValue:
    starts = {"members": library.members, "examples": opening.examples()}
    looking_at = {key: value for key, value in _posted("view", dict).items() if isinstance(value, str)}
    if not _posted("draft", dict):
        return {"html": render_template("start.html", **starts)}
    return {"html": render_template("workspace.html", **starts, **workspace(library, _draft(), looking_at))}


@pages.post("/edit/<action>")
@_with_library
def edit(library: Library, action: str) -> ResponseReturnValue:
    value = _posted("value", str)
    if action == "example":
        return {"draft": asdict(opening.open_example(library, value))}
    if action == "blank":
        return {"draft": asdict(opening.open_blank(library, value))}
    draft = _draft()
    if action == "member":
        blank = opening.open_blank(library, value, draft.code)
        return {"draft": asdict(edits.carry_over(library, draft, blank))}
    change = edits.CHANGES.get(action) or abort(404)
    changed = change(library.rulebook(draft.code, draft.member), draft, value)
    return {"draft": asdict(changed)}


@pages.post("/design")
@_with_library
def design(library: Library) -> ResponseReturnValue:
    draft = _draft()
    book = library.rulebook(draft.code, draft.member)
    found, filled = find_design(draft, book, _settings().rules)
    return {"draft": asdict(filled), "html": render_template("found.html", found=found, book=book)}


@pages.post("/open")
@_with_library
def open_file(library: Library) -> ResponseReturnValue:
    request.max_content_length = MAX_FILE_BYTES
    drafts = opening.open_file(library, request.get_data(), request.args.get("name", "file")[-200:])
    return {"drafts": [asdict(draft) for draft in drafts]}


@pages.post("/download/<extension>")
@_with_library
def download(library: Library, extension: str) -> ResponseReturnValue:
    draft = _draft()
    book = library.rulebook(draft.code, draft.member)
    if extension == "yaml":  # Work in progress is saved too, right or wrong.
        data = job_text(job_with_ranges(draft, book), book).encode()
    elif extension in _REPORTS:
        data = render([CheckedJob(draft.job(book), library)], extension, firm=_settings().firm)
    else:
        raise InputError(f"there is no download `{extension}`")
    stem = "-".join(re.findall(r"[a-z0-9]+", draft.title.lower()))[:80] or re.sub(r"[^\w-]", "", book.member.id)
    name = f"{stem}.{extension}"
    kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return send_file(io.BytesIO(data), kind, as_attachment=True, download_name=name)


@pages.get("/rules")
@_with_library
def rules(library: Library) -> ResponseReturnValue:
    asked = {key: request.args.get(key, "") for key in ("code", "member", "query", "evidence")}
    edition = library.edition(asked["code"] or next(iter(library.editions)))
    entries = find_entries(library, **asked | {"code": edition.id})
    return render_template("rules.html", library=library, edition=edition, entries=entries, levels=EVIDENCE, **asked)
