"""Runs clang-tidy on every source file, or on the batches that hold those named.

Parsing Qt takes most of the time, so files are checked in the batches that they are compiled in, and a clean result is
remembered by the content that it depends on.
"""

import hashlib
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

from batches import ROOT, SOURCES, Batch, all_batches, with_project_includes

TIDY = "clang-tidy-19"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sparwatch-tidy"


@cache
def tool_fingerprint() -> bytes:
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    return version + b"".join(path.read_bytes() for path in (ROOT / ".clang-tidy", ROOT / "tests/.clang-tidy"))


def check(batch: Batch) -> bool:
    digest = hashlib.sha256(tool_fingerprint() + " ".join(batch.flags).replace(str(ROOT), "").encode())
    for path in sorted(with_project_includes(list(batch.sources), set())):
        digest.update(str(path.relative_to(ROOT)).encode() + path.read_bytes())
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return True
    settings = ROOT / ("tests" if ROOT / "tests" in batch.sources[0].parents else "") / ".clang-tidy"
    # Under the top of the tree, whose settings those of the tests inherit.
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".cpp", dir=ROOT / "build") as joined:
        joined.write(batch.text())
        joined.flush()
        command = [TIDY, "--quiet", f"--config-file={settings}", joined.name, "--", *batch.flags]
        result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode == 0:
        stamp.touch()
    else:
        place = re.escape(joined.name) + r":(\d+)"
        print(re.sub(place, lambda match: batch.place_of(int(match[1])), result.stdout or result.stderr), flush=True)
    return result.returncode == 0


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    wanted = {Path(name).resolve() for name in sys.argv[1:]} or SOURCES
    batches = [batch for batch in all_batches() if wanted.intersection(batch.sources)]
    for missed in wanted.difference(*(batch.sources for batch in batches)):
        sys.exit(f"{missed} is not part of the build")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(check, sorted(batches, key=lambda batch: -len(batch.text()))))
    print(f"clang-tidy: {sum(results)} of {len(results)} batches are clean")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
