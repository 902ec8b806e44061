/* The formulas of docs/mpi.md against traffic counted at MPI's profiling interface, and the bound
 * on memory against counted allocations. */
#include "mpi/suite.h"
#include "support/allocation.h"
#include "support/effort.h"

#include <stdlib.h>

static struct traffic {
    size_t messages, bytes;
    int calls_on_world;
} counted;

int MPI_Alltoallv(const void *from, const int *counts, const int *displacements, MPI_Datatype type,
                  void *to, const int *to_counts, const int *to_displacements, MPI_Datatype to_type,
                  MPI_Comm comm) {
    int members = 0;
    int member = 0;
    int size = 0;
    MPI_Comm_size(comm, &members);
    MPI_Comm_rank(comm, &member);
    MPI_Type_size(type, &size);
    for (int m = 0; m < members; m++) {
        if (m == member)
            continue;
        counted.messages += counts[m] > 0;
        counted.bytes += (size_t)counts[m] * (size_t)size;
    }
    counted.calls_on_world += comm == MPI_COMM_WORLD;
    return PMPI_Alltoallv(from, counts, displacements, type, to, to_counts, to_displacements,
                          to_type, comm);
}

/* Solves once. Returns the profile, after holding it against what was counted. */
static symfft_mpi_profile profile_of(const problem *p, const sf_box *box) {
    double *f = must_allocate(sf_box_points(box) + 1, sizeof *f);
    symfft_poisson *serial = NULL;
    allocation_watch(FAIL_NONE);
    CHECK_OK(symfft_poisson_create(&serial, p->rank, p->axes, NULL));
    const size_t tables = allocation_stop().bytes;
    symfft_poisson_destroy(serial);

    symfft_mpi_poisson *solver = NULL;
    counted = (struct traffic){0};
    allocation_watch(FAIL_NONE);
    CHECK_OK(create(&solver, p, box));
    CHECK_OK(symfft_mpi_poisson_solve(solver, p->lambda, f, NULL, NULL, NULL));
    const size_t bytes = allocation_stop().bytes;
    symfft_mpi_profile profile;
    CHECK_OK(symfft_mpi_poisson_profile(solver, &profile));
    symfft_mpi_poisson_destroy(solver);
    free(f);

    CHECK(profile.messages_sent == counted.messages && profile.bytes_sent == counted.bytes,
          "reported %zu messages and %zu bytes, counted %zu and %zu", profile.messages_sent,
          profile.bytes_sent, counted.messages, counted.bytes);
    CHECK(counted.calls_on_world == 0, "the caller's communicator was used");
    const size_t share = problem_points(p) / (size_t)processes;
    const size_t larger = sf_box_points(box) > share ? sf_box_points(box) : share;
    CHECK(bytes - tables <= 3 * larger * sizeof *f, "%s: %zu bytes for %zu points", problem_name(p),
          bytes - tables, larger);
    return profile;
}

/* An exchange within a group of g, there and back, of a box of `points`. */
static struct traffic formula(size_t points, size_t g) {
    const size_t piece = g * (64 << 10) > 256 << 10 ? g * (64 << 10) : 256 << 10;
    const size_t rounds = points * sizeof(double) / piece > 4 ? points * sizeof(double) / piece : 4;
    return (struct traffic){2 * rounds * (g - 1), 2 * points / g * (g - 1) * sizeof(double), 0};
}

/* The same for a group that condenses `lines` lines instead. */
static struct traffic condensed_formula(size_t points, size_t lines, size_t g) {
    return (struct traffic){formula(points, g).messages, 64 * lines / g * (g - 1), 0};
}

static problem box_of(int rank, size_t n) {
    const symfft_axis axis = pair_axis(WALLS_PAIR, n, 1);
    return (problem){.rank = rank, .axes = {axis, axis, axis}};
}

static void check_formula(const problem *p, const int *parts, size_t exchanges,
                          struct traffic want) {
    const sf_box box = regular_box(p, parts, process);
    const symfft_mpi_profile profile = profile_of(p, &box);
    /* The lines of a round need not divide evenly, so the bytes are a mean. */
    unsigned long bytes = counted.bytes;
    MPI_Allreduce(MPI_IN_PLACE, &bytes, 1, MPI_UNSIGNED_LONG, MPI_SUM, MPI_COMM_WORLD);
    CHECK(profile.exchanges == exchanges && counted.messages == want.messages &&
              bytes == want.bytes * (size_t)processes,
          "%s on %d x %d x %d: %zu exchanges, %zu messages and %zu bytes; not %zu, %zu and %zu",
          problem_name(p), parts[0], parts[1], parts[2], profile.exchanges, counted.messages,
          counted.bytes, exchanges, want.messages, want.bytes);
}

