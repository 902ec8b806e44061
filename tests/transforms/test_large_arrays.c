/* Arrays larger than the caches, which the library moves in other ways than small ones. */
#include "transforms/trial.h"

TEST(columns_with_a_power_of_two_stride_are_right) {
    rng random = {17};
    for (size_t i = 0; i < (size_t)by_effort(2, 4, 16); i++) {
        const setup given = {SYMFFT_DCT2, 512, {.isa = backend(backend_count() - 1 + i / 2 * 3)}};
        check_trial(columns_trial(given, 512, i % 2 * 8), &random);
    }
}

/* A panel may wait in the tiles while the batch goes on to the next plane. */
TEST(the_middle_axis_of_a_grid_with_a_power_of_two_stride_is_right) {
    static const size_t widths[] = {256, 255, 131, 33};
    rng random = {20};
    for (size_t i = 0; i < (size_t)by_effort(4, 16, 160); i++) {
        const setup given = variant(SYMFFT_DCT2, 64, (symfft_precision)random_below(&random, 2),
                                    random_bits(&random));
        check_trial((trial){.setup = given,
                            .rank = 3,
                            .axis = 1,
                            .shape = {9, 0, widths[i % COUNT_OF(widths)]},
                            .strides = {{1 << 14, 256, 1}, {1 << 14, 256, 1}},
                            .in_place = (int)random_below(&random, 2),
                            .margin = i / 4 % 2},
                    &random);
    }
}

/* Past 4 MiB, the way depends on the pages of a column and on the width of a plane. */
TEST(the_middle_axis_of_a_large_grid_is_right) {
    static const size_t lengths[] = {192, 30, 48, 100, 640, 1600};
    static const size_t widths[] = {301, 37, 520, 1024, 4099};
    rng random = {21};
    for (size_t i = 0; i < (size_t)by_effort(2, 6, 60); i++) {
        const size_t n = lengths[i % COUNT_OF(lengths)];
        const size_t width = widths[i % COUNT_OF(widths)];
        const setup given =
            variant(i % 4 < 3 ? SYMFFT_DCT2 : SYMFFT_RDFT, n, SYMFFT_DOUBLE, random_bits(&random));
        const ptrdiff_t row = (ptrdiff_t)(width + random_below(&random, 2) * 3);
        const ptrdiff_t plane = row * (ptrdiff_t)n;
        check_trial((trial){.setup = given,
                            .rank = 3,
                            .axis = 1,
                            .shape = {(1 << 19) / (n * width) + 1, 0, width},
                            .strides = {{plane, row, 1}, {plane, row, 1}},
                            .in_place = (int)random_below(&random, 2),
                            .margin = random_below(&random, 8)},
                    &random);
    }
}

/* Lengths, sizes and strides on both sides of each choice in src/core/panels.c. */
TEST(every_way_to_cut_a_batch_into_panels_gives_the_same_bits) {
    static const symfft_kind kinds[] = {SYMFFT_DCT2, SYMFFT_DST1, SYMFFT_RDFT, SYMFFT_R2C,
                                        SYMFFT_CDFT};
    static const size_t lengths[] = {7, 16, 64, 74, 200, 210, 448, 450, 540, 2100};
    static const size_t bytes[] = {16 << 10, 128 << 10, 600 << 10};
    rng random = {19};
    for (int i = 0; i < by_effort(30, 300, 5000); i++) {
        const symfft_kind kind = kinds[random_below(&random, COUNT_OF(kinds))];
        const size_t n = lengths[random_below(&random, COUNT_OF(lengths))];
        const setup given =
            variant(kind, n, (symfft_precision)(i % 2), random_below(&random, variant_count()));
        const size_t count =
            bytes[i % 3] / n / real_size(given.options.precision) + 1 + random_below(&random, 3);
        const size_t row_multiple = (size_t)1 << 4 * random_below(&random, 3);
        trial layout = columns_trial(given, count, -count % row_multiple);
        const size_t rows_side = random_below(&random, 8);
        if (rows_side <= COEFFICIENTS) {
            layout.strides[rows_side][0] = 1;
            layout.strides[rows_side][1] = (ptrdiff_t)n;
        }
        layout.in_place &= rows_side > COEFFICIENTS && random_below(&random, 2);
        layout.margin = random_below(&random, 16);
        layout.flush = (guard_side)random_below(&random, 2);
        check_trial(layout, &random);
    }
}

