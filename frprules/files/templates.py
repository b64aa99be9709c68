"""Our own jinja2 templates, compiled once. No user's template comes here."""

from __future__ import annotations

import marshal
from importlib.util import MAGIC_NUMBER
from typing import Any

import jinja2

from frprules.files.prepared import prepared

BYTECODE = ".bytecode"  # It suits one version of Python, so a wheel leaves it out.


class PreparedEnvironment(jinja2.Environment):
    def compile(
        self,
        source: Any,
        name: str | None = None,
        filename: str | None = None,
        raw: bool = False,
        defer_init: bool = False,
    ) -> Any:
        compile_template: Any = super().compile
        if name is None or raw or defer_init or self.sandboxed or not isinstance(source, str):
            return compile_template(source, name, filename, raw, defer_init)
        made_from = repr((jinja2.__version__, self._settings(name), source)).encode()
        python = prepared(f"reports/{name}", made_from, lambda: compile_template(source, name, raw=True).encode())
        place = filename or "<template>"
        code = prepared(
            f"reports/{name}{BYTECODE}",
            MAGIC_NUMBER + repr(place).encode() + python,
            lambda: marshal.dumps(compile(python, place, "exec")),
        )
        return marshal.loads(code)

    def _settings(self, name: str) -> list[Any]:
        """All that jinja2's output depends on, besides the source."""
        functions = {"": self.finalize, **self.filters, **{f"is {key}": test for key, test in self.tests.items()}}
        return [
            self.autoescape(name) if callable(self.autoescape) else self.autoescape,
            [self.trim_blocks, self.lstrip_blocks, self.keep_trailing_newline, self.optimized, sorted(self.extensions)],
            [(key, str(getattr(function, "jinja_pass_arg", bool(function)))) for key, function in functions.items()],
        ]
