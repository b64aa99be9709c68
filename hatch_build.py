"""Prepares the rules and the templates for a wheel, so that the first start is as quick as the rest."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PreparingHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        done = subprocess.run(
            [sys.executable, "-m", "frprules.preparing"], cwd=self.root, stdout=subprocess.PIPE, text=True, check=False
        )
        if done.returncode:
            self.app.display_warning("The rules were not prepared. Each will be when it is first used.")
        elif version != "editable":
            for name in done.stdout.splitlines():
                build_data["force_include"][str(Path(self.root, ".prepared", name))] = f"frprules/data/.prepared/{name}"
