"""One kernel, from its specification to ordered statements."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from .constants import ONE
from .inventory import Form, Spec
from .lower import Statement, lower
from .recurrence import best_graph
from .schedule import scheduled
from .wiring import Wiring, wire, with_input_gains


class Kernel(NamedTuple):
    spec: Spec
    statements: list[Statement]
    order: list[int]
    pending: list[Decimal]  # the factors that the plan must fold into the gains
    gains_inputs: bool
    constants: int

    def tally(self, *operations: str) -> int:
        return sum(statement.operation in operations for statement in self.statements)


class _Lowered(NamedTuple):
    statements: list[Statement]
    pending: list[Decimal]
    gains_inputs: bool

    def cost(self) -> float:
        """On x86, two FMAs of one product need a register copy between them."""
        return sum(145 if s.operation.startswith("f") else 100 for s in self.statements) / 100


def _with_gains(spec: Spec, wiring: Wiring) -> _Lowered:
    """The gains go on whichever side of the leaf absorbs more of its factors."""
    statements, pending = lower(best_graph(wiring.linear, 0, False), wiring, True)
    gains = [int(row.factor[len("gain[") : -1]) for row in wiring.outputs]
    in_order = [factor for _, factor in sorted(zip(gains, pending, strict=True))]
    choices = [_Lowered(statements, in_order, False)]
    if other := with_input_gains(spec, wiring):
        graph = best_graph(wiring.linear.transposed(), 0, False).transposed(scale_first=True)
        scales, graph.scales = graph.scales, [ONE] * graph.inputs
        choices.append(_Lowered(lower(graph, other, False)[0], scales, True))
    return min(choices, key=_Lowered.cost)


def build(
    spec: Spec,
    schedule: Callable[[list[Statement]], list[int]] = scheduled,
    wiring: Wiring | None = None,
) -> Kernel:
    wiring = wiring or wire(spec)
    if spec.form is Form.ROWS:
        statements, pending, gains_inputs = _with_gains(spec, wiring)
    else:
        graph = best_graph(wiring.linear, 1, spec.form is Form.LEAF)
        statements, pending, gains_inputs = *lower(graph, wiring, False), False
    return Kernel(spec, statements, schedule(statements), pending, gains_inputs, wiring.constants)
