/* Times kernels on a tile in the cache, for registers.py. The races are
 *
 *   kernels/BACKEND/PRECISION     every kernel of the library
 *   variants/BACKEND/CACHE        the kernels of variants.py, under each register budget
 *   radices/BACKEND/PRECISION/N   the planner's radices for a DCT2, and the other choices
 *
 * The argument `backends` lists those that this CPU runs, and `catalogue` prints what the generator
 * knows of each kernel. */
#include "theses/workbench.h"

extern "C" {
#include "core/node.h"
#include "core/variants.h"
#include "kernels/catalogue.h"
#include "kernels/generated/names.h"
#include "theses/variants.h"

#define VARIANTS(backend, isa, registers) extern const kernel_variant backend##_##registers[];
#include "variant_tables.h"
#undef VARIANTS
}

#include <cstdio>
#include <map>

namespace theses {
namespace {

/* Turns are short and many, so that all contenders meet a shared core's quiet moments. */
constexpr int rounds = 12;
constexpr double turn_seconds = 15e-6;
constexpr std::ptrdiff_t l1_rows = 256; /* 16 KB with the widest vectors */
constexpr std::size_t l2_bytes = 256 << 10;

struct Shape {
    sf_form form;
    sf_node butterfly;
};

/* By their place in the catalogue. */
std::map<int, Shape> library_kernels() {
    std::map<int, Shape> found;
    for (int form = 0; form < SF_FORMS; ++form)
        for (int symmetry = 0; symmetry < SF_SYMMETRIES; ++symmetry)
            for (int length = 1; length <= SF_LONGEST_KERNEL; ++length)
                for (int bits = 0; bits < 8; ++bits) {
                    const Shape shape{static_cast<sf_form>(form),
                                      {length, static_cast<sf_symmetry>(symmetry), (bits & 1) != 0,
                                       (bits & 2) != 0}};
                    found.emplace(sf_find_kernel(shape.form, shape.butterfly, bits / 4), shape);
                }
    found.erase(-1);
    return found;
}

/* A tile, and constants enough for any call on it. */
struct Stage {
    Stage(const sf_backend &backend, symfft_precision precision, std::ptrdiff_t rows)
        : lanes(static_cast<std::ptrdiff_t>(backend.lanes)), rows(rows),
          size(static_cast<std::ptrdiff_t>(backend.real_size)),
          reals(static_cast<std::size_t>(2 * rows * lanes)), tile(zeros(reals * backend.real_size)),
          constants(zeros(reals * backend.real_size)) {
        rng random{1991};
        random_fill(&random, precision, constants.get(), reals);
        for (std::ptrdiff_t row = 0; row < rows; ++row)
            table.push_back(static_cast<std::int32_t>(row * lanes));
    }

    /* As many butterflies as fit, in place. A pass's stride is odd, so that its time shows
     * registers and not conflicts between cache sets. */
    sf_call call(sf_kernel *kernel, Shape shape) const {
        const std::ptrdiff_t each = sf_butterfly_rows(shape.form, shape.butterfly);
        const std::ptrdiff_t count = rows / each;
        const std::ptrdiff_t length = shape.butterfly.length;
        sf_port port{};
        if (shape.form == SF_PASS) {
            port.hi = (sf_has_mirror(shape.butterfly) ? 2 * count - 1 : count) * lanes;
            port.stride = (2 * count + 1) * lanes;
            port.lone = length / 2 * port.stride;
            port.step = lanes;
        } else {
            port.next = (shape.form == SF_ROWS ? each : length) * lanes;
            port.hi = count * port.next;
            port.rows = port.hi_rows = table.data();
        }
        sf_call made{};
        made.kernel = kernel;
        made.constants = constants.get();
        made.count = static_cast<std::size_t>(count);
        made.nodes = 1;
        made.in = made.out = port;
        return made;
    }

