/* Every allocation fails in turn: an error, no leak, and the data untouched. */
#include "support/allocation.h"
#include "transforms/harness.h"

/* Smooth, a middling prime, a large one, and two large ones, whatever the kind makes of them. */
static const size_t lengths[] = {2, 64, 105, 23, 257, 1009, 2 * 37 * 41};

static void check_failure(const setup *given, symfft_status status, allocations made) {
    CHECK(status == SYMFFT_ERROR_MEMORY, "%s: status %d", label(given), status);
    CHECK(strstr(symfft_last_error(), "memory"), "%s: \"%s\"", label(given), symfft_last_error());
    CHECK(made.live == 0, "%s: %ld blocks leak", label(given), made.live);
}

/* Leaves a message that does not speak of memory. */
static void clear_message(void) { symfft_plan_create(NULL, SYMFFT_DCT2, 1, NULL); }

TEST(planning_survives_the_failure_of_each_allocation) {
    rng random = {19};
    EACH_KIND(kind) {
        for (size_t i = 0; i < (size_t)by_effort(5, COUNT_OF(lengths), COUNT_OF(lengths)); i++) {
            const setup given = variant(
                kind, lengths[i], (symfft_precision)random_below(&random, 2), random_bits(&random));
            for (long failing = 0;; failing++) {
                symfft_plan *plan = (symfft_plan *)&random;
                clear_message();
                allocation_watch(failing);
                const symfft_status status =
                    symfft_plan_create(&plan, kind, given.n, &given.options);
                if (status == SYMFFT_OK)
                    symfft_plan_destroy(plan);
                const allocations made = allocation_stop();
                if (!made.failed) {
                    CHECK(status == SYMFFT_OK && made.live == 0 && failing > 0, "%s",
                          label(&given));
                    break;
                }
                check_failure(&given, status, made);
                CHECK(!plan, "%s: the plan is not null", label(&given));
            }
        }
    }
}

/* Returns how many allocations the call makes. */
static long fail_each_in_a_transform(const setup *given, symfft_direction direction, size_t count,
                                     int axis, rng *random) {
    const symfft_precision precision = given->options.precision;
    const size_t bytes = count * setup_reals(given, COEFFICIENTS) * real_size(precision);
    const size_t shape[] = {axis ? count : given->n, axis ? given->n : count};
    void *before = make_sequences(given, count);
    void *data = make_sequences(given, count);
    random_fill(random, precision, before, bytes / real_size(precision));
    memcpy(data, before, bytes);
    symfft_plan *plan = make_plan(given);
    long failing = 0;
    for (;; failing++) {
        clear_message();
        allocation_watch(failing);
        const symfft_status status =
            apply(plan, precision, direction, 2, shape, axis,
                  given->kind == SYMFFT_R2C ? before : data, NULL, data, NULL);
        const allocations made = allocation_stop();
        if (!made.failed) {
            CHECK(status == SYMFFT_OK && made.live == 0, "%s", label(given));
            break;
        }
        check_failure(given, status, made);
        CHECK(!memcmp(data, before, bytes), "%s: the data changed", label(given));
    }
    symfft_plan_destroy(plan);
    free(before);
    free(data);
    return failing;
}

TEST(a_transform_survives_the_failure_of_each_allocation) {
    rng random = {20};
    long failures[2] = {0, 0};
    EACH_KIND(kind) {
        for (size_t i = 0; i < COUNT_OF(lengths); i += (size_t)by_effort(5, 1, 1)) {
            const int threaded = (kind + i) % 3 == 0;
            setup given = variant(kind, lengths[i], (symfft_precision)random_below(&random, 2),
                                  random_bits(&random));
            given.options.threads = threaded ? 3 : 0;
            const size_t count = threaded ? 70000 / given.n : 1 + random_below(&random, 20);
            failures[threaded] += fail_each_in_a_transform(&given, (symfft_direction)(i % 2), count,
                                                           (int)random_below(&random, 2), &random);
        }
    }
    CHECK(failures[0] > 0 && failures[1] > 0, "no allocation was there to fail");
}

static size_t bytes_for_a_batch(const symfft_plan *plan, double *data, size_t n, size_t count,
                                int columns) {
    allocation_watch(FAIL_NONE);
    CHECK_OK(symfft_forward(plan, data, count, columns ? (ptrdiff_t)count : 1,
                            columns ? 1 : (ptrdiff_t)n));
    return allocation_stop().bytes;
}

/* The smaller batch is just enough to fill the widest panel. */
TEST(scratch_does_not_grow_with_the_batch) {
    enum { FEW = 64, REALS = 1 << 22 };
    static const size_t lengths[] = {256, 1024, 2560, 10240};
    if (test_effort() == EFFORT_THIN)
        skip();
    double *data = must_allocate(REALS, sizeof *data);
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        const size_t n = lengths[i];
        symfft_plan *plan = make_plan(&(setup){SYMFFT_DCT2, n, {0}});
        for (int columns = 0; columns < 2; columns++)
            assert_int_equal(bytes_for_a_batch(plan, data, n, REALS / n, columns),
                             bytes_for_a_batch(plan, data, n, FEW, columns));
        symfft_plan_destroy(plan);
    }
    free(data);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planning_survives_the_failure_of_each_allocation),
        cmocka_unit_test(a_transform_survives_the_failure_of_each_allocation),
        cmocka_unit_test(scratch_does_not_grow_with_the_batch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
