"""The source files, in the batches that the build compiles them in."""

import json
import re
import shlex
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("app", "core", "ui", "tests")
# What is for Windows alone is not in this build. Its own compiler holds it to the same warnings.
SOURCES = {path for folder in FOLDERS for path in (ROOT / folder).rglob("*.cpp") if not path.stem.endswith("_windows")}


@dataclass(frozen=True)
class Batch:
    sources: tuple[Path, ...]
    flags: tuple[str, ...]

    def text(self) -> str:
        """Joined and not included, because some checks look only at the main file."""
        return "".join(path.read_text(encoding="utf-8") for path in self.sources)

    def place_of(self, line: int) -> str:
        for path in self.sources:
            lines = path.read_text(encoding="utf-8").count("\n")
            if line <= lines:
                break
            line -= lines
        return f"{path}:{line}"


def includes_of(path: Path) -> list[Path]:
    return [ROOT / name for name in re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.MULTILINE)]


def with_project_includes(paths: list[Path], found: set[Path]) -> set[Path]:
    for path in paths:
        if path.is_file() and path not in found:
            found.add(path)
            with_project_includes(includes_of(path), found)
    return found


def batch_of(entry: dict[str, str]) -> Batch:
    compiled = Path(entry["file"])
    members = includes_of(compiled) if compiled.parent.name == "Unity" else [compiled]
    # Shadowing is left to GCC, since Clang would find it between the files of a batch.
    flags = shlex.split(re.sub(r" -Wshadow| -Wno-subobject-linkage| -o \S+ -c .*", "", entry["command"]))[1:]
    return Batch(tuple(path.resolve() for path in members if path.resolve() in SOURCES), tuple(flags))


def all_batches() -> list[Batch]:
    return list(map(batch_of, json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8"))))
