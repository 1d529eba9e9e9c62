#!/usr/bin/env python3
"""Runs clang-tidy on the sources below the given paths, or on all of them.

Library headers take most of clang-tidy's time. So it is version 22, from PyPI, which parses them but no longer checks
them, and the sources of a folder are read as one unit. Where their file-local names clash, the unit is split.
"""

from __future__ import annotations

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
KEPT_FLAGS = ("-D", "-I", "-std=", "-fPIC", "-march=", "-fopenmp-simd")
OWN_CODE = f"^{re.escape(str(ROOT))}/(app|benchmarks|engine|tests|widgets)/"


@dataclass(frozen=True)
class Unit:
    flags: tuple[str, ...]
    sources: tuple[Path, ...]


def portable_flags(command: str) -> tuple[str, ...]:
    """The flags that decide what is parsed. The build's warnings are GCC's business."""
    words = shlex.split(command)
    return tuple(
        word
        for before, word in zip(words, words[1:], strict=False)
        if word.startswith(KEPT_FLAGS) or "-isystem" in (before, word)
    )


def sources_in(file: Path) -> list[Path]:
    """The build compiles most folders through one file that includes their sources."""
    if file.parent.name != "Unity":
        return [file]
    return [Path(name) for name in re.findall(r'^#include "(.*)"', file.read_text(), re.MULTILINE)]


def plan(build: Path, paths: list[Path]) -> list[Unit]:
    groups: dict[tuple[Path, tuple[str, ...]], list[Path]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for source in sources_in(Path(entry["file"])):
            if re.match(OWN_CODE, str(source)) and any(source.is_relative_to(path) for path in paths):
                groups[source.parent, portable_flags(entry["command"])].append(source)
    units = [Unit(flags, tuple(sorted(sources))) for (_, flags), sources in groups.items()]
    return sorted(units, key=lambda unit: -len(unit.sources))


def blamed(output: str, unit: Unit) -> set[Path]:
    """The sources that a compiler reported errors in."""
    names = re.findall(r"^(\S.*?):\d+:\d+: error: .*\[clang-diagnostic-error\]$", output, re.MULTILINE)
    return {Path(name) for name in names} & set(unit.sources)


def check(program: Path, unit: Unit) -> str:
    """Returns the findings, which are empty for clean code."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{source}"\n' for source in unit.sources)
        joined.flush()
        options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={OWN_CODE}"]
        command = [str(program), *options, joined.name, "--", "-w", "-ferror-limit=0", *unit.flags]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    if "[clang-diagnostic-error]" in done.stdout and len(unit.sources) > 1:
        apart = blamed(done.stdout, unit)
        if not 0 < len(apart) < len(unit.sources):
            apart = set(unit.sources[::2])
        halves = (sorted(apart), sorted(set(unit.sources) - apart))
        return "".join(check(program, Unit(unit.flags, tuple(half))) for half in halves)
    return (done.stdout or done.stderr) if done.returncode != 0 else ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT])
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    units = plan(arguments.build, [path.resolve() for path in arguments.paths])
    tools = subprocess.check_output([ROOT / "tools/python-tools", ROOT / ".ci/requirements.txt"], text=True)
    failed = not units
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for findings in pool.map(partial(check, Path(tools.strip()) / "clang-tidy"), units):
            print(findings, end="", flush=True)
            failed |= bool(findings)
    print(f"clang-tidy read {sum(len(unit.sources) for unit in units)} sources")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
