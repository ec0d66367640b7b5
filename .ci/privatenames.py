"""Fails where a name that is private to one file could change the meaning of another file in its batch.

The compiler refuses most such clashes. It does not refuse an overload, or a name that hides one from a header.
"""

import re
import sys
from pathlib import Path

from batches import ROOT, all_batches, with_project_includes


def names_declared_in(text: str) -> set[str]:
    """At the left margin, where clang-format puts whatever stands directly in a namespace."""
    names = set()
    for line in re.findall(r"^(?!using|namespace|template|BENCHMARK)[A-Za-z\[].*", text, re.MULTILINE):
        plain = re.sub(r"<.*>(?=[ &*])", "", line)
        if found := re.match(r"(?:struct|class|enum class) (\w+)", line) or re.match(r"[^=({]*?[ &*](\w+) ?[=({]", plain):
            names.add(found[1])
    return names


def private_names_of(path: Path) -> set[str]:
    blocks = re.findall(r"^namespace \{$(.*?)^\} // namespace$", path.read_text(encoding="utf-8"), re.S | re.M)
    return names_declared_in("".join(blocks)) - {"operator"}


def names_meant_by(path: Path) -> set[str]:
    text = path.read_text(encoding="utf-8")
    headers = with_project_includes([path], set()) - {path}
    public = names_declared_in("".join(header.read_text(encoding="utf-8") for header in headers))
    return private_names_of(path) | public.intersection(re.findall(r"(?<![.>:\w])\w+", text))


def main() -> int:
    clashes = []
    for batch in all_batches():
        meant = {path: names_meant_by(path) for path in batch.sources}
        for path in batch.sources:
            private = private_names_of(path)
            clashes += [
                f"{path.relative_to(ROOT)}: rename “{name}”, which means something else in {other.name}"
                for other in batch.sources
                for name in sorted(private & meant[other])
                if other != path
            ]
    print("\n".join(clashes) or "No private name clashes")
    return 1 if clashes else 0


if __name__ == "__main__":
    sys.exit(main())
