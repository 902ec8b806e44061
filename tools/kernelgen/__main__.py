"""Writes src/kernels/generated, or with --check says whether it is current."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from . import emit, interleaved
from .inventory import Form, specs
from .kernel import build
from .recurrence import sides

FOLDER = Path(__file__).resolve().parents[2] / "src" / "kernels" / "generated"


def files() -> dict[str, str]:
    wanted = [spec for spec in specs() if spec.form is Form.PASS or sides(spec.node).source.slots]
    kernels = [build(spec) for spec in wanted if spec == spec.representative()]
    parts: dict[str, str] = {}
    for kernel in kernels:
        name = f"{kernel.spec.symmetry.name}_{kernel.spec.form.name}.h".lower()
        parts[name] = parts.get(name, emit.BANNER) + "\n" + emit.function(kernel)
    return parts | {
        "kernels.c": emit.table(kernels, list(parts)),
        "names.h": emit.name_table(kernels),
        "interleaved.h": interleaved.source(),
        "catalogue.c": emit.catalogue(kernels, wanted),
    }


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tools.kernelgen", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail if stale")
    check = parser.parse_args().check
    wanted = files()
    present = {path.name: path.read_text() for path in FOLDER.glob("*")}
    stale = sorted(n for n in wanted.keys() | present.keys() if wanted.get(n) != present.get(n))
    if check:
        for name in stale:
            print(f"{FOLDER / name} is stale: run {parser.prog}", file=sys.stderr)
        return 1 if stale else 0
    for name in stale:
        if name in wanted:
            (FOLDER / name).write_text(wanted[name])
        else:
            (FOLDER / name).unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
