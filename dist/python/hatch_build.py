"""Builds Breather from the checkout around this folder, and puts its jars in the wheel."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root).resolve().parents[1]
        if os.name == "posix":
            # It builds only what has changed. The option keeps it from archiving classes.
            command = ["sh", str(root / "breather"), "--version"]
        else:
            maven = shutil.which("mvn") or "mvn"
            command = [maven, "-B", "-q", "-Dmaven.test.skip=true", "-pl", "dist", "-am", "clean", "package"]
        subprocess.run(command, cwd=root, env={**os.environ, "JAVA_OPTS": "-Xshare:auto"}, check=True)
        built = root / "dist/target/breather"
        for part in "lib", "conf", "THIRD-PARTY-NOTICES.txt":
            build_data["force_include"][str(built / part)] = f"breather/java/{part}"
