"""The spill counter against loops whose accesses are known, and the budget check's verdicts."""

import contextlib
import io
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from tools.spills import __main__ as program
from tools.spills import budget, pipeline
from tools.spills.accesses import Accesses, count
from tools.spills.listing import Instruction, functions
from tools.spills.objects import VECTOR_BYTES, SpillError, objects

BUILD = Path(os.environ.get("SYMFFT_BUILD", "build"))

# Each has a prologue, an outer loop and a prefetch path, none of which may count.
X86 = """
push rbp
mov rbp,rsp
vmovapd YMMWORD PTR [rsp+0x40],ymm9
vmovapd ymm8,YMMWORD PTR [rsp+0x40]
test r8,r8
jne 12 <k+0x12>
vmovupd ymm0,YMMWORD PTR [rax+rdx*1]
vaddpd ymm1,ymm0,YMMWORD PTR [rcx]
vbroadcastsd ymm2,QWORD PTR [rsi+0x8]
vmulpd ymm2,ymm2,YMMWORD PTR [rip+0x0]        # 9 <k+0x9>
cs cs vmovapd YMMWORD PTR [rbp-0x30],ymm2
vfmadd231pd ymm1,ymm0,YMMWORD PTR [rsp+0x40]
add rax,QWORD PTR [rsp+0x8]
vmovupd YMMWORD PTR [rax],ymm1
mov QWORD PTR [rdi],rax
jne 4 <k+0x4>
jb 3 <k+0x3>
ret
vmovapd ymm7,YMMWORD PTR [rsp+0x60]
prefetcht1 BYTE PTR [r9]
jmp 6 <k+0x6>
"""
AARCH64 = """
stp d8, d9, [sp, #16]
adrp x5, 0 <k> !
add x5, x5, #0x0 !
cbnz x8, 10 <k+0x10>
ldp q0, q1, [x0]
ld1r {v2.2d}, [x2]
ldr q3, [x5]
add x6, sp, #0x400
stp q0, q1, [x6, #32]
ldr q4, [sp, #48]
ldr x6, [sp, #8]
ldr q5, [x6, x3]
str q4, [x0], #16
b.ne 3 <k+0x3>  // b.any
b.cc 0 <k>
ret
ldr q6, [sp, #64]
b 4 <k+0x4>
"""


def counted(code: str, machine: str, row_bytes: int) -> Accesses:
    """Each instruction takes one byte, and one that ends in ! has a relocation."""
    listing = "0000000000000000 <k>:\n"
    for address, line in enumerate(code.strip().splitlines()):
        listing += f"  {address:x}:\t{line.rstrip(' !')}\n"
        listing += f"\t\t\t{address:x}: R_SOME_KIND\t.rodata\n" if line.endswith("!") else ""
    return count(functions(listing)["k"], machine, row_bytes)


class Counter(unittest.TestCase):
    def test_an_x86_loop_is_counted_without_its_surroundings(self) -> None:
        self.assertEqual(counted(X86, "x86_64", 32), Accesses(12, 2, 1, 2, 1, 1, 1))

    def test_an_aarch64_loop_is_counted_through_pairs_and_pointers(self) -> None:
        self.assertEqual(counted(AARCH64, "aarch64", 16), Accesses(11, 3, 1, 2, 2, 1, 1))

    def test_the_widest_back_end_moves_the_rows_that_its_source_does(self) -> None:
        compiled = objects(BUILD)[-1]
        source = "".join(path.read_text() for path in compiled.source.parent.iterdir())
        bodies = dict(re.findall(r"^static void (\w+)\((.*?)^}", source, re.M | re.S))
        kernels = compiled.kernels()
        self.assertTrue(kernels)
        for name, accesses in kernels.items():
            self.assertEqual(accesses.stores, bodies[name].count("v_store("), name)
            if compiled.backend in VECTOR_BYTES:
                loads = re.findall(r"v_(?:load|fetch)\(", bodies[name])
                self.assertGreaterEqual(accesses.loads, len(loads), name)


@unittest.skipUnless(shutil.which("llvm-mca"), "there is no llvm-mca")
class Pipeline(unittest.TestCase):
    def test_a_chain_takes_its_latency_and_independent_sums_their_throughput(self) -> None:
        """On Skylake, an addition takes four cycles, and two can start in each."""
        chain = [Instruction(0, "vaddpd", "ymm0,ymm0,ymm1")] * 40
        apart = [Instruction(0, "vaddpd", "zmm2,zmm0,QWORD BCST [rax]")] * 40
        cycles = pipeline.estimates([chain, apart], "x86_64", "skylake-avx512")
        self.assertAlmostEqual(cycles[0], 160, delta=1)
        self.assertAlmostEqual(cycles[1], 20, delta=1)

    def test_an_instruction_that_is_skipped_is_an_error(self) -> None:
        loop = [Instruction(0, "fadd", "v0.2d, v1.2d, v2.2d"), Instruction(4, "unknown", "")]
        with self.assertRaises(SpillError):
            pipeline.estimates([loop], "aarch64", "tsv110")


class Check(unittest.TestCase):
    def verdict(self, allowed: budget.Spills | None) -> tuple[int, str]:
        """For a build whose kernel `big` has 5 spills, and `small` none."""
        found = {"avx2_f64": {"big": 5, "small": 0}}
        with (
            tempfile.TemporaryDirectory() as folder,
            mock.patch.object(budget, "measure", return_value=found),
            contextlib.redirect_stdout(io.StringIO()) as printed,
        ):
            if allowed is not None:
                budget.write(Path(folder, f"{objects(BUILD)[0].toolchain}.csv"), allowed)
            return program.check(BUILD, Path(folder)), printed.getvalue()

    def test_spills_within_the_budget_pass(self) -> None:
        for limit in (5, 6):
            self.assertEqual(self.verdict({"avx2_f64": {"big": limit}})[0], 0)

    def test_one_spill_more_fails_and_names_the_kernel(self) -> None:
        status, printed = self.verdict({"avx2_f64": {"big": 4}, "sse2_f64": {"big": 9}})
        self.assertEqual(status, 1)
        self.assertIn("big on avx2_f64: 5 spills, and a budget of 4", printed)

    def test_a_kernel_without_a_budget_may_not_spill(self) -> None:
        self.assertEqual(self.verdict({"avx2_f64": {"other": 9}})[0], 1)

    def test_another_compiler_is_skipped(self) -> None:
        self.assertEqual(self.verdict(None)[0], 77)