    std::ptrdiff_t lanes, rows, size;
    std::size_t reals;
    Bytes tile, constants;
    std::vector<std::int32_t> table;
};

void run_calls(const sf_call *calls, std::size_t count, char *tile, std::size_t times) {
    sf_context context{};
    for (; times; --times)
        sf_run_calls(calls, count, tile, &context);
}

bench::Contender kernel_contender(std::string name, const std::shared_ptr<Stage> &stage,
                                  sf_kernel *kernel, Shape shape) {
    const sf_call call = stage->call(kernel, shape);
    const std::size_t rows =
        call.count * static_cast<std::size_t>(sf_butterfly_rows(shape.form, shape.butterfly));
    const std::size_t times = repeats(rows);
    const bool by_tiles = shape.form == SF_ROWS && sf_is_real(shape.butterfly);
    bench::Contender made{std::move(name), [=] {
                              const sf_span tiles{stage->tile.get(), call.in.next * stage->size};
                              sf_context context{};
                              for (std::size_t i = 0; i < times; ++i)
                                  sf_run_tiles(&call, 1, tiles, by_tiles ? call.count : 1,
                                               &context);
                          }};
    made.units = static_cast<double>(times * rows) * static_cast<double>(stage->lanes);
    return made;
}

bench::Race kernel_race(const sf_backend &backend, symfft_precision precision) {
    const auto stage = std::make_shared<Stage>(backend, precision, l1_rows);
    bench::Race race;
    race.turn_seconds = turn_seconds;
    for (const auto &[index, shape] : library_kernels())
        race.contenders.push_back(
            kernel_contender(sf_kernel_names[index], stage, backend.kernel_at(index), shape));
    return race;
}

struct Budget {
    symfft_isa isa;
    int registers;
    const kernel_variant *variants;
};

const std::vector<Budget> budgets = {
#define VARIANTS(backend, isa, registers) {isa, registers, backend##_##registers},
#include "variant_tables.h"
#undef VARIANTS
};

std::string result_bits(const sf_backend &backend, sf_kernel *kernel, Shape shape) {
    const Stage stage(backend, SYMFFT_DOUBLE, l1_rows);
    std::memcpy(stage.tile.get(), stage.constants.get(), stage.reals * sizeof(double));
    const sf_call call = stage.call(kernel, shape);
    run_calls(&call, 1, stage.tile.get(), 1);
    return {stage.tile.get(), stage.reals * sizeof(double)};
}

/* The variants of a radix must agree to the bit, and with the library if it has that radix. */
bench::Race variant_race(symfft_isa isa, bool in_l1) {
    const sf_backend &backend = *sf_backend_of(isa, SYMFFT_DOUBLE);
    const auto rows = in_l1 ? l1_rows : static_cast<std::ptrdiff_t>(l2_bytes / row_bytes(backend));
    const auto stage = std::make_shared<Stage>(backend, SYMFFT_DOUBLE, rows);
    std::map<int, std::string> expected;
    bench::Race race;
    race.turn_seconds = turn_seconds;
    for (const Budget &budget : budgets)
        for (const kernel_variant *v = budget.variants; budget.isa == isa && v->kernel; ++v) {
            const Shape shape{SF_PASS, {v->radix, SF_COMPLEX_MIRROR, false, false}};
            const std::string name =
                std::to_string(budget.registers) + " " + v->order + " " + std::to_string(v->radix);
            const int own = sf_find_kernel(shape.form, shape.butterfly, 0);
            expected.emplace(
                v->radix,
                result_bits(backend, own < 0 ? v->kernel : backend.kernel_at(own), shape));
            if (result_bits(backend, v->kernel, shape) != expected[v->radix])
                throw std::runtime_error("the variant " + name + " gives another result");
            race.contenders.push_back(kernel_contender(name, stage, v->kernel, shape));
        }
    return race;
}

using Radices = std::vector<std::int32_t>;

bool has_kernels(sf_form real, sf_form complex, std::int32_t length, bool at_root) {
    return sf_find_kernel(real, {length, SF_REAL_EVEN, true, false}, 0) >= 0 &&
           (at_root || sf_find_kernel(complex, {length, SF_COMPLEX_MIRROR, true, false}, 0) >= 0);
}

/* Every way to finish `path` with `passes` more passes and a leaf. */
void extend(Radices path, std::int32_t length, int passes, std::vector<Radices> &found) {
    const bool at_root = path.empty();
    path.push_back(length);
    if (!passes && has_kernels(SF_ROWS, SF_LEAF, length, at_root))
        found.push_back(path);
    for (std::int32_t radix = 2; passes && radix < length && radix <= SF_LONGEST_KERNEL; ++radix)
        if (length % radix == 0 && has_kernels(SF_PASS, SF_PASS, radix, at_root)) {
            path.back() = radix;
            extend(path, length / radix, passes - 1, found);
        }
}

/* The choices with the fewest passes possible, and those with one more. */
std::vector<Radices> choices(std::int32_t length) {
    std::vector<Radices> found;
    int passes = 0;
    while (found.empty())
        extend({}, length, passes++, found);
    extend({}, length, passes, found);
    return found;
}

struct Program {
    Program(sf_recipe recipe, const Radices &radices) {
        recipe.radices = radices.empty() ? nullptr : radices.data();
        if (!sf_program_build(&program, &recipe, &arena))
            throw std::bad_alloc();
    }
    Program(const Program &) = delete;
    ~Program() { sf_arena_release(&arena); }

