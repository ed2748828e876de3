"""Finds Java, and the command that starts Breather's side of the pipe."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from breather._errors import InputError

HOME = Path(__file__).with_name("java")
_OLDEST = 17
_REMEDY = f"install Java {_OLDEST} or later, or set JAVA_HOME to it"


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        fault = f"JAVA_HOME is '{home}', which has no bin/java" if home else "Java was not found"
        raise InputError(f"{fault}; {_REMEDY}")
    try:
        said = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace").stderr
    except OSError:
        said = ""
    version = re.search(r' version "(?:1\.)?(\d+)', said)
    if version is None:
        raise InputError(f"{java} does not start; {_REMEDY}")
    if int(version[1]) < _OLDEST:
        raise InputError(f"{java} is Java {version[1]}, which is too old; {_REMEDY}")
    return java


def command(scratch: Path) -> list[str]:
    """With the launcher's options. JAVA_OPTS comes after them, and wins."""
    names = "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"
    # Java refuses two collectors.
    has_collector = any(re.search(r"\+Use\w+GC\b", os.environ.get(name, "")) for name in names)
    return [
        _java(),
        *(f"@{HOME / 'conf' / name}.options" for name in ("jvm", "session", "kernels")),
        *([] if has_collector else ["-XX:+UseSerialGC"]),
        f"-Djava.io.tmpdir={scratch}",
        *os.environ.get("JAVA_OPTS", "").split(),
        *("-p", str(HOME / "lib")),
        *("-m", "dev.breather.runner/dev.breather.runner.cli.PipeServer", str(scratch)),
    ]
