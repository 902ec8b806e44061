/* Every kernel of every back end against the scalar reference, on rows with gaps between them. */
#include "core/builder.h"
#include "core/options.h"
#include "kernels/backends.h"
#include "kernels/catalogue.h"
#include "kernels/general.h"
#include "kernels/generated/names.h"
#include "scalar/reference.h"
#include "support/check.h"
#include "support/effort.h"
#include "support/guard.h"
#include "support/numbers.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 2, NODES = 2, TILES = 3, GUARD = 3, MOST = SF_REFERENCE_ROWS };

/* One call in units of rows, its input, and the reference's output. NaN marks a guard row. */
typedef struct trial {
    sf_form form;
    sf_node butterfly;
    bool inverse, in_place, generated;
    sf_call call;
    int32_t tables[4][COUNT * MOST];
    long double constants[COUNT * MOST];
    size_t rows;
    long double *in, *want;
} trial;

static void shuffled_rows(rng *random, int32_t *rows, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        const size_t j = random_below(random, (size_t)i + 1);
        rows[i] = rows[j];
        rows[j] = 2 * i;
    }
}

/* Gives every `apart`-th entry from `first` to `end` the next even rows, in either direction. */
static void space_run(int32_t *rows, int32_t first, int32_t end, int32_t apart, bool down,
                      int32_t *taken) {
    const int32_t count = (end - first + apart - 1) / apart;
    for (int32_t i = 0; i < count; i++)
        rows[first + i * apart] = 2 * (*taken + (down ? count - 1 - i : i));
    *taken += count;
}

/* As scattered as kernel.h allows a long table to be. Its runs start in any of their orders. */
static void spaced_rows(const trial *t, rng *random, int32_t *rows, int32_t count, bool of_node,
                        bool down) {
    const bool is_leaf = t->form == SF_LEAF;
    int32_t taken = 0;
    if (!is_leaf && (of_node || sf_has_mirror(t->butterfly))) {
        space_run(rows, 0, count, 1, down, &taken);
        return;
    }
    int32_t runs[3] = {0};
    shuffled_rows(random, runs, 3);
    for (int i = 0; i < 3; i++) {
        const int32_t run = runs[i] / 2;
        if (is_leaf && run == 2)
            space_run(rows, count & ~1, count, 1, down, &taken);
        else if (is_leaf)
            space_run(rows, run, count & ~1, 2, down, &taken);
        else
            space_run(rows, run, run ? count : 1, 2, down == (run == 1), &taken);
    }
}

static void lay_out_pass(trial *t, rng *random, sf_port *node, sf_port *children) {
    const ptrdiff_t p = t->butterfly.length;
    const ptrdiff_t stride = 4 * COUNT + 2;
    const ptrdiff_t span = p * stride;
    const bool real = sf_is_real(t->butterfly);
    const ptrdiff_t sign = real && random_bits(random) % 2 ? -1 : 1;
    const ptrdiff_t first = GUARD + COUNT + (sign < 0 ? span : 0);
    *node = (sf_port){.lo = first, .hi = first + 2 * COUNT, .stride = sign * stride, .step = sign};
    node->next = real ? 0 : span;
    *children = *node;
    if (real) {
        children->stride = sign * (stride + 1);
        children->lone = 2 * span + stride;
        children->step = -sign;
    }
    t->in_place = !real;
    t->call.nodes = real ? 1 : NODES;
    t->rows = (size_t)(2 * span + 2 * stride);
}

static void lay_out_leaves(trial *t, rng *random, sf_port *node, sf_port *children) {
    const int32_t slots = t->form == SF_ROWS ? sf_node_rows(t->butterfly) : t->butterfly.length;
    const ptrdiff_t span = 2 * slots;
    const bool down = random_bits(random) % 2;
    for (int i = 0; i < 4; i++)
        for (int leaf = 0; leaf < COUNT; leaf++)
            if (t->generated && slots > SF_MOST_SCATTERED)
                spaced_rows(t, random, t->tables[i] + leaf * slots, slots, i == 0, down == i % 2);
            else
                shuffled_rows(random, t->tables[i] + leaf * slots, slots);
    *node = (sf_port){.lo = GUARD, .hi = GUARD + COUNT * span, .next = span, .rows = t->tables[0]};
    node->lone = random_bits(random) % 2 ? slots : 0;
    *children = *node;
    children->lo++;
    children->step = slots;
    children->rows = t->tables[1];
    children->hi_rows = t->tables[2];
    t->rows = (size_t)(2 * COUNT * span + 2 * GUARD);
}

/* Numbers that a float holds exactly, so that one reference serves both precisions. */
static long double random_number(rng *random) { return (float)random_real(random); }

static bool is_real_leaf(const trial *t) { return t->form == SF_ROWS && sf_is_real(t->butterfly); }

