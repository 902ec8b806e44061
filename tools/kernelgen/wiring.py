"""Connects a kernel's linear map to its rows, twiddles and signs."""

from __future__ import annotations

from typing import NamedTuple

from .inventory import Form, Spec, Symmetry
from .recurrence import HALF, QUARTER, ZERO, Map, Side, Slot, sides

_MOST_SCATTERED = 10  # SF_MOST_SCATTERED of kernel.h


class Row(NamedTuple):
    """Where one slot lives, and what happens to it on the way."""

    address: str  # a C expression, in which {port} stands for "in" or "out"
    factor: str = ""  # a run-time multiplier: a real in a table, or the name of a vector
    sign: str = ""  # a run-time sign
    twiddle: int = -1  # this row and the next are multiplied by w[twiddle] + i w[twiddle + 1]
    part: str = ""  # "re" or "im", if it shares the address of a complex element with the other


class Wiring(NamedTuple):
    linear: Map
    inputs: list[Row]
    outputs: list[Row]
    constants: int  # reals that one butterfly of a pass reads


def is_spaced(spec: Spec) -> bool:
    """Whether a leaf takes its tables to be evenly spaced, which spares a load for each row."""
    entries = spec.length if spec.form is Form.LEAF else len(sides(spec.node).source.slots)
    return entries > _MOST_SCATTERED


def leaf_entry(length: int, k: int) -> int:
    """sf_leaf_entry of kernel.h."""
    return 2 * k if 2 * k < length else 2 * (length - 1 - k) + 1


def _along(pointer: str, index: int, stride: str) -> str:
    return f"{pointer} + {index} * {stride}" if index else pointer


def _strided(pointer: str, index: int) -> str:
    return _along(f"{{port}}_{pointer}", index, "{port}_stride")


def _pass_inputs(spec: Spec) -> list[tuple[Slot, str]]:
    """x(t + l M) for each l. Past a mirror it is the conjugate of a point below."""
    p, (mirror, reality) = spec.length, spec.symmetry.value
    lower = (p + 1) // 2
    found: list[tuple[Slot, str]] = []
    for k in range(p):
        lo, hi = _strided("lo", k), _strided("hi", p - 1 - k if mirror else k - lower * reality)
        if reality:
            negated = k >= lower and mirror and (reality < 0) != bool(spec.b)
            parts = [(HALF if negated else ZERO, lo if k < lower else hi)]
        elif mirror and k >= lower:
            parts = [(ZERO, hi), (QUARTER, lo)]
        else:
            parts = [(ZERO, lo), (-QUARTER, hi)]
        found += [(Slot(float(k), phase), address) for phase, address in parts]
    return found


def _pass(spec: Spec) -> Wiring:
    p, real = spec.length, bool(spec.node.reality)
    target = sides(spec.node._replace(mirror=False, reality=int(real))).target
    scaled = real and (p % 2 == 1 or not spec.b)  # it has real children, and w[0] scales them
    rows: list[Row] = []
    child, constants = 0, int(scaled)
    for f, phase in target.slots:
        if real and 2 * f % p == 0:
            last = _strided("hi" if f else "lo", p // 2 - 1)
            rows.append(Row("{port}_lone" if p % 2 else last, factor="w[0]"))
        elif phase == ZERO:
            rows.append(Row(_strided("lo", child), twiddle=constants if f else -1))
            rows.append(Row(_strided("hi", child)))
            child, constants = child + 1, constants + (2 if f else 0)
    inputs = _pass_inputs(spec)
    source = Side(tuple(slot for slot, _ in inputs), ZERO, False, real)
    return Wiring(Map(p, source, target), [Row(a) for _, a in inputs], rows, constants)


def _mirror_row(slot: Slot, spec: Spec) -> int:
    """Re x(t) ascends from the first row, and Im x(t) descends from the last."""
    return int((spec.length - slot.position if slot.phase else slot.position) - spec.a)


def _is_end(spec: Spec, side: Side, slot: Slot) -> bool:
    return bool(spec.node.reality) and side.halved and 2 * slot.position % spec.length == 0


def _rows(spec: Spec) -> Wiring:
    linear = sides(spec.node)
    count = len(linear.source.slots)
    order = list(range(count))
    if spec.symmetry is Symmetry.COMPLEX_MIRROR:
        order = [_mirror_row(slot, spec) for slot in linear.source.slots]

    def connect(side: Side, indices: list[int], is_input: bool) -> list[Row]:
        def factor(index: int, slot: Slot) -> str:
            if not is_input:
                return f"gain[{index}]"
            return f"gain[{count}]" if _is_end(spec, side, slot) else ""

        def address(index: int) -> str:
            if is_spaced(spec) and side.single:
                return _along("{port}", index, "{port}_stride")
            if is_spaced(spec) and index:
                parity = "odd" if index % 2 else "even"
                return _along(f"{{port}}_{parity}", (index - 1) // 2, f"{parity}_stride")
            return f"{{port}} + {{port}}_rows[{index}]"

        pairs = zip(indices, side.slots, strict=True)
        return [Row(address(i), factor(i, slot)) for i, slot in pairs]

    node_rows = connect(linear.source, order, not spec.inverse)
    return Wiring(linear, node_rows, connect(linear.target, [*range(count)], spec.inverse), 0)


def _leaf(spec: Spec) -> Wiring:
    linear, mirror = sides(spec.node), spec.node.mirror

    def sample(slot: Slot) -> Row:
        if not mirror:
            return Row(f"x_{'hi' if slot.phase else 'lo'} + {int(slot.position)} * LANES")
        row = _mirror_row(slot, spec)
        return Row(f"x_lo + {row} * LANES" if row or spec.a else "x_lo + zero")

    def coefficient(slot: Slot) -> Row:
        k, half = int(slot.position), "hi" if slot.phase else "lo"
        flips = mirror or bool(slot.phase) != bool(spec.a)
        sign = "upper" if 2 * k >= spec.length else "middle" if 2 * k + 1 == spec.length else ""
        index = spec.length - 1 - k if sign == "upper" else k
        if is_spaced(spec) and sign != "middle":
            address = _along(f"{sign or 'lower'}_{half}", index, f"{half}_stride")
        else:
            address = f"y_{half} + rows_{half}[{leaf_entry(spec.length, k)}]"
        return Row(address, sign=sign if flips else "")

    samples = [sample(slot) for slot in linear.source.slots]
    return Wiring(linear, samples, [coefficient(slot) for slot in linear.target.slots], 0)


def wire(spec: Spec) -> Wiring:
    wiring = {Form.PASS: _pass, Form.ROWS: _rows, Form.LEAF: _leaf}[spec.form](spec)
    if spec.inverse:
        return Wiring(wiring.linear.transposed(), wiring.outputs, wiring.inputs, wiring.constants)
    return wiring


def with_input_gains(spec: Spec, wiring: Wiring) -> Wiring | None:
    """A real leaf's other wiring, unless an output on a mirror needs a gain of its own."""
    target = wiring.linear.target
    if not spec.node.reality or any(_is_end(spec, target, slot) for slot in target.slots):
        return None
    return wiring._replace(
        inputs=[row._replace(factor=f"gain[{i}]") for i, row in enumerate(wiring.inputs)],
        outputs=[row._replace(factor="") for row in wiring.outputs],
    )