    sf_arena arena{};
    sf_program program{};
};

bench::Race radix_race(symfft_isa isa, symfft_precision precision, std::size_t n) {
    symfft_options options{};
    options.isa = isa;
    options.precision = precision;
    const Plan plan = make_plan(SYMFFT_DCT2, n, options);
    const sf_recipe &recipe = plan->program.recipe;
    const Bytes tile = zeros(n * row_bytes(*recipe.wide));
    const bool wide = recipe.wide->lanes > 1;
    bench::Race race;
    race.turn_seconds = turn_seconds;
    race.units = static_cast<double>(repeats(n) * n * recipe.wide->lanes);
    const auto enter = [&](const std::string &name, const Radices &radices) {
        const auto built = std::make_shared<Program>(recipe, radices);
        race.contenders.push_back({name, [=] {
                                       run_calls(built->program.calls[wide][SYMFFT_FORWARD],
                                                 built->program.step_count, tile.get(), repeats(n));
                                   }});
    };
    enter("default" + described(plan, "radices:"), {});
    for (const Radices &radices : choices(recipe.root.length)) {
        std::string name = "given";
        for (const std::int32_t radix : radices)
            name += " " + std::to_string(radix);
        enter(name, radices);
    }
    return race;
}

void add_races(symfft_isa isa) {
    const std::string name = symfft_isa_name(isa);
    for (const symfft_precision precision : {SYMFFT_DOUBLE, SYMFFT_FLOAT}) {
        const std::string suffix = precision == SYMFFT_FLOAT ? "/f32" : "/f64";
        const auto add_kernels = [&](const std::string &backend, int index) {
            bench::add_race("kernels/" + backend + suffix, rounds / 3, [=] {
                return kernel_race(*sf_backend_of(index, precision), precision);
            });
        };
        add_kernels(name, isa);
        if (isa == SYMFFT_ISA_AVX2 || isa == SYMFFT_ISA_NEON)
            add_kernels("fused", SF_ISA_FUSED);
        for (const std::size_t n : {64U, 192U, 256U, 1000U, 1024U, 4096U})
            bench::add_race("radices/" + name + suffix + "/" + std::to_string(n), rounds,
                            [=] { return radix_race(isa, precision, n); });
    }
    for (const bool in_l1 : {true, false})
        if (isa != SYMFFT_ISA_SCALAR)
            bench::add_race("variants/" + name + (in_l1 ? "/L1" : "/L2"), rounds,
                            [=] { return variant_race(isa, in_l1); });
}

void print_catalogue() {
    std::puts("kernel,radix,loads,stores,broadcasts,peak live");
    for (const auto &[index, shape] : library_kernels()) {
        const sf_kernel_info &k = sf_catalogue[index];
        std::printf("%s,%d,%d,%d,%d,%d\n", sf_kernel_names[index], shape.butterfly.length, k.loads,
                    k.stores, k.broadcasts, k.peak_live);
    }
}

} // namespace
} // namespace theses

int main(int argc, char **argv) {
    const std::string command = argc > 1 ? argv[1] : "";
    if (command == "catalogue") {
        theses::print_catalogue();
        return 0;
    }
    for (const symfft_isa isa : theses::native_isas())
        if (command == "backends")
            std::puts(symfft_isa_name(isa));
        else
            theses::add_races(isa);
    return command == "backends" ? 0 : bench::run_races(argc, argv);
}