static void prepare(trial *t, rng *random) {
    sf_port *node = t->inverse ? &t->call.out : &t->call.in;
    sf_port *children = t->inverse ? &t->call.in : &t->call.out;
    t->call.count = is_real_leaf(t) ? 1 : COUNT;
    t->call.constants = t->constants;
    (t->form == SF_PASS ? lay_out_pass : lay_out_leaves)(t, random, node, children);
    for (size_t i = 0; i < COUNT * MOST; i++)
        t->constants[i] = random_number(random) * (t->form == SF_LEAF ? 0 : 1); /* signed zeros */
    t->in = must_allocate(t->rows, sizeof *t->in);
    t->want = must_allocate(t->rows, sizeof *t->want);
    for (size_t row = 0; row < t->rows; row++) {
        t->in[row] = random_number(random);
        t->want[row] = NAN;
    }
    const bool gains_inputs =
        t->generated &&
        sf_catalogue[sf_find_kernel(t->form, t->butterfly, t->inverse)].gains_inputs;
    sf_reference(t->form, t->butterfly, t->inverse, gains_inputs, &t->call, t->in, t->want);
}

static void widen(sf_port *port, const trial *t, int32_t tables[][COUNT * MOST], ptrdiff_t lanes,
                  bool step_counts_entries) {
    port->lo *= lanes;
    port->hi *= lanes;
    port->lone *= lanes;
    port->stride *= lanes;
    port->next *= lanes;
    port->step *= step_counts_entries ? 1 : lanes;
    port->rows = tables[port->rows == t->tables[0] ? 0 : 1];
    port->hi_rows = tables[2];
}

/* Each lane of each tile has the same input times its own signed power of two. */
static double lane_factor(size_t tile, size_t lane) {
    return ldexp(lane % 2 ? -1 : 1, (int)(lane / 2 * TILES + tile));
}

static void compare(const trial *t, const tested_backend *b, const void *out, size_t tile,
                    const char *name) {
    const size_t lanes = b->backend->lanes;
    size_t written = 0;
    double energy = 0;
    for (size_t row = 0; row < t->rows; row++)
        if (!isnan(t->want[row])) {
            written++;
            energy += (double)(t->want[row] * t->want[row]);
        }
    CHECK(written > 0, "%s: the reference wrote nothing", name);
    /* Inputs are of size 1, and a few outputs can all be small by chance. */
    const double tolerance = 12 * real_epsilon(b->precision) * sqrt(1 + energy / (double)written);
    for (size_t i = 0; i < t->rows * lanes; i++) {
        const long double want = t->want[i / lanes];
        if (isnan(want)) {
            CHECK(is_poison(b->precision, out, (ptrdiff_t)i), "%s on %s wrote to guard row %zu",
                  name, b->name, i / lanes);
            continue;
        }
        const double got = real_get(b->precision, out, (ptrdiff_t)i) / lane_factor(tile, i % lanes);
        CHECK(fabs(got - (double)want) <= tolerance,
              "%s on %s, tile %zu, row %zu, lane %zu: %g, not %Lg", name, b->name, tile, i / lanes,
              i % lanes, got, want);
    }
}

static void run(const trial *t, const tested_backend *b, sf_kernel *kernel,
                const sf_general *general, const double *pending, const char *name) {
    static int32_t tables[3][COUNT * MOST];
    const symfft_precision precision = b->precision;
    const size_t lanes = b->backend->lanes;
    const size_t reals = t->rows * lanes;
    const size_t size = real_size(precision);
    const size_t tiles = lanes > 1 || is_real_leaf(t) || general ? TILES : 1;
    const size_t out_step = reals + 1; /* a guard comes first, which spoils any alignment */
    const size_t in_step = t->in_place ? out_step : reals + 2;
    char *out = must_allocate(tiles * out_step, size);
    char *in = t->in_place ? out : must_allocate(tiles * in_step, size);
    void *constants = must_allocate(COUNT * MOST, size);
    sf_context context = {.scratch = must_allocate(general ? general->rows * lanes : 1, size),
                          .tiles = tiles,
                          .in_step = (ptrdiff_t)(in_step * size),
                          .out_step = (ptrdiff_t)(out_step * size)};
    const sf_context given = context;
    poison(precision, context.scratch, general ? general->rows * lanes : 1);
    poison(precision, out, tiles * out_step);
    for (size_t tile = 0; tile < tiles; tile++)
        for (size_t i = 0; i < reals; i++)
            if (!t->in_place || !isnan(t->want[i / lanes]))
                real_set(precision, in, (ptrdiff_t)(tile * in_step + i + 1),
                         (double)t->in[i / lanes] * lane_factor(tile, i % lanes));
    const ptrdiff_t slots = sf_butterfly_rows(t->form, t->butterfly);
    for (ptrdiff_t i = 0; i < COUNT * (slots + 1); i++) {
        real_set(precision, constants, i,
                 (double)t->constants[i] * (pending && i < slots ? pending[i] : 1));
        for (int table = 0; table < 3; table++)
            tables[table][i] = t->tables[table][i] * (int32_t)lanes;
    }
    sf_call call = t->call;
    call.constants = constants;
    call.general = general;
    widen(&call.in, t, tables, (ptrdiff_t)lanes, t->form == SF_LEAF);
    widen(&call.out, t, tables, (ptrdiff_t)lanes, t->form == SF_LEAF);
    kernel(&call, in + size, out + size, &context);
    CHECK(context.tiles == given.tiles && context.in_step == given.in_step &&
              context.out_step == given.out_step,
          "%s on %s changed the tiles of the next call", name, b->name);
    for (size_t tile = 0; tile < tiles; tile++) {
        const char *start = out + tile * out_step * size;
        CHECK(is_poison(precision, start, 0), "%s on %s wrote below its rows", name, b->name);
        compare(t, b, start + size, tile, name);
    }
    if (in != out)
        free(in);
    free(out);
    free(constants);
    free(context.scratch);
}

