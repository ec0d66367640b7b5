"""Compiles source files one by one, since in a batch a file can lean on what its neighbours include.

That is slow, so a run takes one share of them, which changes with the code. `--all` takes them all.
"""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from batches import all_batches

SHARES = 8


def compiles_alone(source: Path, flags: tuple[str, ...]) -> bool:
    command = [os.environ.get("CXX", "c++"), *flags, "-O0", "-w", "-fsyntax-only", str(source)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    flags = {source: batch.flags for batch in all_batches() for source in batch.sources}
    share = sum(source.stat().st_size for source in flags) % SHARES
    sources = sorted(flags) if "--all" in sys.argv else sorted(flags)[share::SHARES]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda source: compiles_alone(source, flags[source]), sources))
    print(f"Includes: {sum(results)} of {len(results)} files compile alone")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
