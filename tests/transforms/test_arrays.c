/* Layouts. Each trial also checks the promises of identical bits and untouched gaps. */
#include "transforms/trial.h"

/* One kind for each way of storing a sequence. */
static const symfft_kind kinds[] = {SYMFFT_DCT2, SYMFFT_DST1, SYMFFT_RDFT, SYMFFT_CDFT, SYMFFT_R2C};

/* Runs a layout for each of those kinds, in each back end and precision. */
static void check_everywhere(trial layout, size_t n) {
    rng random = {n};
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        for (size_t i = 0; i < 2 * backend_count(); i++) {
            trial given = layout;
            given.setup = variant(kinds[k], n, (symfft_precision)(i % 2),
                                  i / 2 + backend_count() * random_below(&random, 8));
            given.in_place &= kinds[k] != SYMFFT_R2C;
            given.flush = (guard_side)random_below(&random, 2);
            check_trial(given, &random);
        }
    }
}

static void check_in_and_out_of_place(trial layout, size_t n) {
    memcpy(layout.strides[COEFFICIENTS], layout.strides[SAMPLES], sizeof layout.strides[SAMPLES]);
    for (layout.in_place = 0; layout.in_place < 2; layout.in_place++)
        check_everywhere(layout, n);
}

TEST(every_count_and_row_tail_stays_inside_the_guard_pages) {
    rng random = {8};
    for (size_t count = 1; count <= 70; count += (size_t)by_effort(6, 1, 1)) {
        for (size_t i = 0; i < 8 * backend_count(); i++) {
            const symfft_kind kind = kinds[random_below(&random, COUNT_OF(kinds))];
            const setup given =
                variant(kind, 1 + random_below(&random, 40), (symfft_precision)(i % 2), i / 8);
            trial layout = (i / 2 % 2 ? rows_trial : columns_trial)(given, count, 0);
            layout.flush = (guard_side)(i / 4 % 2);
            check_trial(layout, &random);
        }
    }
}

TEST(every_alignment_gives_the_same_bits) {
    rng random = {9};
    for (size_t margin = 0; margin < 16; margin++) {
        for (size_t i = 0; i < 4 * backend_count(); i++) {
            const setup given =
                variant(kinds[margin % COUNT_OF(kinds)], 32, (symfft_precision)(i % 2), i / 4);
            trial layout = (i / 2 % 2 ? rows_trial : columns_trial)(given, 48, 0);
            layout.margin = margin;
            check_trial(layout, &random);
        }
    }
}

/* Short lengths are single leaves, and primes and long lengths have paths of their own. */
TEST(every_kind_gives_the_same_bits_in_both_common_layouts) {
    static const size_t lengths[] = {2, 3, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33, 64, 127, 192, 1024};
    rng random = {10};
    EACH_KIND(kind) {
        for (size_t i = 0; i < 2 * COUNT_OF(lengths); i += (size_t)by_effort(5, 1, 1)) {
            const setup given =
                variant(kind, lengths[i / 2], (symfft_precision)random_below(&random, 2),
                        random_bits(&random));
            const size_t count = 17 + random_below(&random, given.n < 100 ? 60 : 8);
            check_trial((i % 2 ? rows_trial : columns_trial)(given, count, i % 3), &random);
        }
    }
}

/* Short sequences with no gaps between them move in chains, whose length depends on the count. */
TEST(short_sequences_with_no_gaps_give_the_same_bits_in_any_number) {
    rng random = {14};
    for (int i = 0; i < by_effort(40, 600, 6000); i++) {
        const symfft_kind kind = kinds[random_below(&random, COUNT_OF(kinds))];
        const size_t n = 2 + random_below(&random, i % 2 ? 8 : 130);
        const setup given =
            variant(kind, n, (symfft_precision)random_below(&random, 2), random_bits(&random));
        const size_t count = 1 + random_below(&random, 5000 / n);
        trial layout = {.setup = given,
                        .rank = 3,
                        .axis = 2,
                        .shape = {1 + random_below(&random, 2), count},
                        .in_place = kind != SYMFFT_R2C && random_below(&random, 2),
                        .flush = (guard_side)random_below(&random, 2)};
        for (int side = SAMPLES; side <= COEFFICIENTS; side++) {
            const size_t length = kind == SYMFFT_R2C && side == COEFFICIENTS ? n / 2 + 1 : n;
            layout.strides[side][0] = (ptrdiff_t)(length * count + 1);
            layout.strides[side][1] = (ptrdiff_t)length;
            layout.strides[side][2] = 1;
        }
        check_trial(layout, &random);
    }
}

