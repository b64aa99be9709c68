"""The page's addresses."""

from __future__ import annotations

import re
import threading
from dataclasses import asdict
from functools import lru_cache
from pathlib import Path

from flask import Blueprint, Flask, Response, abort, render_template, request
from flask.json.provider import DefaultJSONProvider
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from frprules.api import check
from frprules.errors import FrprulesError, InputError, each_error
from frprules.expression.words import choice_words, short_meaning
from frprules.job import job_text
from frprules.report import formula_mathml, report_css, symbol_mathml
from frprules.report.wording import capitalised
from frprules.rulebook import Library
from frprules.units import format_ratio
from frprules.version import VERSION
from frprules.web import edits, opening
from frprules.web.faults import sentence
from frprules.web.guards import MAX_DRAFT_BYTES, MAX_FILE_BYTES, add_headers, refuse_strangers
from frprules.web.library_pages import library_pages
from frprules.web.requests import Settings, as_download, posted, posted_draft, settings, with_library
from frprules.web.results import FULL_BAR, obstacles_of, other_warnings, rows_of, shown_value
from frprules.web.search import aims_of, aims_offered, find_design, job_with_ranges, unit_taken
from frprules.web.words import aim_html, deviation_html, field_name, in_context, typeset
from frprules.web.workspace import workspace

_STATIC = Path(__file__).parent / "static"
# Stated here, because Windows lets any program change what `mimetypes` answers.
_ASSET_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_REPORTS = ("pdf", "docx", "html")

pages = Blueprint("pages", __name__)


def create_app(rules: tuple[Path, ...] = (), firm: Path | None = None) -> Flask:
    app = Flask(__name__, static_folder=None)
    assets = {path.name: path.read_bytes() for path in _STATIC.iterdir() if path.suffix in _ASSET_TYPES}
    app.extensions["frprules"] = Settings(rules, firm, assets | {"steps.css": report_css().encode()}, threading.Lock())
    app.config["MAX_CONTENT_LENGTH"] = MAX_DRAFT_BYTES
    app.json = provider = DefaultJSONProvider(app)
    provider.sort_keys = False  # A job keeps the order of its inputs.
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.filters.update(symbol=lru_cache(maxsize=2048)(symbol_mathml), formula=formula_mathml)
    app.jinja_env.filters.update(ratio=format_ratio, typeset=typeset, capitalised=capitalised, meaning=short_meaning)
    for_words = (aim_html, choice_words, deviation_html, field_name, in_context, shown_value)
    helpers = (*for_words, aims_of, aims_offered, obstacles_of, other_warnings, rows_of, unit_taken)
    app.jinja_env.globals.update({each.__name__: each for each in helpers}, full_bar=FULL_BAR, version=VERSION)
    app.before_request(refuse_strangers)
    app.after_request(add_headers)
    app.register_error_handler(FrprulesError, _bad_input)
    app.register_error_handler(HTTPException, _refused)
    app.register_blueprint(pages)
    app.register_blueprint(library_pages)
    return app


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


@pages.get("/")
def page() -> ResponseReturnValue:
    return render_template("page.html")


@pages.get("/assets/<name>")
def asset(name: str) -> ResponseReturnValue:
    if name not in settings().assets:
        abort(404)
    return Response(settings().assets[name], mimetype=_ASSET_TYPES[Path(name).suffix])


@pages.post("/view")
@with_library
def view(library: Library) -> ResponseReturnValue:
    starts = {"members": library.members, "examples": opening.examples()}
    looking_at = {key: value for key, value in posted("view", dict).items() if isinstance(value, str)}
    if not posted("draft", dict):
        return {"html": render_template("start.html", **starts)}
    return {
        "html": render_template(
            "workspace.html", **starts, **workspace(library, posted_draft(), looking_at, settings().last)
        )
    }


@pages.post("/edit/<action>")
@with_library
def edit(library: Library, action: str) -> ResponseReturnValue:
    value = posted("value", str)
    if action == "example":
        return {"draft": asdict(opening.open_example(library, value))}
    if action == "blank":
        return {"draft": asdict(opening.open_blank(library, value))}
    draft = posted_draft()
    if action == "member":
        blank = opening.open_blank(library, value, draft.code)
        return {"draft": asdict(edits.carry_over(library, draft, blank))}
    change = edits.CHANGES.get(action) or abort(404)
    changed = change(library.rulebook(draft.code, draft.member), draft, value)
    return {"draft": asdict(changed)}


@pages.post("/design")
@with_library
def design(library: Library) -> ResponseReturnValue:
    draft = posted_draft()
    book = library.rulebook(draft.code, draft.member)
    found, filled = find_design(draft, book, settings().rules)
    return {"draft": asdict(filled), "html": render_template("found.html", found=found, book=book)}


@pages.post("/open")
@with_library
def open_file(library: Library) -> ResponseReturnValue:
    request.max_content_length = MAX_FILE_BYTES
    drafts = opening.open_file(library, request.get_data(), request.args.get("name", "file")[-200:])
    return {"drafts": [asdict(draft) for draft in drafts]}


@pages.post("/download/<extension>")
@with_library
def download(library: Library, extension: str) -> ResponseReturnValue:
    draft = posted_draft()
    book = library.rulebook(draft.code, draft.member)
    if extension == "yaml":  # Work in progress is saved too, right or wrong.
        data = job_text(job_with_ranges(draft, book), book).encode()
    elif extension in _REPORTS:
        data = check(draft.job(book), rules=settings().rules).render(extension, firm=settings().existing_firm)
    else:
        raise InputError(f"there is no download `{extension}`")
    stem = "-".join(re.findall(r"[a-z0-9]+", draft.title.lower()))[:80] or re.sub(r"[^\w-]", "", book.member.id)
    return as_download(data, f"{stem}.{extension}")
