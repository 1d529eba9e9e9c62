#!/usr/bin/env python3
"""Checks that includes run one way: app, widgets, then the engine's layers toward core."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENGINE = ("core", "dsp", "formats", "denoise", "jobs", "events", "quality", "project")
LAYERS = (*(f"engine/{name}/" for name in ENGINE), "widgets/", "app/options/", "app/cli/", "app/workstation/")
QT = "<(Q|qwt)"
# What a layer may not include, although it lies below.
FORBIDDEN = {
    "engine/": QT,
    "app/options/": f'{QT}|"widgets/',
    "app/cli/": f'{QT}|"widgets/',
    "app/workstation/": '"app/cli/',
    "widgets/": '<fstream>|"engine/formats/(writer|atomic_file|text_file)',
}


def layer_of(path: str) -> int | None:
    return next((index for index, layer in enumerate(LAYERS) if path.startswith(layer)), None)


def faults(source: Path) -> Iterator[str]:
    name = source.relative_to(ROOT).as_posix()
    own = layer_of(name)
    if own is None:
        yield f"{name}: lies in no layer"
        return
    for number, line in enumerate(source.read_text().splitlines(), 1):
        if found := re.match(r"#include (\S+)", line):
            forbidden = any(name.startswith(folder) and re.match(rule, found[1]) for folder, rule in FORBIDDEN.items())
            if forbidden or (layer_of(found[1][1:]) or 0) > own or re.match(r'"(\.\.|tests)/', found[1]):
                yield f"{name}:{number}: {LAYERS[own]} may not include {found[1]}"


def main() -> int:
    folders = (ROOT / name for name in ("engine", "widgets", "app"))
    sources = [path for folder in folders for path in sorted(folder.rglob("*")) if path.suffix in (".h", ".cpp")]
    found = [fault for source in sources for fault in faults(source)]
    print("\n".join(found) or f"includes run one way in {len(sources)} files")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
