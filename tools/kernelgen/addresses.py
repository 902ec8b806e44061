"""Rewrites a loop body's strided rows so that their addresses take few registers and no loads.

An x86 address adds a register times 1, 2, 4 or 8, so a stride and three of its odd multiples reach
nine rows from one pointer. Left alone, a compiler keeps every multiple, mostly on the stack. Here
they are made anew for each butterfly, and as late as can be: its loads all come before its stores,
so the two ports share the registers.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

_ACCESS = re.compile(r"((?:v_load|v_fetch|v_store|load_element)\()(\w+)(?: \+ (\d+) \* (\w+))?")
_REACH = 8


class _Rewriter:
    def __init__(self, strides: Collection[str], pointers: Mapping[str, str]) -> None:
        self.strides, self.pointers = strides, pointers
        self.lines: list[str] = []
        self.defined: set[str] = set()

    def define(self, kind: str, name: str, value: str, *then: str) -> None:
        self.defined.add(name)
        self.lines += [f"{kind}{name} = {value};", *then]

    def multiple(self, stride: str, count: int) -> str:
        scale = count & -count
        odd = count // scale
        name = f"{stride}{odd}"
        if name not in self.defined and odd == 1:
            self.define("ptrdiff_t ", name, f"in_bytes({stride})", f"pin({name});")
        elif name not in self.defined:
            self.define("ptrdiff_t ", name, f"{self.multiple(stride, odd - 1)} + {stride}1")
        self.lines.append(f"hide({name});")
        return name if scale == 1 else f"{scale} * {name}"

    def row(self, pointer: str, index: int, stride: str, kind: str) -> str:
        if pointer in self.pointers and pointer not in self.defined:
            self.define(kind, pointer, self.pointers[pointer])
        if index <= _REACH:
            return f"past({pointer}, {self.multiple(stride, index)})" if index else pointer
        name = f"{pointer}{_REACH}"
        if name not in self.defined:
            self.define(kind, name, self.row(pointer, _REACH, stride, kind), f"hide({name});")
        return self.row(name, index - _REACH, stride, kind)

    def access(self, found: re.Match[str]) -> str:
        call, pointer, index, stride = found.groups()
        if index and stride not in self.strides:
            return found[0]
        kind = "real *" if call == "v_store(" else "const real *"
        return call + self.row(pointer, int(index or 0), stride, kind)


def addressed(body: list[str], strides: Collection[str], pointers: Mapping[str, str]) -> list[str]:
    """Rewrites each `pointer + k * stride` with one of `strides`, and defines `pointers`."""
    rewriter = _Rewriter(strides, pointers)
    for line in body:
        rewritten = _ACCESS.sub(rewriter.access, line)
        rewriter.lines.append(rewritten)
    return rewriter.lines
