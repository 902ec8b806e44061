"""Bradford's temporary-storage analysis, on this CPU's vector registers.

kernels: the memory accesses and the time of every kernel of the library.
variants: one pass in radices 2 to 16, with fewer registers and without scheduling.
radices: the planner's choice against the others.
"""

import argparse
import csv
import math
from statistics import geometric_mean

from matplotlib.axes import Axes

from bench.theses import harness, variants
from bench.theses.harness import BUILD, Row, Times, grouped, plot, save, show
from tools.kernelgen.schedule import peak_live, spill_traffic
from tools.spills.accesses import Accesses
from tools.spills.objects import (
    CROSS_COMPILER,
    Object,
    SpillError,
    compile_objects,
    cross_build,
    objects,
)

VIF = "complex_mirror_pass{}_forward"  # the kernel that Bradford analyses, at radix 4
AGREEMENT = 1.05  # the most that the planner's radices may cost, on average, over the best
COLOURS = {8: "tab:red", 16: "tab:blue", 32: "tab:green"}


def race(pattern: str, arguments: argparse.Namespace, *more: str) -> Times:
    chosen = f"--benchmark_filter=^{pattern}/({'|'.join([*arguments.isa, *more])})/"
    return harness.race("registers", arguments.visits, chosen)


def counts(accesses: Accesses) -> Row:
    found = {name.replace("_", " "): value for name, value in accesses._asdict().items()}
    return found | {"spills": accesses.spills}


def compiled_kernels() -> list[Object]:
    compiled = objects(BUILD)
    if cross := cross_build(BUILD):
        neon = [item for item in objects(cross) if item.backend == "neon"]
        print(f"NEON is compiled by {CROSS_COMPILER}: counted, and not timed", flush=True)
        compile_objects(cross, neon)
        return compiled + neon
    if all(item.backend != "neon" for item in compiled):
        print("For NEON's counts: ./dev install gcc-aarch64-linux-gnu libc6-dev-arm64-cross")
    return compiled


def kernel_rows(arguments: argparse.Namespace) -> list[Row]:
    compiled = compiled_kernels()
    print(f"Compilers: {', '.join(dict.fromkeys(item.toolchain for item in compiled))}")
    listed = csv.DictReader(harness.output("registers", "catalogue").splitlines())
    catalogue = {entry["kernel"]: entry for entry in listed}
    times = race("kernels", arguments, "fused")
    rows = []
    for item in compiled:
        backend, precision = item.variant.split("_")
        for name, accesses in item.kernels().items():
            if name.startswith("interleaved_"):  # it works on an array, and has no entry
                continue
            entry = catalogue[name]
            rows.append(
                {
                    "back end": backend,
                    "precision": precision,
                    "kernel": name,
                    "radix": int(entry["radix"]),
                    "fewest accesses": int(entry["loads"]) + int(entry["stores"]),
                    "peak live": int(entry["peak live"]),
                    **counts(accesses),
                    "ns an element": times.get(f"kernels/{backend}/{precision}", {}).get(name),
                    "one butterfly": accesses.stores == int(entry["stores"]),
                }
            )
    return rows


def draw_kernels(axes: Axes, rows: list[Row]) -> None:
    for form, colour in (("pass", "C0"), ("leaf", "C1"), ("rows", "C2")):
        own = [row for row in rows if f"_{form}" in row["kernel"]]
        shares = [row["spills"] / row["fewest accesses"] for row in own]
        axes.plot([row["peak live"] for row in own], shares, ".", color=colour, label=form)
    axes.set(xlabel="peak live values", ylabel="spills for each needed access")


def report_kernels(arguments: argparse.Namespace) -> None:
    rows = kernel_rows(arguments)
    save(arguments.out / "kernels.csv", rows)
    doubles = [row for row in rows if row["precision"] == "f64"]
    columns = ("back end", "radix", "fewest accesses", "peak live", "loads", "stores", "spills")
    passes = [row for row in doubles if row["kernel"] == VIF.format(row["radix"])]
    passes.sort(key=lambda row: (row["back end"], row["radix"]))
    show(
        "The forward pass of a mirrored complex node, double: one butterfly",
        [{name: row[name] for name in (*columns, "ns an element")} for row in passes],
    )
    summary = []
    for (backend, precision), own in grouped(rows, "back end", "precision").items():
        worst = max(own, key=lambda row: row["spills"])
        summary.append(
            {
                "back end": backend,
                "precision": precision,
                "kernels": len(own),
                "with no spill": sum(not row["spills"] for row in own),
                "most spills": worst["spills"],
                "in": worst["kernel"],
            }
        )
    show("Every kernel (kernels.csv has each)", summary)
    if odd := sum(not row["one butterfly"] for row in rows):
        print(f"\nIn {odd} kernels the compiled loop is not one butterfly: see kernels.csv")
    plot(arguments.out / "kernels.png", grouped(doubles, "back end"), draw_kernels)


