"""Estimates a butterfly's cycles with llvm-mca, which needs no such hardware and sees no cache."""

from __future__ import annotations

import re
import shutil
from statistics import geometric_mean

from .accesses import butterfly
from .listing import Instruction
from .objects import Object, SpillError, output_of

# Each of these does two vector operations in a cycle.
MODELS = {
    "avx2_f64": ("skylake-avx512", "znver3"),
    "avx512_f64": ("skylake-avx512",),
    "neon_f64": ("tsv110", "cortex-a55"),
}
_ARITHMETIC = re.compile(r"v(add|sub|mul|fn?m(add|sub)\d+)pd|f(add|sub|mul|mla|mls)")
_LEAST_ARITHMETIC = 32  # a shorter butterfly is bound by its loads and stores
_ITERATIONS = 20


def _source(instruction: Instruction) -> str:
    operands = re.sub(r"[0-9a-f]+ <.*>", "start", instruction.operands)
    operands = re.sub(r"QWORD BCST (\[.*\])", r"QWORD PTR \1{1to8}", operands)
    return f"{instruction.mnemonic} {operands}"


def estimates(loops: list[list[Instruction]], machine: str, model: str) -> list[float]:
    """The cycles for one trip round each loop."""
    if not shutil.which("llvm-mca"):
        raise SpillError("there is no llvm-mca; on Debian it is in the package llvm")
    lines = [] if machine == "aarch64" else [".intel_syntax noprefix"]
    for loop in loops:
        lines += ["# LLVM-MCA-BEGIN", *map(_source, loop), "# LLVM-MCA-END"]
    options = [f"-mtriple={machine}", f"-mcpu={model}", f"-iterations={_ITERATIONS}"]
    views = ["-all-views=false", "-summary-view"]
    report = output_of("llvm-mca", *options, *views, given="\n".join([*lines, ""]))
    counts = [int(n) // _ITERATIONS for n in re.findall(r"^Instructions: +(\d+)", report, re.M)]
    if counts != [len(loop) for loop in loops]:  # it skips what it cannot read, and succeeds
        raise SpillError(f"llvm-mca did not read every instruction for {model}")
    return [int(total) / _ITERATIONS for total in re.findall(r"Total Cycles: +(\d+)", report)]


def summary(item: Object, model: str) -> str:
    """Holds each long butterfly against its arithmetic at the model's best rate."""
    loops, bounds = {}, []
    for name, code in item.code().items():
        loop = butterfly(code, item.machine)
        arithmetic = [i for i in loop if _ARITHMETIC.fullmatch(i.mnemonic)]
        if len(arithmetic) >= _LEAST_ARITHMETIC:
            loops[name] = loop
            bounds.append(len(arithmetic))
    whole = estimates([*loops.values()], item.machine, model)
    ratios = {name: 2 * w / b for name, w, b in zip(loops, whole, bounds, strict=True)}
    worst = max(ratios, key=lambda name: ratios[name])
    mean = geometric_mean(ratios.values())
    return f"{item.backend:10}{model:16}{len(ratios):7}  {mean:22.2f}  {ratios[worst]:.2f}, {worst}"
