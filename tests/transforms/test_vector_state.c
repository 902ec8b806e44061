/* A call returns with the upper halves of the x86 vector registers clear. If they are not, the
 * caller's own SSE code runs up to three times slower. */
#include "transforms/harness.h"

#include <stdbool.h>
#include <stdint.h>

static bool upper_halves_are_clear(void) {
    uint64_t bits[2];
    __asm__ volatile(".irp i, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15\n"
                     "vorps %%ymm\\i, %%ymm0, %%ymm0\n"
                     ".endr\n"
                     "vextractf128 $1, %%ymm0, %0\n"
                     "vzeroupper"
                     : "=m"(bits)
                     :
                     : "xmm0", "memory");
    return !(bits[0] | bits[1]);
}

/* Whole, aligned tiles of a contiguous batch end in a kernel, and the other shapes in a mover. */
TEST(every_call_clears_the_upper_halves) {
    enum { LONGEST = 80, MOST = 7 * 48, REALS = 2 * LONGEST * MOST };
    if (!symfft_isa_available(SYMFFT_ISA_AVX2))
        skip();
    static _Alignas(64) double data[REALS];
    rng random = {31};
    for (int i = 0; i < 1000; i++) {
        const setup given = random_setup(&random, LONGEST);
        if (given.kind == SYMFFT_R2C)
            continue;
        const size_t count = i % 4 ? 48 * (1 + random_below(&random, 7)) : (size_t)i % 21 + 1;
        const bool columns = i % 3;
        symfft_plan *plan = make_plan(&given);
        random_fill(&random, given.options.precision, data, count * setup_reals(&given, SAMPLES));
        EACH_DIRECTION(direction) {
            (void)upper_halves_are_clear();
            const symfft_status status =
                transform(plan, given.options.precision, direction, data, count,
                          columns ? (ptrdiff_t)count : 1, columns ? 1 : (ptrdiff_t)given.n);
            const bool clear = upper_halves_are_clear();
            CHECK_OK(status);
            CHECK(clear, "%s, %zu sequences", label(&given), count);
        }
        symfft_plan_destroy(plan);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_call_clears_the_upper_halves)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
