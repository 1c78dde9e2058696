#!/usr/bin/env python3
"""Bring translations/*.ts up to date with the sources, for Qt Linguist.

usage: tools/translations.py [--check]

With --check it changes nothing, and fails on a string that is missing, unfinished or no longer used, or whose
placeholders differ from the source's.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
PLACEHOLDER = re.compile(r"%L?(\d|n)")


def update(file: Path) -> None:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    includes = [f"-I{folder}" for folder in [ROOT / "ui", *(ROOT / "core").rglob("*")] if folder.is_dir()]
    # English is the source language, and needs only its singular forms.
    scope = ["-pluralonly"] if file.stem.endswith("_en") else []
    sources = [str(ROOT / folder) for folder in ("app", "core", "ui")]
    options = ["-silent", "-no-obsolete", "-locations", "none", "-extensions", "cpp,h"]
    command = [lupdate, *options, *scope, *includes, *sources, "-ts", str(file)]
    run = subprocess.run(command, capture_output=True, text=True)
    # Where lupdate complains, it has guessed a string's context, and the translation may never be found.
    if run.returncode != 0 or str(ROOT) in run.stderr:
        sys.exit(run.stderr)


def messages(file: Path) -> Iterator[tuple[str, str, ElementTree.Element]]:
    for context in ElementTree.parse(file).findall("context"):
        for message in context.findall("message"):
            yield context.findtext("name", ""), message.findtext("source", ""), message.findall("translation")[0]


def faults(committed: Path, updated: Path) -> Iterator[str]:
    used = {(context, source) for context, source, _ in messages(updated)}
    for context, source, _ in messages(committed):
        if (context, source) not in used:
            yield f"no longer used: {source}"
    for _, source, translation in messages(updated):
        texts = [form.text or "" for form in translation.findall("numerusform") or [translation]]
        if translation.get("type") or not all(texts):
            yield f"unfinished: {source}"
        elif any(set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(source)) for text in texts):
            yield f"other placeholders: {source}"


def main() -> None:
    files = sorted((ROOT / "translations").glob("*.ts"))
    if sys.argv[1:] != ["--check"]:
        for file in files:
            update(file)
        return
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for file in files:
            copy = Path(shutil.copy(file, folder))
            update(copy)
            found += [f"{file.name}: {fault}" for fault in faults(file, copy)]
    if found:
        sys.exit("\n".join(found))


if __name__ == "__main__":
    main()
