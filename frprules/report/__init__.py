"""Reports: from checked jobs to a document model, and from that to each format."""

from frprules.report.calculation import DETAILS
from frprules.report.carried import read_record
from frprules.report.document import Document
from frprules.report.formats import EXTENSIONS, render, render_document, save, save_document, save_each
from frprules.report.html import formula_mathml, notebook_html, report_css, step_html, symbol_mathml

__all__ = [
    "DETAILS",
    "EXTENSIONS",
    "Document",
    "formula_mathml",
    "notebook_html",
    "read_record",
    "render",
    "render_document",
    "report_css",
    "save",
    "save_document",
    "save_each",
    "step_html",
    "symbol_mathml",
]
