#!/usr/bin/env python3
"""Brings the files in translations/ in step with the code, for Qt Linguist. With --check, only reports what is missing.

The engine has no Qt, so its labels are found here: the literals given to .label, .title, .help and .choices, units
that are words, and the methods' notes. The window looks them up in the context "Engine".
"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
LITERAL = r'(?:"(?:[^"\\]|\\.)*"\s*)+'
FIELD = re.compile(rf"\.(?:label|title|help) =\s*({LITERAL})[,;)}}]")
UNIT = re.compile(r'\.unit = ("[a-z]{3,}")')
NOTE = re.compile(r'"[A-Za-z][^"{}\n]*\."')
WRITES_NOTES = ("engine/denoise/", "engine/jobs/run_recipe", "engine/quality/planting")
CHOICES = re.compile(r"\.choices =\s*\{([^}]*)\}")


def engine_literals() -> Iterator[str]:
    for source in sorted((ROOT / "engine").rglob("*.[ch]*")):
        text = source.read_text()
        yield from FIELD.findall(text)
        yield from UNIT.findall(text)
        if source.relative_to(ROOT).as_posix().startswith(WRITES_NOTES):
            yield from filter(NOTE.fullmatch, map(str.strip, re.findall(LITERAL, text)))
        for choices in CHOICES.findall(text):
            yield from re.findall(LITERAL, choices)
    for recipe in sorted((ROOT / "resources/recipes").glob("*.toml")):
        yield from re.findall(r'^name = (".*")', recipe.read_text(), re.MULTILINE)


def update(files: list[Path], scratch: Path) -> None:
    marked = scratch / "engine.cpp"
    marked.write_text("".join(f'QT_TRANSLATE_NOOP("Engine", {text});\n' for text in engine_literals() if text != '""'))
    sources = (marked, ROOT / "widgets", ROOT / "app/workstation")
    options = ("-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext", "-I", ROOT)
    subprocess.run([LUPDATE, *options, *sources, "-ts", *files], check=True)


def faults(file: Path) -> Iterator[str]:
    for message in ElementTree.parse(file).iter("message"):
        source = message.findtext("source", "")
        for translation in message.iter("translation"):
            texts = [form.text or "" for form in translation.findall("numerusform") or [translation]]
            if translation.get("type") == "unfinished" or not all(texts):
                yield f"{file.name} lacks: {source}"
            elif any(set(re.findall(r"%L?[\dn]", text)) != set(re.findall(r"%L?[\dn]", source)) for text in texts):
                yield f"{file.name} has other placeholders for: {source}"


def main() -> int:
    files = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        if "--check" in sys.argv:
            files = [Path(shutil.copy(file, scratch)) for file in files]
        update(files, Path(scratch))
        found = [fault for file in files for fault in faults(file)]
    print("\n".join(found) or f"{len(files)} translations are complete")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
