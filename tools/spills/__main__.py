"""Checks the kernels' stack spills against their budgets, or records new budgets.

`record` compiles the kernels, for AArch64 too if Debian's cross compiler is installed. `check`
reads them as they are built, and exits with 77 if no budget was recorded for their compiler.
`cycles` compiles them too, and sets llvm-mca's estimates beside the arithmetic alone.
"""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from . import budget, pipeline
from .objects import (
    CROSS_COMPILER,
    ROOT,
    Object,
    SpillError,
    compile_objects,
    configure,
    cross_build,
    objects,
)

PROGRAM = "python3 -m tools.spills"
SKIPPED = 77


def library_objects(build: Path) -> list[Object]:
    if compiled := objects(build):
        return compiled
    raise SpillError(f"{build} compiles no kernels")


def check(build: Path, budgets: Path) -> int:
    compiled = library_objects(build)
    path = budgets / f"{compiled[0].toolchain}.csv"
    if not path.exists():
        print(f"There is no budget for {path.stem}. `{PROGRAM} record` makes one.")
        return SKIPPED
    found = budget.measure(compiled)
    if over := budget.excesses(found, budget.read(path)):
        print(*over, f"If this is the price of a gain, run `{PROGRAM} record`.", sep="\n")
        return 1
    print(f"{sum(map(len, found.values()))} compiled kernels are within {path.name}")
    return 0


def record(build: Path, budgets: Path) -> int:
    configure(build)
    cross = cross_build(build)
    for folder in [build, cross] if cross else [build]:
        compiled = library_objects(folder)
        compile_objects(folder, compiled)
        path = budgets / f"{compiled[0].toolchain}.csv"
        kept = budget.read(path) if path.exists() else {}  # for back ends that this build omits
        budget.write(path, kept | budget.measure(compiled))
        print(f"Recorded {path}")
    if compiled[0].machine != "aarch64":
        print(f"AArch64 is not recorded: there is no {CROSS_COMPILER}")
    return 0


def cycles(build: Path, _: Path) -> int:
    configure(build)
    print("Back end  Model           Kernels  Cycles over arithmetic  Worst")
    for folder in filter(None, (build, cross_build(build))):
        compiled = [o for o in library_objects(folder) if o.variant in pipeline.MODELS]
        compile_objects(folder, compiled)
        for item in compiled:
            for model in pipeline.MODELS[item.variant]:
                print(pipeline.summary(item, model))
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog=PROGRAM, description=__doc__)
    commands = {"check": check, "record": record, "cycles": cycles}
    parser.add_argument("command", choices=commands)
    parser.add_argument("--build", type=Path, default=os.environ.get("SYMFFT_BUILD", "build"))
    parser.add_argument("--budgets", type=Path, default=ROOT / "tests" / "spills" / "budgets")
    arguments = parser.parse_args()
    try:
        return commands[arguments.command](arguments.build, arguments.budgets)
    except SpillError as error:
        print(f"{PROGRAM}: {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