/* On AVX2 their first and last passes work on the array itself, with a kernel for each radix. The
 * lone sequence that they are compared with takes the plain kernels. */
TEST(complex_doubles_give_the_same_bits_whatever_their_radices_and_layout) {
    static const size_t longer[] = {48, 60, 64, 72, 81, 96, 100, 125, 192, 256, 384, 1000, 4000};
    enum { SHORT = 39, WAYS = 6 };
    rng random = {22};
    for (size_t i = 0; i < WAYS * (SHORT + COUNT_OF(longer)); i += (size_t)by_effort(7, 1, 1)) {
        const size_t n = i / WAYS < SHORT ? 2 + i / WAYS : longer[i / WAYS - SHORT];
        setup given = variant(SYMFFT_CDFT, n, SYMFFT_DOUBLE, random_bits(&random));
        if (symfft_isa_available(SYMFFT_ISA_AVX2))
            given.options.isa = SYMFFT_ISA_AVX2;
        given.options.max_radix = i % WAYS < 4 ? 0 : 2 + (int)random_below(&random, 9);
        const size_t count = (i % 11 ? 2000 : 40000) / n + 8 + random_below(&random, 4);
        trial layout = i % 3 == 2 ? random_trial(given, 4 * count, &random)
                                  : (i % 3 ? rows_trial : columns_trial)(given, count, i % 2);
        layout.in_place &= (int)random_below(&random, 2);
        check_trial(layout, &random);
    }
}

/* Each case runs one direction on one of the two widest back ends; full effort runs them all. */
TEST(arrays_of_tens_of_megabytes_are_right) {
    static const struct {
        symfft_kind kind;
        symfft_precision precision;
        size_t n;
        int columns, in_place;
        size_t padding, margin;
    } cases[] = {
        {SYMFFT_DCT2, SYMFFT_DOUBLE, 256, 1, 1, 0, 1},
        {SYMFFT_DST1, SYMFFT_DOUBLE, 63, 0, 1, 0, 3},
        {SYMFFT_DCT4, SYMFFT_DOUBLE, 1024, 1, 0, 0, 0},
        {SYMFFT_DCT3, SYMFFT_FLOAT, 64, 1, 1, 5, 7},
        {SYMFFT_R2C, SYMFFT_DOUBLE, 192, 0, 0, 1, 1},
        {SYMFFT_CDFT, SYMFFT_DOUBLE, 16, 1, 1, 3, 1},
        {SYMFFT_DST2, SYMFFT_DOUBLE, 8000, 1, 1, 1, 2},
    };
    const int full = test_effort() == EFFORT_FULL;
    rng random = {18};
    for (size_t i = 0; i < (test_effort() == EFFORT_THIN ? 1 : COUNT_OF(cases)); i++) {
        for (size_t round = 0; round < (full ? 2 * backend_count() : 1); round++) {
            const symfft_isa isa = backend(2 * backend_count() - 1 - (full ? round / 2 : i % 2));
            const setup given = {
                cases[i].kind, cases[i].n, {.precision = cases[i].precision, .isa = isa}};
            const size_t bytes = setup_reals(&given, SAMPLES) * real_size(cases[i].precision);
            const size_t count = ((size_t)32 << 20) / bytes + cases[i].padding;
            trial layout =
                (cases[i].columns ? columns_trial : rows_trial)(given, count, cases[i].padding);
            layout.in_place = cases[i].in_place;
            layout.margin = cases[i].margin;
            layout.flush = (guard_side)(i % 2);
            layout.direction = (symfft_direction)((i / 2 + round) % 2);
            symfft_plan *plan = make_plan(&given);
            CHECK_OK(run_trial(&layout, plan, &random));
            symfft_plan_destroy(plan);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(columns_with_a_power_of_two_stride_are_right),
        cmocka_unit_test(the_middle_axis_of_a_grid_with_a_power_of_two_stride_is_right),
        cmocka_unit_test(the_middle_axis_of_a_large_grid_is_right),
        cmocka_unit_test(every_way_to_cut_a_batch_into_panels_gives_the_same_bits),
        cmocka_unit_test(complex_doubles_give_the_same_bits_whatever_their_radices_and_layout),
        cmocka_unit_test(arrays_of_tens_of_megabytes_are_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
