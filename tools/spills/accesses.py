"""Sorts the memory accesses of a kernel's loop by what they are for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from .listing import Instruction, shortest_loop, successors

_X86_MEMORY = re.compile(r"([A-Z]+) (?:PTR|BCST) \[(\w+)")
_X86_BYTES = {"DWORD": 4, "QWORD": 8, "XMMWORD": 16, "YMMWORD": 32, "ZMMWORD": 64}
_ARM_BYTES = {"s": 4, "d": 8, "q": 16}


class Accesses(NamedTuple):
    """Of one butterfly. An instruction that moves two registers counts twice."""

    instructions: int = 0
    loads: int = 0  # of rows into vector registers; on one lane, twiddles look the same
    stores: int = 0
    constants: int = 0  # loads of twiddles, gains and literals
    spill_stores: int = 0
    spill_loads: int = 0
    address_spills: int = 0  # stack accesses of the integer registers

    @property
    def spills(self) -> int:
        return self.spill_stores + self.spill_loads


class _Access(NamedTuple):
    region: str  # stack, literal or data
    is_vector: bool
    writes: bool
    size: int


def _x86(code: list[Instruction]) -> Iterator[list[_Access]]:
    framed = any((i.mnemonic, i.operands) == ("mov", "rbp,rsp") for i in code)
    regions = {"rip": "literal", "rsp": "stack"} | ({"rbp": "stack"} if framed else {})
    for _, mnemonic, operands, _ in code:
        memory = _X86_MEMORY.search(operands) if "[" in operands else None
        if not memory or mnemonic.startswith(("nop", "prefetch")):
            yield []
            continue
        is_vector = "mm" in operands
        writes = memory.start() == 0 and "mov" in mnemonic
        size = _X86_BYTES.get(memory[1], 0)
        yield [_Access(regions.get(memory[2], "data"), is_vector, writes, size)]


def _aarch64_step(instruction: Instruction, regions: dict[str, str]) -> list[_Access]:
    """Also updates `regions`, which says where each register points."""
    _, mnemonic, operands, relocated = instruction
    head, _, address = operands.partition("[")
    names = [re.sub(r"^w", "x", name) for name in re.findall(r"\b(?:sp|[a-z]\d+)\b", head)]
    if mnemonic.startswith(("ld", "st")):
        writes = mnemonic.startswith("st")
        region = "literal" if relocated else regions.get(re.split(r"\W", address)[0], "data")
        for name in () if writes else names:
            regions.pop(name, None)
        return [_Access(region, n[0] != "x", writes, _ARM_BYTES.get(n[0], 0)) for n in names]
    if names and names[0][0] == "x" and not mnemonic.startswith(("cm", "ccm", "tst", "cb", "tb")):
        source = names[1] if mnemonic in ("add", "sub", "mov") and names[1:] else ""
        regions[names[0]] = "literal" if relocated else regions.get(source, "data")
    return []


def _aarch64(code: list[Instruction]) -> list[list[_Access]]:
    """Offsets are short, so pointers to the stack and to literals pass through other registers.

    Any one path to an instruction shows where its pointer came from.
    """
    graph = successors(code)
    found: dict[int, list[_Access]] = {}
    pending = [(0, {"sp": "stack"})]
    while pending:
        place, regions = pending.pop()
        if place not in found:
            found[place] = _aarch64_step(code[place], regions)
            pending += [(following, dict(regions)) for following in graph[place]]
    return [found.get(place, []) for place in range(len(code))]


def _purpose(access: _Access, row_bytes: int) -> str:
    if access.region == "stack":
        if not access.is_vector:
            return "address_spills"
        return "spill_stores" if access.writes else "spill_loads"
    if access.writes:  # on one lane, a result may wait in an integer register
        return "stores" if access.is_vector or row_bytes <= 8 else ""
    if not access.is_vector:
        return ""
    return "loads" if access.region == "data" and access.size >= row_bytes else "constants"


def _decode(code: list[Instruction], machine: str) -> list[list[_Access]]:
    return _aarch64(code) if machine == "aarch64" else list(_x86(code))


def _butterfly(code: list[Instruction], decoded: list[list[_Access]]) -> list[int]:
    for start, accesses in enumerate(decoded):
        stores_row = any(a.writes and a.is_vector and a.region == "data" for a in accesses)
        if stores_row and (loop := shortest_loop(code, start)):
            return loop
    return []


def butterfly(code: list[Instruction], machine: str) -> list[Instruction]:
    """The loop that stores rows, in the order of its addresses; empty if there is none."""
    return [code[place] for place in sorted(_butterfly(code, _decode(code, machine)))]


def count(code: list[Instruction], machine: str, row_bytes: int) -> Accesses:
    """All zeros if the function has no loop that stores a row."""
    decoded = _decode(code, machine)
    loop = _butterfly(code, decoded)
    tally = Counter(_purpose(a, row_bytes) for place in loop for a in decoded[place])
    del tally[""]
    return Accesses(instructions=len(loop), **tally)
