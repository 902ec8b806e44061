"""The compiled kernels of a CMake build, found through its compilation database."""

from __future__ import annotations

import json
import os
import re
import shlex
import shutil
import subprocess
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .accesses import Accesses, count
from .listing import Instruction, functions

ROOT = Path(__file__).resolve().parents[2]
CROSS_COMPILER = "aarch64-linux-gnu-gcc"
VECTOR_BYTES = {"sse2": 16, "neon": 16, "avx2": 32, "avx512": 64}


class SpillError(Exception):
    pass


def output_of(*command: str | Path, given: str = "") -> str:
    done = subprocess.run(command, input=given, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SpillError(f"{shlex.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


@cache
def _ask(compiler: str, option: str) -> str:
    return output_of(compiler, option).strip()


class Object(NamedTuple):
    path: Path
    source: Path
    target: str
    variant: str  # the back end and precision, as in avx2_f64
    compiler: str

    @property
    def backend(self) -> str:
        return self.variant.split("_")[0]

    @property
    def machine(self) -> str:
        return _ask(self.compiler, "-dumpmachine").split("-")[0]

    @property
    def toolchain(self) -> str:
        """As in gcc-12.2.0-x86_64."""
        if "clang" in _ask(self.compiler, "--version"):
            return f"clang-{_ask(self.compiler, '-dumpversion')}-{self.machine}"
        return f"gcc-{_ask(self.compiler, '-dumpfullversion')}-{self.machine}"

    def code(self) -> dict[str, list[Instruction]]:
        if self.machine not in ("x86_64", "aarch64"):
            raise SpillError(f"{self.path} is {self.machine} code; valid: x86_64, aarch64")
        objdump = _ask(self.compiler, "-print-prog-name=objdump")
        syntax = ["-Mintel"] if self.machine == "x86_64" else []
        listing = output_of(objdump, "-dr", "--no-show-raw-insn", *syntax, self.path)
        found = functions(listing).items()
        return {name: code for name, code in found if name.endswith(("_forward", "_inverse"))}

    def kernels(self) -> dict[str, Accesses]:
        row_bytes = VECTOR_BYTES.get(self.backend, 4 if self.variant.endswith("f32") else 8)
        return {name: count(code, self.machine, row_bytes) for name, code in self.code().items()}


def objects(build: Path, prefix: str = "symfft_kernels_") -> list[Object]:
    """Those compiled from generated sources, in the targets whose names start with `prefix`."""
    database = build / "compile_commands.json"
    if not database.exists():
        raise SpillError(f"there is no {database}: configure that build first")
    found = []
    for entry in json.loads(database.read_text()):
        words, source = shlex.split(entry["command"]), Path(entry["file"])
        output = words[words.index("-o") + 1]
        target = re.search(rf"CMakeFiles/({prefix}\w+)\.dir/", output)
        variant = re.search(r"-DSF_VARIANT=(\w+)", entry["command"])
        if target and variant and source.parent.name == "generated":
            path = Path(entry["directory"], output)
            found.append(Object(path, source, target[1], variant[1], words[0]))
    return found


def compile_objects(build: Path, wanted: Iterable[Object]) -> None:
    targets = sorted({item.target for item in wanted})
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    output_of("cmake", "--build", build, "--parallel", jobs, "--target", *targets)


def configure(build: Path, *options: str) -> None:
    output_of("cmake", "-S", ROOT, "-B", build, *options)


def cross_build(build: Path) -> Path | None:
    """Configures a build for AArch64 inside `build`, if that needs a cross compiler at hand."""
    if not shutil.which(CROSS_COMPILER) or any(o.machine == "aarch64" for o in objects(build)):
        return None
    folder = build / "aarch64"
    configure(folder, f"-DCMAKE_TOOLCHAIN_FILE={ROOT}/cmake/aarch64.cmake", "-DSYMFFT_OPENMP=OFF")
    return folder
