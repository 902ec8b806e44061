"""The plain complex kernels that read or write the caller's array, where Im follows each Re.

Each has the graph of the kernel that it stands in for, and so gives the same bits.
src/kernels/kernel.h states their contract.
"""

from __future__ import annotations

from enum import Enum

from .addresses import addressed
from .emit import BANNER, body, butterflies, each_tile, framed, pointer, prefetching
from .inventory import Form, Spec, Symmetry, specs
from .kernel import Kernel, build
from .recurrence import ZERO
from .wiring import Row, Wiring, leaf_entry, wire

_LENGTHS = (2, 3, 4, 5, 6, 8, 9, 10, 12, 16)  # those of larger primes would not fit in the library


class Role(Enum):
    """In the order of sf_role. The values are the form, and whether each port is the array."""

    FIRST = (Form.PASS, True, False)
    LAST = (Form.LEAF, False, True)
    ONLY = (Form.LEAF, True, True)


def _elements(addresses: list[str], factor: str = "") -> list[Row]:
    return [Row(address, factor, part=part) for address in addresses for part in ("re", "im")]


def _rewired(spec: Spec, role: Role) -> Wiring:
    wiring, (_, reads_array, writes_array) = wire(spec), role.value
    indices = range(spec.length)
    if reads_array:
        samples = [f"x + {j} * in_stride" if j else "x" for j in indices]
        wiring = wiring._replace(inputs=_elements(samples))
    if writes_array:
        places = [f"out + rows[{leaf_entry(spec.length, k)}]" for k in indices]
        wiring = wiring._replace(outputs=_elements(places, "scale" if reads_array else ""))
    return wiring


def _frame(kernel: Kernel, role: Role) -> tuple[list[str], list[str], list[str]]:
    """The lines that start the kernel, those that start a tile, and those that end a butterfly."""
    _, reads_array, writes_array = role.value
    length, halves = kernel.spec.length, ("lo", "hi")
    if reads_array:
        lines = ["const ptrdiff_t in_stride = call->in.stride;", "open_lanes(in, call->in.dist);"]
        start, advance = ["const real *x = in;"], ["x += call->in.step;"]
    else:
        lines, start = [], [pointer("in", f"x_{half}", f"call->in.{half}") for half in halves]
        advance = [f"x_{half} += {length} * LANES;" for half in halves]
    if writes_array:
        lines.append("open_lanes(out, call->out.dist);")
        (lines if reads_array else start).append("const int32_t *rows = call->out.rows;")
        advance.append(f"rows += {length};")
    else:
        lines.append("const ptrdiff_t out_stride = call->out.stride;")
        start.append("const real *w = call->constants;")
        start += [pointer("out", f"out_{half}", f"call->out.{half}") for half in halves]
        advance += [f"w += {kernel.constants};", "out_lo += LANES;", "out_hi += LANES;"]
    return lines, start, advance


def _function(name: str, spec: Spec, role: Role) -> str:
    kernel = build(spec, wiring=_rewired(spec, role))
    lines, start, advance = _frame(kernel, role)
    statements = addressed(body(kernel), ("in_stride", "out_stride"), {})
    if role is Role.ONLY:
        lines.append("const vec scale = v_splat(*(const real *)call->constants);")
        return framed(name, lines + each_tile(start + prefetching(kernel, statements)))
    return framed(name, lines + each_tile(start + butterflies(kernel, statements, advance)))


def source() -> str:
    wanted = {
        f"interleaved_{role.name.lower()}{spec.length}_forward": (spec, role)
        for role in Role
        for spec in specs()
        if spec == Spec(role.value[0], Symmetry.COMPLEX_PLAIN, ZERO, ZERO, spec.length, False)
        and spec.length in _LENGTHS
    }
    functions = "\n".join(_function(name, *key) for name, key in wanted.items())
    cases = "".join(
        f"    case {spec.length} * SF_ROLES + SF_{role.name}: return_kernel({name});\n"
        for name, (spec, role) in wanted.items()
    )
    return (
        f'{BANNER}#include "kernels/elements.h"\n\n{functions}\n'
        "sf_kernel *SF_NAME(sf_interleaved)(sf_role role, int32_t length) {\n"
        f"    switch ((int64_t)length * SF_ROLES + role) {{\n{cases}"
        "    default: return NULL;\n    }\n}\n"
    )
