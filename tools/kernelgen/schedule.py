"""Orders a kernel's statements to keep few values live, and counts what that costs in registers.

This is the temporary-storage analysis of Bradford's section 4.6, done before the compiler sees the
code. Every order here puts all loads before the first store, so a kernel may work in place.
"""

from __future__ import annotations

import random
from itertools import product
from typing import NamedTuple

from .lower import Statement


class _Strategy(NamedTuple):
    seed: int  # breaks ties
    window: int  # how many of the latest values are taken to be in registers; 0 for all
    by_halves: bool  # all that needs only half of the inputs goes first
    dearest_first: bool  # the first output is the one that needs most, not least


_STRATEGIES = [_Strategy(*s) for s in product(range(3), (0, 4, 12), (False, True), (False, True))]


def _users(statements: list[Statement]) -> list[set[int]]:
    users: list[set[int]] = [set() for _ in statements]
    for index, statement in enumerate(statements):
        for value in statement.values:
            users[value].add(index)
    return users


def _uses(statements: list[Statement], order: list[int]) -> dict[int, list[int]]:
    """For each value, the times at which it is read, latest first."""
    uses: dict[int, list[int]] = {index: [] for index in order}
    for time, index in reversed(list(enumerate(order))):
        for value in set(statements[index].values):
            uses[value].append(time)
    return uses


def peak_live(statements: list[Statement], order: list[int]) -> int:
    uses = _uses(statements, order)
    live = peak = 0
    for time, index in enumerate(order):
        live += bool(uses[index]) - sum(uses[v][0] == time for v in set(statements[index].values))
        peak = max(peak, live)
    return peak


def spill_traffic(statements: list[Statement], order: list[int], registers: int) -> int:
    """Stack stores and reloads if the value that is needed last always goes (Belady's rule)."""
    uses = _uses(statements, order)
    held: set[int] = set()
    saved: set[int] = set()
    traffic = 0
    for index in order:
        operands = set(statements[index].values)
        traffic += len(operands - held)
        held |= operands
        for value in operands:
            uses[value].pop()
        held = {value for value in held | {index} if uses[value]}
        while len(held) > registers - 1:  # one register serves constants and copies
            victim = max(held - {index}, key=lambda value: (uses[value][-1], value))
            held.remove(victim)
            traffic += victim not in saved
            saved.add(victim)
    return traffic


class _DepthFirst:
    """Finishes one output at a time, and on the way whatever frees a register."""

    def __init__(self, statements: list[Statement], strategy: _Strategy) -> None:
        self.statements, self.strategy = statements, strategy
        self.waiting = _users(statements)
        self.order: list[int] = []
        self.live: list[int] = []  # the latest used is last
        self.done = 0  # bit sets of statements, as are the next two
        self.loads = sum(1 << i for i, s in enumerate(statements) if s.operation == "load")
        self.ancestors: list[int] = []
        for index, statement in enumerate(statements):
            self.ancestors.append(1 << index)
            for value in statement.values:
                self.ancestors[index] |= self.ancestors[value]
        chance = random.Random(strategy.seed)
        self.tiebreak = [chance.random() if strategy.seed else 0.0 for _ in statements]

    def missing(self, index: int) -> int:
        return (self.ancestors[index] & ~self.done).bit_count()

    def ready(self, index: int) -> bool:
        """Its operands are at hand, but for constants to broadcast."""
        statement = self.statements[index]
        is_store = statement.operation == "store"
        if self.done >> index & 1 or (is_store and self.loads & ~self.done):
            return False
        at_hand = self.live if is_store else self.live[-self.strategy.window :]
        return all(v in at_hand or self.is_splat(v) for v in statement.values)

    def is_splat(self, index: int) -> bool:
        return self.statements[index].operation == "splat"

    def put(self, index: int) -> None:
        values = self.statements[index].values
        for value in values:
            if not self.done >> value & 1:
                self.put(value)
            self.waiting[value].discard(index)
        self.live = [v for v in self.live if v not in values]
        self.live += [v for v in dict.fromkeys([*values, index]) if self.waiting[v]]
        self.order.append(index)
        self.done |= 1 << index

    def drain(self, index: int) -> None:
        """Runs the ready statements around `index` that leave no more values live than before."""
        for value in (*self.statements[index].values, index):
            group = sorted(self.waiting[value])
            if not group or not all(self.ready(user) for user in group):
                continue
            operands = {v for u in group for v in self.statements[u].values if self.done >> v & 1}
            freed = sum(self.waiting[v] <= set(group) for v in operands)
            if freed >= sum(self.statements[u].operation != "store" for u in group):
                for user in group:
                    self.put(user)
                for user in group:
                    self.drain(user)

    def demand(self, index: int) -> None:
        values = self.statements[index].values
        for value in sorted(
            values, key=lambda v: (self.is_splat(v), -self.missing(v), self.tiebreak[v])
        ):
            if not self.done >> value & 1 and not self.is_splat(value):
                self.demand(value)
        if not self.done >> index & 1:
            self.put(index)
            self.drain(index)

    def price(self, index: int) -> tuple[int, float]:
        return self.missing(index), self.tiebreak[index]

    def finish_half(self) -> None:
        """Runs all that follows from the largest group of inputs that is at most about half."""
        sources = [ancestors & self.loads for ancestors in self.ancestors]
        most = self.loads.bit_count() // 2 + 1
        groups = [s for s in sources if s.bit_count() <= most and not s & self.done]
        half = max(groups, key=int.bit_count, default=0)
        inside = {i for i, s in enumerate(sources) if s and not s & ~half}
        goals = [i for i in sorted(inside) if not self.waiting[i] <= inside]
        while goals := [i for i in goals if not self.done >> i & 1]:
            self.demand(min(goals, key=self.price))

    def run(self) -> list[int]:
        """Outputs that are finished while loads remain wait for them."""
        stores = [i for i, s in enumerate(self.statements) if s.operation == "store"]
        if self.strategy.by_halves:
            self.finish_half()
            self.finish_half()
        if self.strategy.dearest_first:
            self.demand(self.statements[max(stores, key=self.price)].values[0])
        waiting: list[int] = []
        while stores := [i for i in stores if not self.done >> i & 1 and i not in waiting]:
            store = min(stores, key=self.price)
            self.demand(self.statements[store].values[0])
            waiting.append(store)
            for index in waiting:
                if self.ready(index):
                    self.put(index)
        return self.order


def scheduled(statements: list[Statement]) -> list[int]:
    """The best of several depth-first orders, for 16 registers and then for 32."""

    def cost(order: list[int]) -> tuple[int, int]:
        traffic = spill_traffic(statements, order, 16) + spill_traffic(statements, order, 32)
        return traffic, peak_live(statements, order)

    orders = [_DepthFirst(statements, _STRATEGIES[0]).run()]
    if cost(orders[0])[0]:
        orders += [_DepthFirst(statements, strategy).run() for strategy in _STRATEGIES[1:]]
    return min(orders, key=cost)


def unscheduled(statements: list[Statement]) -> list[int]:
    """Level by level: all loads, then each stage of the arithmetic in turn, then all stores."""
    levels: list[int] = []
    for statement in statements:
        levels.append(1 + max((levels[value] for value in statement.values), default=0))
    return sorted(range(len(levels)), key=lambda i: (statements[i].operation == "store", levels[i]))