def variant_rows(arguments: argparse.Namespace) -> list[Row]:
    generated = variants.kernels()
    times = race("variants", arguments) if arguments.isa != ["scalar"] else {}
    rows = []
    for item in objects(BUILD, "theses_variants_"):
        registers, compiled = int(item.target.rsplit("_", 1)[1]), item.kernels()
        for (order, radix), kernel in generated.items():
            row = {
                "back end": item.backend,
                "registers": registers,
                "order": order,
                "radix": radix,
                "fewest accesses": kernel.tally("load", "store"),
                "peak live": peak_live(kernel.statements, kernel.order),
                "ideal spills": spill_traffic(kernel.statements, kernel.order, registers),
                **counts(compiled[variants.name(order, radix)]),
            }
            for cache in ("L1", "L2"):
                if own := times.get(f"variants/{item.backend}/{cache}"):
                    time = own[f"{registers} {order} {radix}"]
                    row[f"{cache} ns an element"] = time
                    row[f"{cache} ns a level"] = time / math.log2(radix)
            rows.append(row)
    return rows


def draw_variants(axes: Axes, rows: list[Row]) -> None:
    for (registers, order), own in grouped(rows, "registers", "order").items():
        axes.plot(
            [row["radix"] for row in own],
            [row[row["figure"]] for row in own],
            ".-" if order == "scheduled" else ":",
            color=COLOURS[registers],
            label=f"{registers} registers, {order}",
        )
    axes.set(xlabel="radix", xticks=range(2, 17, 2), ylim=(0, None))


def variant_summary(rows: list[Row], figure: str) -> list[Row]:
    summary = []
    keys = ("back end", "registers", "order")
    for key, own in grouped((row for row in rows if figure in row), *keys).items():
        line: Row = dict(zip(keys, key, strict=True))
        scale = 1 if figure == "spills" else 1000
        line |= {str(row["radix"]): round(scale * row[figure]) for row in own}
        if figure != "spills":
            line["best"] = min(own, key=lambda row: row[figure])["radix"]
        summary.append(line)
    return summary


def report_variants(arguments: argparse.Namespace) -> None:
    rows = variant_rows(arguments)
    if not rows:
        print("\nThis build has no vector back end, and so no variants.")
        return
    save(arguments.out / "variants.csv", rows)
    show("Spills of one butterfly, by radix", variant_summary(rows, "spills"))
    for cache in ("L1", "L2"):
        if summary := variant_summary(rows, f"{cache} ns a level"):
            show(f"Picoseconds an element, over log2 of the radix: a tile in {cache}", summary)
    figures = ("spills", "L1 ns a level", "L2 ns a level")
    points = [row | {"figure": figure} for row in rows for figure in figures if figure in row]
    plot(arguments.out / "variants.png", grouped(points, "back end", "figure"), draw_variants)


def draw_radices(axes: Axes, rows: list[Row]) -> None:
    for default, style in ((False, "."), (True, "o-")):
        own = [row for row in rows if row["default"] == default]
        label = "the planner's radices" if default else "other radices"
        axes.plot([row["n"] for row in own], [row["over best"] for row in own], style, label=label)
    axes.set_xscale("log", base=2)
    axes.set(xlabel="n", ylabel="time over the best", ylim=(0.95, 1.6))


def report_radices(arguments: argparse.Namespace) -> None:
    rows: list[Row] = []
    for name, times in race("radices", arguments).items():
        _, backend, precision, n = name.split("/")
        rows += [
            {
                "back end": backend,
                "precision": precision,
                "n": int(n),
                "default": contender.startswith("default"),
                "radices": contender.split(" ", 1)[1],
                "ns an element": time,
                "over best": time / min(times.values()),
            }
            for contender, time in times.items()
        ]
    save(arguments.out / "radices.csv", rows)
    keys = ("back end", "precision", "n")
    cases = []
    for key, own in grouped(rows, *keys).items():
        chosen = next(row for row in own if row["default"])
        cases.append(
            dict(zip(keys, key, strict=True))
            | {"choices": len(own) - 1, "default": chosen["radices"]}
            | {"best": min(own, key=lambda row: row["over best"])["radices"]}
            | {"over best": chosen["over best"]}
        )
    show("DCT2 on one tile: radices from the root to the leaf", cases)
    verdicts = []
    for (backend,), own in grouped(cases, "back end").items():
        ratios = [case["over best"] for case in own]
        mean = geometric_mean(ratios)
        goal = f"mean <= {AGREEMENT} {'met' if mean <= AGREEMENT else 'MISSED'}"
        verdicts.append({"back end": backend, "mean": mean, "most": max(ratios), "goal": goal})
    show("The default radices' time over the best", verdicts)
    panels = grouped(rows, "precision", "back end")
    plot(arguments.out / "radices.png", panels, draw_radices, columns=2)


def main() -> None:
    parts = {"kernels": report_kernels, "variants": report_variants, "radices": report_radices}
    arguments = harness.parser("registers", __doc__, parts).parse_args()
    harness.start(arguments.out)
    for part in arguments.only:
        parts[part](arguments)
    print(f"\nResults are in {arguments.out}")


if __name__ == "__main__":
    try:
        main()
    except SpillError as error:
        raise SystemExit(f"./dev bench registers: {error}") from None
