#!/usr/bin/env python3
"""Brings the files in translations/ in step with the code, for Qt Linguist. With --check, only reports what is missing.

The engine has no Qt, so its text is found here. The context "Engine" has the literals given to .label, .title, .help
and .choices, and units that are words. "Message" has all other prose: errors, warnings, notes and header fields, with
%1 for fmt's {}. The window recognises those that hold values by the list in templates.txt.
"""

from __future__ import annotations

import itertools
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
CHOICES = re.compile(r"\.choices =\s*\{([^}]*)\}")
TOKEN = re.compile(rf"""//.*|#include.*|R"\w*\((?s:.*?)\)\w*"|'(?:[^'\\]|\\.)'|({LITERAL})""")
# SQL, the content of files, and the few bare words of a key or a column's name.
NOT_PROSE = re.compile(
    r"(SELECT|INSERT|REPLACE|DELETE|UPDATE|PRAGMA|BEGIN|VACUUM|CREATE|SQLite)\b|.*(\\n|\{\{)"
    r"|(?!(a|the|this|it|its|not|true) )[a-z]+( \w+){1,2}$"
)
WORD = re.compile("[a-z]{3}")
FIELD_NAME = re.compile("[A-Z][a-z]+")
TEMPLATES = ROOT / "translations/templates.txt"


def engine_sources() -> list[Path]:
    return sorted((ROOT / "engine").rglob("*.[ch]*"))


def joined(literals: str) -> str:
    return "".join(re.findall(r'"((?:[^"\\]|\\.)*)"', literals))


def engine_labels() -> Iterator[str]:
    for source in engine_sources():
        text = source.read_text()
        yield from map(joined, FIELD.findall(text) + UNIT.findall(text))
        for choices in CHOICES.findall(text):
            yield from map(joined, re.findall(LITERAL, choices))
    for recipe in sorted((ROOT / "resources/recipes").glob("*.toml")):
        yield from re.findall(r'^name = "(.*)"', recipe.read_text(), re.MULTILINE)


def as_template(text: str) -> str:
    """A sentence that ends in a space is continued by a value."""
    numbers = itertools.count(1)
    return re.sub(r"\{[^}]*\}", lambda _: f"%{next(numbers)}", re.sub(r"(?<=[^.] )$", "{}", text)).strip()


def engine_messages() -> Iterator[str]:
    for source in engine_sources():
        # The test cases are described on the command line alone.
        if "cases" in (source.stem, source.parent.name):
            continue
        names_fields = source.is_relative_to(ROOT / "engine/formats") and source.stem != "station_xml"
        for text in map(joined, TOKEN.findall(source.read_text())):
            template = as_template(text)
            is_prose = " " in template and len(text.strip()) > 5 and WORD.search(template) and not NOT_PROSE.match(text)
            if is_prose or (names_fields and FIELD_NAME.fullmatch(text)):
                yield template


def update(files: list[Path], templates: Path, scratch: Path) -> None:
    labels = [label for label in engine_labels() if label]
    messages = [message for message in engine_messages() if message not in labels]
    marked = scratch / "engine.cpp"
    contexts = (("Engine", labels), ("Message", messages))
    marked.write_text(
        "".join(f'QT_TRANSLATE_NOOP("{name}", "{text}");\n' for name, texts in contexts for text in texts)
    )
    templates.write_text("".join(text.replace('\\"', '"') + "\n" for text in sorted(set(messages)) if "%1" in text))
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
        templates = TEMPLATES
        if "--check" in sys.argv:
            files = [Path(shutil.copy(file, scratch)) for file in files]
            templates = Path(scratch) / TEMPLATES.name
        update(files, templates, Path(scratch))
        found = [fault for file in files for fault in faults(file)]
        if templates.read_text() != TEMPLATES.read_text():
            found.append(f"{TEMPLATES.name} is out of date")
    print("\n".join(found) or f"{len(files)} translations are complete")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
