"""Turns a wired graph into statements of the vector vocabulary."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from .constants import rounded
from .graph import Graph, Term, size
from .wiring import Row, Wiring

Operand = int | str  # the index of a statement, or a C expression


class Statement(NamedTuple):
    operation: str  # the vocabulary's name without its prefix
    operands: tuple[Operand, ...]

    @property
    def values(self) -> list[int]:
        return [operand for operand in self.operands if isinstance(operand, int)]


def literal(value: Decimal) -> str:
    return f"K({float(value)!r})"


def _signs(graph: Graph, negated: set[int]) -> dict[int, int]:
    """The sign with which each vertex is computed; those in `negated` oppose their first term.

    A sum of two like signs cannot: there is no instruction for -x - y.
    """
    signs = dict.fromkeys(range(graph.inputs), 1)
    for vertex, (x, ratio, y) in graph.sums.items():
        stuck = rounded(ratio * signs[x] * signs[y]) == 1
        signs[vertex] = -signs[x] if vertex in negated and not stuck else signs[x]
    return signs


def _choose_signs(graph: Graph, outputs: list[Term]) -> dict[int, int]:
    """Negates vertices near the outputs, so that few outputs need a negation of their own."""

    def penalty(negated: set[int]) -> int:
        signs = _signs(graph, negated)
        wrong = sum(factor * signs[vertex] < 0 for factor, vertex in outputs)
        fused = sum(rounded(abs(graph.sums[vertex].ratio)) != 1 for vertex in negated)
        return 4 * wrong + fused  # a b - c takes two instructions on NEON

    def near(vertex: int, depth: int) -> list[int]:
        if vertex not in graph.sums or not depth:
            return []
        x, _, y = graph.sums[vertex]
        return [vertex, *near(x, depth - 1), *near(y, depth - 1)]

    negated: set[int] = set()
    for factor, vertex in outputs * 2:
        if factor * _signs(graph, negated)[vertex] < 0:
            negated = min([negated, *(negated ^ {v} for v in near(vertex, 4))], key=penalty)
    return _signs(graph, negated)


class _Writer:
    def __init__(self) -> None:
        self.statements: list[Statement] = []

    def put(self, operation: str, *operands: Operand) -> int:
        self.statements.append(Statement(operation, operands))
        return len(self.statements) - 1

    def twiddle(self, index: int, re: Term, im: Term, conjugate: bool) -> list[int]:
        """(re + i im) times the twiddle or its conjugate. Both factors are 1 or -1."""
        c, s = self.put("splat", f"w[{index}]"), self.put("splat", f"w[{index + 1}]")
        turn = -1 if conjugate else 1

        def dot(*products: tuple[Decimal, int, int]) -> int:
            (lead_sign, *lead), (sign, *other) = sorted(products, key=lambda p: p[0] < 0)
            operation = "fnms" if lead_sign < 0 else "fnma" if sign < 0 else "fma"
            return self.put(operation, *other, self.put("mul", *lead))

        return [
            dot((re.factor, re.vertex, c), (-turn * im.factor, im.vertex, s)),
            dot((im.factor, im.vertex, c), (turn * re.factor, re.vertex, s)),
        ]

    def finish_row(self, value: int, row: Row) -> int:
        if row.factor:
            factor = row.factor if row.factor.isidentifier() else self.put("splat", row.factor)
            value = self.put("mul", factor, value)
        return self.put("flip", value, row.sign) if row.sign else value

    def settle(self, term: Term, row: Row) -> int:
        """Applies a constant factor, and the row's own. A sign goes into the constant."""
        if rounded(term.factor) == 1:
            return self.finish_row(term.vertex, row)
        factor = literal(term.factor)
        signed = f"v_flip({factor}, {row.sign})" if row.sign else factor
        return self.finish_row(self.put("mul", signed, term.vertex), row._replace(sign=""))

    def read(self, row: Row) -> int:
        """An element is loaded once, and holds a register until its last part is taken."""
        load = Statement("load", (row.address.format(port="in"),))
        value = (
            self.statements.index(load) if row.part == "im" else self.put("load", *load.operands)
        )
        return self.put(row.part, value) if row.part else value

    def load(self, rows: list[Row], scales: list[Decimal]) -> list[int]:
        values = [
            self.settle(Term(factor, self.read(row)), row)
            for row, factor in zip(rows, scales, strict=True)
        ]
        for i, row in enumerate(rows):
            if row.twiddle >= 0:
                re, im = (Term(Decimal(1), value) for value in values[i : i + 2])
                values[i : i + 2] = self.twiddle(row.twiddle, re, im, True)
        return values

    def combine(self, x: int, x_sign: int, ratio: Decimal, y: int) -> int:
        """x_sign x + ratio y."""
        if rounded(abs(ratio)) == 1:
            if x_sign < 0:
                return self.put("sub", y, x)
            return self.put("add" if ratio > 0 else "sub", x, y)
        if x_sign < 0:
            return self.put("fms", literal(ratio), y, x)
        return self.put("fma" if ratio > 0 else "fnma", literal(abs(ratio)), y, x)

    def store(self, rows: list[Row], terms: list[Term]) -> None:
        def unit(term: Term) -> Term:
            return term if size(term) == 1 else Term(Decimal(1), self.settle(term, Row("")))

        i = 0
        while i < len(rows):
            if rows[i].twiddle >= 0:
                values = self.twiddle(rows[i].twiddle, unit(terms[i]), unit(terms[i + 1]), False)
            elif rows[i].part:
                values = [self.put("join", *(self.settle(terms[j], rows[j]) for j in (i, i + 1)))]
                i += 1
            else:
                values = [self.settle(terms[i], rows[i])]
            for value in values:
                self.put("store", rows[i].address.format(port="out"), value)
                i += 1


def lower(
    graph: Graph, wiring: Wiring, keep_pending: bool
) -> tuple[list[Statement], list[Decimal]]:
    """The statements, breadth first, and the factor left pending at each output if asked."""
    writer = _Writer()
    values = dict(enumerate(writer.load(wiring.inputs, graph.scales)))
    signs = _choose_signs(graph, [] if keep_pending else [t for t in graph.outputs if size(t) == 1])
    for vertex, (x, ratio, y) in graph.sums.items():
        sign = signs[vertex]
        values[vertex] = writer.combine(
            values[x], sign * signs[x], sign * signs[y] * ratio, values[y]
        )
    terms = [Term(factor * signs[vertex], values[vertex]) for factor, vertex in graph.outputs]
    pending = [term.factor for term in terms] if keep_pending else []
    if keep_pending:
        terms = [Term(Decimal(1), term.vertex) for term in terms]
    writer.store(wiring.outputs, terms)
    return writer.statements, pending