TEST(every_axis_of_a_grid_with_a_halo_works) {
    for (int axis = 0; axis < 3; axis++)
        check_in_and_out_of_place(
            (trial){.rank = 3, .axis = axis, .shape = {10, 10, 10}, .strides = {{196, 14, 1}}}, 10);
}

TEST(every_axis_of_rank_8_works) {
    for (int axis = 0; axis < 8; axis += by_effort(7, 1, 1)) {
        trial layout = {.rank = 8, .axis = axis, .shape = {2, 1, 2, 3, 2, 1, 2, 2}};
        layout.shape[axis] = 6;
        for (ptrdiff_t d = 7, stride = 1; d >= 0; stride *= (ptrdiff_t)layout.shape[d--])
            layout.strides[SAMPLES][d] = stride;
        check_in_and_out_of_place(layout, 6);
    }
}

TEST(negative_strides_work) {
    static const ptrdiff_t strides[][2] = {{-12, 1}, {12, -1},  {-12, -1}, {-1, 19},
                                           {1, -19}, {-1, -19}, {-41, -3}};
    for (size_t i = 0; i < COUNT_OF(strides); i++)
        check_in_and_out_of_place(
            (trial){
                .rank = 2, .axis = 1, .shape = {19}, .strides = {{strides[i][0], strides[i][1]}}},
            12);
}

TEST(interleaved_sequences_that_never_meet_work) {
    check_in_and_out_of_place((trial){.rank = 2, .axis = 0, .shape = {0, 2}, .strides = {{2, 3}}},
                              20);
    check_in_and_out_of_place((trial){.rank = 2, .axis = 0, .shape = {0, 21}, .strides = {{2, 3}}},
                              3);
    check_in_and_out_of_place((trial){.rank = 2, .axis = 0, .shape = {0, 17}, .strides = {{17, 5}}},
                              9);
}

TEST(the_stride_of_a_single_index_may_be_anything) {
    static const ptrdiff_t strides[] = {0, PTRDIFF_MAX, PTRDIFF_MIN};
    for (size_t i = 0; i < COUNT_OF(strides); i++) {
        check_in_and_out_of_place(
            (trial){.rank = 2, .axis = 1, .shape = {1}, .strides = {{strides[i], 1}}}, 12);
        check_in_and_out_of_place(
            (trial){.rank = 2, .axis = 1, .shape = {19}, .strides = {{1, strides[i]}}}, 1);
    }
}

TEST(a_transform_may_transpose) {
    check_everywhere((trial){.rank = 2, .axis = 1, .shape = {37}, .strides = {{24, 1}, {1, 37}}},
                     24);
    check_everywhere((trial){.rank = 2, .axis = 1, .shape = {37}, .strides = {{1, 37}, {24, 1}}},
                     24);
}

TEST(an_input_may_be_broadcast_or_a_sliding_window) {
    static const ptrdiff_t strides[][2] = {{0, 1}, {1, 0}, {0, 0}, {1, 1}, {8, 1}};
    rng random = {11};
    for (size_t i = 0; i < COUNT_OF(strides) * COUNT_OF(kinds) * 4; i++) {
        trial given = rows_trial(variant(kinds[i / 4 % COUNT_OF(kinds)], 16,
                                         (symfft_precision)(i % 2), random_bits(&random)),
                                 21, 0);
        given.in_place = 0;
        given.direction = (symfft_direction)(i / 2 % 2);
        memcpy(given.strides[input_side(given.direction)], strides[i / 4 / COUNT_OF(kinds)],
               sizeof strides[0]);
        symfft_plan *plan = make_plan(&given.setup);
        CHECK_OK(run_trial(&given, plan, &random));
        symfft_plan_destroy(plan);
    }
}

