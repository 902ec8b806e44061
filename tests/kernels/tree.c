/* The splitting trees against Tables 4.1 to 4.4 of Bradford's "Fast Fourier Transforms for Direct
 * Solution of Poisson's Equation". His RO FFT is DST1 or DST5. ICS and ISCS are the real nodes with
 * b = 0 and b = 1/2. I and I2 are two ways to store a complex node, so they are counted together.
 */
#include "core/census.h"
#include "core/kinds.h"
#include "core/options.h"
#include "support/check.h"
#include "support/reference.h"

#include <stdlib.h>

enum { LEVELS = 4 };

typedef struct table {
    symfft_kind kind;
    size_t n;
    int32_t radices[LEVELS];
    struct {
        int32_t length;
        size_t nodes[3]; /* ICS, ISCS, I */
    } levels[LEVELS];
} table;

static void check_counts(const table *t, const sf_program *program) {
    size_t found[LEVELS][3] = {{0}};
    for (sf_tally tally = {0}; sf_next_tally(program, &tally);) {
        int level = 0;
        while (level < LEVELS && t->levels[level].length != tally.node.length)
            level++;
        CHECK(level < LEVELS, "the table has no nodes of length %d", tally.node.length);
        assert_int_equal(tally.radix, t->radices[level]);
        found[level][sf_is_real(tally.node) ? tally.node.b : 2] = tally.nodes;
    }
    for (int level = 0; level < LEVELS; level++)
        for (int i = 0; i < 3; i++)
            assert_int_equal(found[level][i], t->levels[level].nodes[i]);
}

/* The counted tree is the one that transforms, in a tile of exactly n rows. */
static void check_transform(const table *t, const sf_program *program) {
    rng random = {t->n};
    long double x[40];
    long double y[40];
    double got[40];
    reference *sums = reference_create(t->kind, t->n);
    reference_pair(sums, &random, x, y);
    reference_destroy(sums);
    double *tile = must_allocate(t->n, sizeof *tile);
    for (size_t j = 0; j < t->n; j++)
        tile[j] = (double)x[j];
    sf_context context = {0};
    sf_run_calls(program->calls[0][SYMFFT_FORWARD], program->step_count, tile, &context);
    for (size_t row = 0; row < t->n; row++)
        got[program->order[row]] = tile[row];
    free(tile);
    assert_true(relative_error(SYMFFT_DOUBLE, got, y, t->n) <= 4 * DBL_EPSILON);
}

static void check_table(const table *t) {
    const sf_backend *scalar = sf_backend_of(SYMFFT_ISA_SCALAR, SYMFFT_DOUBLE);
    const sf_recipe recipe = {.root = sf_kind_root(t->kind, t->n),
                              .wide = scalar,
                              .narrow = scalar,
                              .scaling = {{2, 1, 1}, {2, 1, 1}},
                              .radices = t->radices};
    sf_arena arena = {0};
    sf_program program;
    assert_true(sf_program_build(&program, &recipe, &arena));
    check_counts(t, &program);
    check_transform(t, &program);
    sf_arena_release(&arena);
}

TEST(the_radix_2_tree_is_table_4_1) {
    check_table(&(table){SYMFFT_DST1,
                         7,
                         {2, 2, 2, 2},
                         {{16, {1, 0, 0}}, {8, {1, 1, 0}}, {4, {1, 1, 1}}, {2, {0, 1, 3}}}});
}

TEST(the_radix_4_tree_is_table_4_2) {
    check_table(
        &(table){SYMFFT_DST1, 31, {4, 4, 4}, {{64, {1, 0, 0}}, {16, {1, 1, 1}}, {4, {1, 1, 7}}}});
}

TEST(the_radix_3_tree_is_table_4_3) {
    check_table(
        &(table){SYMFFT_DST5, 13, {3, 3, 3}, {{27, {1, 0, 0}}, {9, {1, 0, 1}}, {3, {1, 0, 4}}}});
}

TEST(the_mixed_radix_tree_is_table_4_4) {
    check_table(&(table){SYMFFT_DST1,
                         35,
                         {4, 2, 3, 3},
                         {{72, {1, 0, 0}}, {18, {1, 1, 1}}, {9, {1, 1, 3}}, {3, {1, 1, 2 + 9}}}});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_radix_2_tree_is_table_4_1),
        cmocka_unit_test(the_radix_4_tree_is_table_4_2),
        cmocka_unit_test(the_radix_3_tree_is_table_4_3),
        cmocka_unit_test(the_mixed_radix_tree_is_table_4_4),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
