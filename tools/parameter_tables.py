#!/usr/bin/env python3
"""Rewrites the manual's parameter tables from the engine's own. With --check, fails if one is out of date."""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TABLE = re.compile(r"(<!-- parameters: (\S+) -->\n).*?(<!-- end -->)", re.DOTALL)


def cli(*words: str) -> str:
    return subprocess.run([ROOT / "build/bin/undertone-cli", *words], capture_output=True, text=True, check=True).stdout


def main() -> int:
    check = "--check" in sys.argv
    undocumented = set(re.findall(r"^(\S+)  ", cli("methods") + cli("methods", "--stages"), re.MULTILINE))
    faults = []
    for page in sorted((ROOT / "docs").rglob("*.md")):
        text = page.read_text()
        undocumented -= {match[2] for match in TABLE.finditer(text)}
        current = TABLE.sub(lambda match: f"{match[1]}\n{cli('methods', match[2], '--markdown')}\n{match[3]}", text)
        if current != text and check:
            faults.append(f"{page.relative_to(ROOT)} is out of date: run tools/parameter_tables.py")
        elif current != text:
            page.write_text(current)
    faults += [f"no page has the parameters of {name}" for name in sorted(undocumented)]
    print("\n".join(faults) or "the manual's parameter tables are up to date")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