/* QEMU keeps a record of every page that was ever mapped, so there only the first case runs. */
TEST(offsets_past_2_to_the_31_work) {
    const ptrdiff_t far = ((ptrdiff_t)1 << 31) + 5;
    const guarded probe = guarded_create((size_t)1 << (EMULATED ? 34 : 38), GUARD_BELOW);
    guarded_destroy(probe);
    if (!probe.data)
        skip();
    trial rows = rows_trial((setup){SYMFFT_DCT2, 3, {.precision = SYMFFT_FLOAT}}, 19, far / 16);
    rows.sparse = 1;
    check_trial(rows, &(rng){35});
    if (EMULATED)
        return;
    const trial layouts[] = {
        {.rank = 2, .axis = 1, .shape = {3}, .strides = {{far, 1}, {-far, 1}}},
        {.rank = 2,
         .axis = 1,
         .shape = {19},
         .strides = {{far / 8, 1}, {far / 8, 1}},
         .in_place = 1},
        {.rank = 2, .axis = 1, .shape = {19}, .strides = {{1, far}, {1, far}}, .in_place = 1},
        {.rank = 3, .axis = 1, .shape = {3, 0, 7}, .strides = {{-far, 3, 12}, {far, 7, 1}}},
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        trial layout = layouts[i];
        layout.sparse = 1;
        check_everywhere(layout, 3);
    }
}

TEST(r2c_works_in_place_and_out_of_place) {
    rng random = {12};
    for (size_t n = 1; n <= (size_t)by_effort(6, 36, 130); n++) {
        for (size_t i = 0; i < 2 * backend_count(); i++) {
            const setup given = variant(SYMFFT_R2C, n, (symfft_precision)(i % 2), i / 2);
            check_trial(rows_trial(given, 19, n % 3), &random);
            check_trial(columns_trial(given, 19, n % 3), &random);
            /* In place down the columns: the reals lie in the real parts of a taller array. */
            trial columns = columns_trial(given, 19, 0);
            columns.strides[SAMPLES][0] = 2 * 19;
            columns.strides[SAMPLES][1] = 2;
            columns.in_place = 1;
            check_trial(columns, &random);
        }
    }
}

TEST(the_inverse_of_r2c_ignores_the_imaginary_parts_of_real_coefficients) {
    enum { COUNT = 19 };
    rng random = {13};
    for (size_t i = 0; i < 24 * backend_count(); i++) {
        const symfft_precision precision = (symfft_precision)(i % 2);
        const setup given = variant(SYMFFT_R2C, 1 + i / 2 % 12 * 3, precision, i / 24);
        const size_t reals = setup_reals(&given, COEFFICIENTS);
        void *in = make_sequences(&given, COUNT);
        void *out[2] = {make_sequences(&given, COUNT), make_sequences(&given, COUNT)};
        symfft_plan *plan = make_plan(&given);
        random_fill(&random, precision, in, COUNT * reals);
        transform_rows(&given, plan, SYMFFT_INVERSE, COUNT, in, out[0]);
        for (size_t row = 0; row < COUNT * reals; row += reals) {
            poison(precision, real_at(precision, in, (ptrdiff_t)row + 1), 1);
            if (given.n % 2 == 0)
                poison(precision, real_at(precision, in, (ptrdiff_t)(row + reals) - 1), 1);
        }
        traps_begin();
        transform_rows(&given, plan, SYMFFT_INVERSE, COUNT, in, out[1]);
        CHECK(!traps_end() && !memcmp(out[0], out[1], COUNT * given.n * real_size(precision)), "%s",
              label(&given));
        symfft_plan_destroy(plan);
        free(in);
        free(out[0]);
        free(out[1]);
    }
}

TEST(the_real_plane_may_be_transformed_into_the_imaginary_plane) {
    enum { N = 12, COUNT = 21 };
    double planes[COUNT * N][2], before[COUNT * N], want[COUNT * N];
    random_fill(&(rng){14}, SYMFFT_DOUBLE, before, COUNT * N);
    for (size_t i = 0; i < backend_count(); i++) {
        const setup given = {SYMFFT_DCT2, N, {.isa = backend(i)}};
        symfft_plan *plan = make_plan(&given);
        transform_rows(&given, plan, SYMFFT_FORWARD, COUNT, before, want);
        poison(SYMFFT_DOUBLE, planes, 2 * COUNT * N);
        for (size_t j = 0; j < COUNT * N; j++)
            planes[j][0] = before[j];
        const ptrdiff_t strides[] = {2 * N, 2};
        CHECK_OK(symfft_apply(plan, SYMFFT_FORWARD, 2, (size_t[]){COUNT, N}, 1, (double *)planes,
                              strides, (double *)planes + 1, strides));
        for (size_t j = 0; j < COUNT * N; j++)
            CHECK(planes[j][0] == before[j] && planes[j][1] == want[j], "%s", label(&given));
        symfft_plan_destroy(plan);
    }
}

