#!/usr/bin/env python3
"""Run clang-tidy on every C++ source of the build that `./run test` leaves.

usage: tools/tidy.py [TARGET]...      (all targets by default)

clang-tidy spends most of its time on Qt's and the standard library's headers, so each target's sources are
checked as one unit. Names in unnamed namespaces must therefore differ within a target.
"""
import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
FOLDERS = ("app", "core", "tests", "translations", "ui")
UNITS = BUILD / "tidy"
# The default of 225,000 takes minutes more.
ANALYZER_BUDGET = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=20000"]

Command = dict[str, str]


def sources_of(command: Command) -> list[str]:
    """The project's files that a command compiles, looking through CMake's unity sources."""
    file = Path(command["file"])
    files = re.findall(r'#include "(.+)"', file.read_text()) if file.parent.name == "Unity" else [str(file)]
    return [name for name in files if not Path(name).is_relative_to(BUILD)]


def commands_by_target() -> dict[str, list[Command]]:
    targets = defaultdict(list)
    for command in json.loads((BUILD / "compile_commands.json").read_text()):
        target = re.search(r"CMakeFiles/(\S+?)\.dir/", command["command"])
        if target and sources_of(command):
            targets[target[1]].append(command)
    return targets


def write_unit(target: str, commands: list[Command]) -> Command:
    # The static analyzer follows included sources only from a file that is named like this.
    unit = UNITS / f"UnifiedSource-{target}.cpp"
    sources = [source for command in commands for source in sources_of(command)]
    unit.write_text("".join(f'#include "{source}" // NOLINT(bugprone-suspicious-include)\n' for source in sources))
    first = commands[0]
    return {**first, "output": sources[0], "file": str(unit),
            "command": first["command"].replace(first["file"], str(unit))}


def passes(unit: Command) -> bool:
    extra = [f"--extra-arg={argument}" for argument in ["-Wno-error", *ANALYZER_BUDGET]]
    # In tests, the static analyzer only explores the framework's macros, for minutes.
    if Path(unit["output"]).is_relative_to(ROOT / "tests"):
        extra.append("--checks=-clang-analyzer-*")
    command = ["clang-tidy-22", "--quiet", "-p", str(UNITS), *extra, unit["file"]]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout + run.stderr, flush=True)
    return run.returncode == 0


def main() -> None:
    targets = commands_by_target()
    built = {source for commands in targets.values() for command in commands for source in sources_of(command)}
    sources = {str(path) for folder in FOLDERS for path in (ROOT / folder).rglob("*.cpp")}
    if sources - built:
        sys.exit(f"not in the build, so not checked: {', '.join(sorted(sources - built))}")

    UNITS.mkdir(exist_ok=True)
    largest_first = sorted(sys.argv[1:] or targets, key=lambda target: -len(targets[target]))
    units = [write_unit(target, targets[target]) for target in largest_first]
    (UNITS / "compile_commands.json").write_text(json.dumps(units))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, units))
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