TEST(slabs_keep_their_layout) {
    for (int i = 0; i < 5; i++) {
        const problem p = i < 3 ? box_of(3, 96) : box_of(2, 360);
        const size_t points = problem_points(&p);
        int parts[3] = {1, 1, 1};
        parts[i % 3] = processes;
        check_formula(
            &p, parts, 0,
            condensed_formula(points / (size_t)processes, points / p.axes[0].n, (size_t)processes));
    }
}

TEST(slabs_take_one_exchange_each_way_if_lambda_is_positive) {
    for (int i = 0; i < 5; i++) {
        problem p = i < 3 ? box_of(3, i == 0 ? 96 : 48) : box_of(2, 360);
        p.lambda = 0.3;
        int parts[3] = {1, 1, 1};
        parts[i % 3] = processes;
        check_formula(&p, parts, processes > 1 ? 2 : 0,
                      formula(problem_points(&p) / (size_t)processes, (size_t)processes));
    }
}

/* Each process is in a row of 2 and a column of the rest. The stretched axis is the one that the
 * columns divide, and the grid is too narrow on the last axis for slabs. */
TEST(pencils_exchange_within_rows_and_columns) {
    if (processes < 4)
        skip();
    problem p = box_of(3, 192);
    p.axes[2].n = 2;
    make_stretched(&p, 0, 1);
    const size_t points = problem_points(&p) / (size_t)processes;
    const struct traffic row = formula(points, 2);
    const struct traffic column = formula(points, (size_t)processes / 2);
    const struct traffic ends = condensed_formula(points, 192, (size_t)processes / 2);
    check_formula(&p, (int[]){processes / 2, 2, 1}, 2,
                  (struct traffic){row.messages + ends.messages, row.bytes + ends.bytes, 0});
    p.lambda = 0.3;
    check_formula(&p, (int[]){processes / 2, 2, 1}, 4,
                  (struct traffic){row.messages + column.messages, row.bytes + column.bytes, 0});
    problem_release(&p);
}

TEST(a_grid_on_one_process_stays_there) {
    const problem p = box_of(3, 48);
    const sf_box box =
        process == processes - 1 ? regular_box(&p, (int[]){1, 1, 1}, 0) : (sf_box){0};
    CHECK(profile_of(&p, &box).exchanges == 0 && counted.bytes == 0, "%zu bytes", counted.bytes);
}

TEST(memory_is_bounded_on_any_boxes) {
    rng random = {17};
    for (int i = 0; i < by_effort(4, 12, 200); i++) {
        problem p = i % 4 ? box_of(3, 55 + random_below(&random, 9)) : box_of(2, 450);
        if (i % 3)
            make_stretched(&p, (int)random_below(&random, (size_t)p.rank), 1);
        const sf_box box =
            random_irregular_box(&p, (rng){random_bits(&random)}, processes, process);
        profile_of(&p, &box);
        problem_release(&p);
    }
}

/* The transforms' scratch is a number of lines, so it weighs most where they are few. */
TEST(memory_is_bounded_with_few_long_lines) {
    rng random = {18};
    for (int i = 0; i < by_effort(4, 8, 96); i++) {
        problem p = box_of(2, (size_t)(32 << i / 4 % 3) * (size_t)processes);
        p.axes[1].n = i % 2 ? 4096 : 2560;
        p.lambda = i / 2 % 2 * 0.3;
        make_stretched(&p, 0, 1);
        const sf_box box =
            random_irregular_box(&p, (rng){random_bits(&random)}, processes, process);
        profile_of(&p, &box);
        problem_release(&p);
    }
}

int run_traffic_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(slabs_keep_their_layout),
        cmocka_unit_test(slabs_take_one_exchange_each_way_if_lambda_is_positive),
        cmocka_unit_test(pencils_exchange_within_rows_and_columns),
        cmocka_unit_test(a_grid_on_one_process_stays_there),
        cmocka_unit_test(memory_is_bounded_on_any_boxes),
        cmocka_unit_test(memory_is_bounded_with_few_long_lines),
    };
    return cmocka_run_group_tests_name("traffic", tests, NULL, NULL);
}
