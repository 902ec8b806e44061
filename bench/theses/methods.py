"""The compact method against pre- and post-processing, on the same kernels.

bradford: his Tables 4.5 and 4.6, and his timing model. ogallagher: her Tables 5 to 11.
operations: her Table 4. errors: each method's rounding error as n grows.
"""

import argparse

from matplotlib.axes import Axes

from bench.theses import bradford, cases, harness, ogallagher
from bench.theses.cases import METHODS, Case
from bench.theses.harness import Row, grouped, plot, save, show
from bench.transforms.transforms import names

KINDS = ("DST1", "DCT1", "DCT2", "DCT3", "DST2", "DST3", "RDFT")
POWERS = range(4, 17, 2)
SEQUENCES = 7


def draw_errors(axes: Axes, rows: list[Row]) -> None:
    for method in METHODS:
        axes.loglog([row["n"] for row in rows], [row[method] for row in rows], ".-", label=method)
    axes.set(xlabel="n", ylabel="relative L2 error, in epsilons", ylim=(0.3, 300))


def report_errors(arguments: argparse.Namespace) -> None:
    backend = arguments.isa[-1]
    wanted = [
        Case(kind, cases.length(kind, 2**power), SEQUENCES, backend, precision, "sequence")
        for precision in arguments.precision
        for kind in KINDS
        for power in POWERS[: POWERS.index(arguments.power) + 1]
    ]
    rows = [
        {"precision": case.precision, "kind": case.kind, "n": case.n}
        | {method: facts["error"] for method, facts in methods.items()}
        for case, methods in cases.facts(wanted).items()
    ]
    save(arguments.out / "errors.csv", rows)
    show(f"Relative L2 error on {backend}, in epsilons", rows)
    drawn = [row for row in rows if row["kind"] in KINDS[:3]]
    plot(arguments.out / "errors.png", grouped(drawn, "precision", "kind"), draw_errors)


def main() -> None:
    parts = {
        "bradford": bradford.report,
        "ogallagher": ogallagher.report,
        "operations": ogallagher.report_operations,
        "errors": report_errors,
    }
    parser = harness.parser("methods", __doc__, parts)
    add = parser.add_argument
    add("--precision", type=names(("double", "float")), default=["double"], help="double, float")
    add("--layout", type=names(("batch", "sequence")), default=["batch"], help="batch, sequence")
    add("--power", type=int, choices=POWERS, default=POWERS[-1], help="errors go to n = 2^POWER")
    add("--brief", action="store_true", help="leave the full timing tables to the CSV files")
    arguments = parser.parse_args()
    harness.start(arguments.out)
    for part in arguments.only:
        parts[part](arguments)
    print(f"\nResults are in {arguments.out}")


if __name__ == "__main__":
    main()
