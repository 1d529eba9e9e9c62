#!/usr/bin/env python3
"""Checks that a built program still offers what interface.txt lists for it. That file explains its entries."""

from __future__ import annotations

import argparse
import csv
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

WRONG_CALL = 2
SKIPPED = 77


def expanded(text: str) -> list[str]:
    """One text for each combination of the words in braces."""
    if found := re.search(r"\{(.*?)\}", text):
        before, after = text[: found.start()], text[found.end() :]
        return [whole for word in found[1].split(",") for whole in expanded(before + word.strip() + after)]
    return [text]


def entries(section: str) -> Iterator[tuple[str, str, list[str]]]:
    """The kind, subject and items of each entry in a section."""
    text = Path(__file__).with_name("interface.txt").read_text(encoding="utf-8")
    body = text.split(f"\n[{section}]\n")[1].split("\n[")[0]
    for line in re.sub(r"\n +", " ", body).splitlines():
        if line and not line.startswith("#"):
            kind, rest = line.split(" ", 1)
            subjects, _, items = rest.partition(": ")
            for subject in expanded(subjects):
                yield kind, subject, items.split()


@dataclass(frozen=True)
class Checker:
    """Has a method for each kind of entry, which yields the faults."""

    program: Path
    folder: Path

    def call(self, command: str) -> subprocess.CompletedProcess[str]:
        words = [str(self.program), *command.split()[1:]]
        return subprocess.run(words, cwd=self.folder, capture_output=True, encoding="utf-8", check=False)

    def file(self, name: str, lines: list[str]) -> Iterator[str]:
        (self.folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        yield from ()

    def run(self, subject: str, _: list[str]) -> Iterator[str]:
        command, _separator, output = subject.partition(" > ")
        done = self.call(command)
        if output:
            (self.folder / output).write_text(done.stdout, encoding="utf-8")
        if done.returncode != 0:
            yield f"`{command}` exits with {done.returncode}: {done.stderr.strip()}"

    def exits(self, command: str, codes: list[str]) -> Iterator[str]:
        if str(code := self.call(command).returncode) not in codes:
            yield f"`{command}` exits with {code}, not {codes[0]}"

    def flags(self, command: str, flags: list[str]) -> Iterator[str]:
        """A known flag leaves the refusal of a later, unknown one as it is, whatever its wording. Nothing runs."""

        def refusal(words: str) -> tuple[int, str]:
            done = self.call(f"{command} {words} --never-a-flag")
            return done.returncode, done.stderr

        plain = refusal("")
        if plain[0] != WRONG_CALL or refusal("--nor-this") == plain:
            yield "an unknown flag is not refused by name"
            return
        yield from (f"lacks {flag}" for flag in flags if refusal(flag.replace("=", " ", 1)) != plain)

    def parameters(self, command: str, settings: list[str]) -> Iterator[str]:
        """One run sets every key to its first value, and each further value has a run of its own."""
        values = {key: words.split("|") for key, words in (setting.split("=") for setting in settings)}
        runs = [" ".join(f"--set {key}={words[0]}" for key, words in values.items())]
        runs += [f"--set {key}={word}" for key, words in values.items() for word in words[1:]]
        for options in runs:
            yield from self.run(f"{command} {options}", [])
        yield from self.exits(f"{command} --set {next(iter(values))}-never-a-key=1", [str(WRONG_CALL)])

    def columns(self, name: str, columns: list[str]) -> Iterator[str]:
        header = next(csv.reader((self.folder / name).read_text(encoding="utf-8").splitlines()), [])
        yield from (f"lacks the column {column}" for column in columns if column not in header)

    def keys(self, subject: str, keys: list[str]) -> Iterator[str]:
        name, *lists = subject.split()
        objects = [json.loads((self.folder / name).read_text(encoding="utf-8"))]
        for key in lists:
            objects = [child for parent in objects for child in parent.get(key, [])]
        yield from (f"lacks the key {key}" for key in keys if not objects or any(key not in one for one in objects))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", choices=["undertone-cli", "undertone"])
    parser.add_argument("--path", default="", help="of the program; empty if it is not built")
    arguments = parser.parse_args()
    if not arguments.path:
        print(f"Skipped: {arguments.program} is not built.")
        return SKIPPED

    listed = list(entries(arguments.program))
    faults: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        checker = Checker(Path(arguments.path).resolve(), Path(folder))
        for kind, subject, items in listed:
            try:
                found = list(getattr(checker, kind)(subject, items))
            except (OSError, ValueError) as error:
                found = [str(error)]
            faults += [f"{kind} {subject}: {fault}" for fault in found]
    print(*faults, f"{len(listed)} entries, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