typedef void check(const trial *t);

/* Every form, symmetry, shift and direction at one length. */
static void for_each_butterfly(int32_t length, bool generated, check *visit) {
    rng random = {(uint64_t)length};
    trial *t = must_allocate(1, sizeof *t);
    for (int i = 0; i < SF_FORMS * SF_SYMMETRIES * 8; i++) {
        const sf_node node = {length, (sf_symmetry)(i / 8 % SF_SYMMETRIES), i & 1, i & 2};
        const sf_form form = (sf_form)(i / 8 / SF_SYMMETRIES);
        const bool exists = form == SF_PASS   ? !node.a
                            : form == SF_LEAF ? !sf_is_real(node)
                                              : node.symmetry != SF_COMPLEX_PLAIN;
        if (!exists || (node.b && !sf_is_real(node)) ||
            (generated && sf_find_kernel(form, node, 0) < 0))
            continue;
        memset(t, 0, sizeof *t);
        t->form = form;
        t->butterfly = node;
        t->inverse = i & 4;
        t->generated = generated;
        prepare(t, &random);
        visit(t);
        free(t->in);
        free(t->want);
    }
    free(t);
}

static bool seen[UINT16_MAX];

static void check_generated(const trial *t) {
    const int index = sf_find_kernel(t->form, t->butterfly, t->inverse);
    const double *pending =
        t->form == SF_ROWS ? sf_pending_factors + sf_catalogue[index].factors : NULL;
    seen[index] = true;
    for (const tested_backend *b = tested_backends(); b->backend; b++)
        run(t, b, b->backend->kernel_at(index), NULL, pending, sf_kernel_names[index]);
}

TEST(every_generated_kernel_matches_the_reference) {
    for (int32_t length = 1; length <= SF_LONGEST_KERNEL; length++)
        for_each_butterfly(length, true, check_generated);
    const uint16_t *numbers = (const uint16_t *)sf_kernel_numbers;
    for (size_t i = 0; i < sizeof sf_kernel_numbers / sizeof *numbers; i++)
        CHECK(!numbers[i] || seen[numbers[i] - 1], "%s went untested",
              sf_kernel_names[numbers[i] - 1]);
}

static void check_general(const trial *t) {
    char name[80];
    (void)snprintf(name, sizeof name, "radix %d, form %d, symmetry %d, a %d, b %d, inverse %d",
                   t->butterfly.length, t->form, t->butterfly.symmetry, t->butterfly.a,
                   t->butterfly.b, t->inverse);
    for (const tested_backend *b = tested_backends(); b->backend; b++) {
        const sf_backend *scalar = sf_backend_of(SYMFFT_ISA_SCALAR, b->precision);
        sf_program program = {.recipe = {.root = t->butterfly,
                                         .wide = b->backend,
                                         .narrow = b->backend->lanes > 1 ? scalar : b->backend}};
        sf_arena arena = {0};
        sf_builder builder = {.program = &program, .arena = &arena, .real_size = scalar->real_size};
        builder.planner.machine = b->backend->machine;
        assert_true(sf_roots_init(&builder.roots, t->butterfly.length, &arena));
        const sf_general *general = sf_general_tables(&builder, t->form, t->butterfly, t->inverse);
        assert_non_null(general);
        run(t, b, b->backend->general, general, NULL, name);
        sf_arena_release(&builder.temporary);
        sf_arena_release(&arena);
    }
}

TEST(the_general_kernel_matches_the_reference) {
    static const int32_t primes[] = {3, 19, 97, 167, 5, 7, 11, 17, 29, 37, 127, 227};
    bool direct = false;
    bool exact = false;
    bool padded = false;
    for (int i = 0; i < by_effort(4, 12, 12); i++) {
        double cost = 0;
        const int32_t length =
            sf_convolution_length(tested_backends()->backend->machine, primes[i], &cost);
        *(!length ? &direct : length == primes[i] / 2 ? &exact : &padded) = true;
        for_each_butterfly(primes[i], false, check_general);
    }
    CHECK(direct && exact && padded, "these primes miss one of the ways to convolve");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_generated_kernel_matches_the_reference),
        cmocka_unit_test(the_general_kernel_matches_the_reference),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
