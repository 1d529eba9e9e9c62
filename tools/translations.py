#!/usr/bin/env python3
"""Brings the files in translations/ in step with the code, for Qt Linguist. With --check, only reports what is missing.

The engine has no Qt, so its text is found here, for the context "Engine": the literals given to .label, .title, .help
and .choices, units that are words, and the literals of Message, Message::Pattern and Phrase, with %1, %2… for their
places. It is a fault if the engine makes an error from finished text, or if a template names a flag.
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
FIELD = re.compile(rf"\.(?:label|title|help|blank|page|heading|remark) =\s*({LITERAL})[,;)}}]")
UNIT = re.compile(r'\.unit = ("[a-z]{3,}")')
CHOICES = re.compile(r"\.(?:choices|choiceLabels) =\s*\{([^}]*)\}")
COMMENT = re.compile(r"^\s*//.*", re.MULTILINE)
TEMPLATE = re.compile(rf"\b(?:Message|Pattern<\d>|Phrase)(?: \w+)?[({{]\s*({LITERAL})")
FINISHED_ERROR = re.compile(
    r"\b(?:\w*Error|Outage|ChoiceNeeded)[({]\s*(?:ChoiceNeeded::Kind::\w+,\s*)?(?:\"|fmt::format|std::string\()"
)
COMMAND_LINE = re.compile(r"(?<![\w-])--[a-z]|undertone-cli")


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


def code_of(source: Path) -> str:
    return COMMENT.sub("", source.read_text())


def numbered(template: str) -> str:
    numbers = itertools.count(1)
    return re.sub(r"\{[^}]*\}", lambda _: f"%{next(numbers)}", template)


def templates_in(source: Path) -> list[str]:
    return [numbered(joined(literals)) for literals in TEMPLATE.findall(code_of(source))]


def engine_faults() -> Iterator[str]:
    for source in engine_sources():
        name = source.relative_to(ROOT)
        for error in FINISHED_ERROR.findall(code_of(source)):
            yield f"{name} makes an error without a Message: {' '.join(error.split())}…"
        for template in filter(COMMAND_LINE.search, templates_in(source)):
            yield f"{name} needs a Message::Option or a Remedy for: {template}"


def update(files: list[Path], scratch: Path) -> None:
    texts = itertools.chain(engine_labels(), *map(templates_in, engine_sources()))
    marked = scratch / "engine.cpp"
    marked.write_text("".join(f'QT_TRANSLATE_NOOP("Engine", "{text}");\n' for text in texts if text))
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
        found = [*engine_faults(), *(fault for file in files for fault in faults(file))]
    print("\n".join(found) or f"{len(files)} translations are complete")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