/* Either list may be null alone, and in place a null list equals the dense one written out. */
TEST(null_strides_mean_c_order) {
    enum { ROOM = 2 * 5 * 5 * 5 };
    double in[ROOM], want[ROOM], got[ROOM];
    const size_t shape[] = {5, 5, 5};
    random_fill(&(rng){15}, SYMFFT_DOUBLE, in, ROOM);
    for (size_t i = 0; i < COUNT_OF(kinds) * 6; i++) {
        const setup given = {kinds[i / 6], 5, {0}};
        const symfft_direction direction = (symfft_direction)(i % 2);
        const int axis = (int)(i / 2 % 3);
        const ptrdiff_t kept = (ptrdiff_t)kind_elements(given.kind, 5, COEFFICIENTS);
        const ptrdiff_t dense[2][3] = {{25, 5, 1}, {axis ? 5 * kept : 25, axis == 2 ? kept : 5, 1}};
        const ptrdiff_t *from = dense[input_side(direction)];
        const ptrdiff_t *to = dense[output_side(direction)];
        const size_t bytes = 25 * setup_reals(&given, output_side(direction)) * sizeof *got;
        symfft_plan *plan = make_plan(&given);
        CHECK_OK(symfft_apply(plan, direction, 3, shape, axis, in, from, want, to));
        for (int nulls = 1; nulls < (given.kind == SYMFFT_R2C ? 4 : 8); nulls++) {
            memcpy(got, in, sizeof got);
            CHECK_OK(symfft_apply(plan, direction, 3, shape, axis, nulls & 4 ? got : in,
                                  nulls & 1 ? NULL : from, got, nulls & 2 ? NULL : to));
            CHECK(!memcmp(got, want, bytes), "%s, axis %d, case %d", label(&given), axis, nulls);
        }
        symfft_plan_destroy(plan);
    }
}

TEST(an_empty_batch_succeeds_and_touches_nothing) {
    const guarded nothing = guarded_create(0, GUARD_ABOVE);
    void *const pointers[] = {NULL, nothing.data};
    EACH_KIND(kind) {
        for (int i = 0; i < 8; i++) {
            const symfft_precision precision = (symfft_precision)(i % 2);
            const symfft_direction direction = (symfft_direction)(i / 2 % 2);
            void *data = pointers[i / 4];
            symfft_plan *plan = make_plan(&(setup){kind, 16, {.precision = precision}});
            if (kind != SYMFFT_R2C)
                CHECK_OK(transform(plan, precision, direction, data, 0, 1, 16));
            CHECK_OK(apply(plan, precision, direction, 3, (size_t[]){4, 16, 0}, 1, data, NULL, data,
                           NULL));
            symfft_plan_destroy(plan);
        }
    }
    guarded_destroy(nothing);
}

TEST(random_layouts_work) {
    rng random = {16};
    for (int i = 0; i < by_effort(200, 2500, 100000); i++) {
        const setup given = random_setup(&random, i % 16 ? 40 : 300);
        check_trial(random_trial(given, 60, &random), &random);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_count_and_row_tail_stays_inside_the_guard_pages),
        cmocka_unit_test(every_alignment_gives_the_same_bits),
        cmocka_unit_test(every_kind_gives_the_same_bits_in_both_common_layouts),
        cmocka_unit_test(short_sequences_with_no_gaps_give_the_same_bits_in_any_number),
        cmocka_unit_test(every_axis_of_a_grid_with_a_halo_works),
        cmocka_unit_test(every_axis_of_rank_8_works),
        cmocka_unit_test(negative_strides_work),
        cmocka_unit_test(interleaved_sequences_that_never_meet_work),
        cmocka_unit_test(the_stride_of_a_single_index_may_be_anything),
        cmocka_unit_test(a_transform_may_transpose),
        cmocka_unit_test(an_input_may_be_broadcast_or_a_sliding_window),
        cmocka_unit_test(offsets_past_2_to_the_31_work),
        cmocka_unit_test(r2c_works_in_place_and_out_of_place),
        cmocka_unit_test(the_inverse_of_r2c_ignores_the_imaginary_parts_of_real_coefficients),
        cmocka_unit_test(the_real_plane_may_be_transformed_into_the_imaginary_plane),
        cmocka_unit_test(null_strides_mean_c_order),
        cmocka_unit_test(an_empty_batch_succeeds_and_touches_nothing),
        cmocka_unit_test(random_layouts_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
