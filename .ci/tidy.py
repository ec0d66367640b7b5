"""Runs clang-tidy on every source file, or on those named.

Parsing Qt takes most of the time, so a clean result is remembered by the content that it depends on.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sparwatch-tidy"


@cache
def tool_fingerprint() -> bytes:
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    return version + b"".join(path.read_bytes() for path in (ROOT / ".clang-tidy", ROOT / "tests/.clang-tidy"))


def with_project_includes(path: Path, found: set[Path]) -> set[Path]:
    if path.is_file() and path not in found:
        found.add(path)
        for name in re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.MULTILINE):
            with_project_includes(ROOT / name, found)
    return found


def compiler_flags(command: str) -> list[str]:
    """Without the precompiled header, which only the compiler that made it can read."""
    command = re.sub(r" -Winvalid-pch| -include (\"[^\"]+\"|\S+)| -o \S+ -c .*", "", command)
    return shlex.split(command)[1:]


def check(source: Path, command: str) -> bool:
    flags = compiler_flags(command)
    digest = hashlib.sha256(tool_fingerprint() + " ".join(flags).replace(str(ROOT), "").encode())
    for path in sorted(with_project_includes(source, set())):
        digest.update(str(path.relative_to(ROOT)).encode() + path.read_bytes())
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return True
    result = subprocess.run([TIDY, "--quiet", str(source), "--", *flags], capture_output=True, text=True, check=False)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    database = json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8"))
    commands: dict[Path, str] = {Path(entry["file"]).resolve(): entry["command"] for entry in database}
    sources = [Path(name).resolve() for name in sys.argv[1:]] or sorted(
        path for folder in ("app", "core", "ui", "tests") for path in (ROOT / folder).rglob("*.cpp")
    )
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda source: check(source, commands[source]), sources))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
