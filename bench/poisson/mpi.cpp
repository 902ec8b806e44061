/* The serial solver, one process, and all processes on slabs, in turn; the best of several.
 * Usage: mpirun -n PROCESSES bench_mpi [N [ROUNDS]] */
#include "poisson/problem.h"

#include <symfft/poisson_mpi.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <string>
#include <thread>
#include <vector>

namespace {

struct Result {
    double seconds = HUGE_VAL;
    symfft_mpi_profile profile{};
};

/* A barrier that leaves the core free while process 0 is timed alone. */
void wait_for_all() {
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Ibarrier(MPI_COMM_WORLD, &request);
    for (int done = 0; !done; MPI_Test(&request, &done, MPI_STATUS_IGNORE))
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
}

/* A solver on slabs of a communicator; with `serial`, the serial solver instead. */
class Contender {
  public:
    Result best;
    std::vector<double> seconds; /* of every run */

    Contender(const bench::Problem &problem, MPI_Comm comm, int axis, bool serial)
        : problem(problem), comm(comm) {
        int process = 0;
        int processes = 0;
        MPI_Comm_rank(comm, &process);
        MPI_Comm_size(comm, &processes);
        const auto boundary = [&](int p) {
            return problem.n * static_cast<std::size_t>(p) / static_cast<std::size_t>(processes);
        };
        slab = {axis, boundary(process), boundary(process + 1)};
        symfft_options options{};
        options.isa = bench::target_isa();
        std::size_t start[] = {0, 0, 0};
        std::size_t count[] = {problem.n, problem.n, problem.n};
        start[axis] = slab.first;
        count[axis] = slab.last - slab.first;
        const auto axes = problem.axes();
        bench::require(serial ? symfft_poisson_create(&alone, 3, axes.data(), &options)
                              : symfft_mpi_poisson_create(&spread, comm, 3, axes.data(), start,
                                                          count, &options));
    }
    Contender(const Contender &) = delete;
    ~Contender() {
        symfft_poisson_destroy(alone);
        symfft_mpi_poisson_destroy(spread);
    }

    void run(double *f) {
        problem.fill(f, slab);
        MPI_Barrier(comm);
        Result result;
        const double start = MPI_Wtime();
        bench::require(alone ? symfft_poisson_solve(alone, 0, f, nullptr, nullptr, nullptr)
                             : symfft_mpi_poisson_solve(spread, 0, f, nullptr, nullptr, nullptr));
        result.seconds = MPI_Wtime() - start;
        MPI_Allreduce(MPI_IN_PLACE, &result.seconds, 1, MPI_DOUBLE, MPI_MAX, comm);
        if (best.seconds == HUGE_VAL)
            problem.check(f, slab);
        result.profile.transform_seconds = result.seconds;
        if (spread)
            bench::require(symfft_mpi_poisson_profile(spread, &result.profile));
        seconds.push_back(result.seconds);
        best = result.seconds < best.seconds ? result : best;
    }

  private:
    const bench::Problem &problem;
    MPI_Comm comm;
    bench::Slab slab{};
    symfft_poisson *alone = nullptr;
    symfft_mpi_poisson *spread = nullptr;
};

void print(const std::string &name, const Result &result, const Result &serial) {
    const symfft_mpi_profile &p = result.profile;
    std::printf("| %s | %.1f | %.1f | %.1f | %.1f | %.2f |\n", name.c_str(), 1e3 * result.seconds,
                1e3 * p.transform_seconds, 1e3 * p.packing_seconds, 1e3 * p.exchange_seconds,
                serial.seconds / result.seconds);
}

/* Best times favour one process on a shared machine, since it needs only one core to be quiet. */
double median_ratio(const Contender &above, const Contender &below) {
    std::vector<double> ratios;
    for (std::size_t round = 0; round < above.seconds.size(); ++round)
        ratios.push_back(above.seconds[round] / below.seconds[round]);
    std::sort(ratios.begin(), ratios.end());
    return (ratios[ratios.size() / 2] + ratios[(ratios.size() - 1) / 2]) / 2;
}

void compare(const char *title, const bench::Problem &problem, int axis, int rounds) {
    int process = 0;
    int processes = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &process);
    MPI_Comm_size(MPI_COMM_WORLD, &processes);
    const std::size_t n = problem.n;
    const std::size_t planes = process == 0 ? n : n / static_cast<std::size_t>(processes) + 1;
    const bench::Grid f = bench::make_grid(planes * problem.plane());
    Contender serial(problem, MPI_COMM_SELF, axis, true);
    Contender one(problem, MPI_COMM_SELF, axis, false);
    Contender all(problem, MPI_COMM_WORLD, axis, false);
    for (int round = 0; round < rounds; ++round) {
        if (process == 0) {
            serial.run(f.get());
            one.run(f.get());
        }
        wait_for_all();
        all.run(f.get());
    }
    if (process > 0)
        return;
    std::printf("%zu^3, %s: milliseconds, best of %d\n\n", n, title, rounds);
    std::printf("| Solver | Total | Transforms and lines | Packing | Exchange | Speed-up |\n");
    std::printf("|---|--:|--:|--:|--:|--:|\n");
    print("serial", serial.best, serial.best);
    print("1 process", one.best, serial.best);
    print(std::to_string(processes) + " processes", all.best, serial.best);
    std::printf("\n| Ratio of times | Best over best | Median of the rounds |\n|---|--:|--:|\n");
    std::printf("| 1 process over serial | %.2f | %.2f |\n", one.best.seconds / serial.best.seconds,
                median_ratio(one, serial));
    std::printf("| 1 process over %d | %.2f | %.2f |\n", processes,
                one.best.seconds / all.best.seconds, median_ratio(one, all));
    std::printf(
        "\nEach of %d processes sends %zu messages, of %zu bytes in all, and holds %zu bytes "
        "of buffers.\n\n",
        processes, all.best.profile.messages_sent, all.best.profile.bytes_sent,
        all.best.profile.buffer_bytes);
}

} // namespace

int main(int argc, char **argv) {
    MPI_Init(&argc, &argv);
    try {
        const int rounds = argc > 2 ? std::stoi(argv[2]) : 20;
        const int n = argc > 1 ? std::stoi(argv[1]) : 256;
        if (argc > 3 || n < 2 || rounds < 1)
            throw std::invalid_argument("N must be at least 2, and ROUNDS at least 1");
        const auto size = static_cast<std::size_t>(n);
        compare("staggered Neumann walls, in slabs", {3, size, false}, 0, rounds);
        compare("a channel, in slabs of a periodic axis", {3, size, true}, 1, rounds);
    } catch (const std::exception &error) {
        std::fprintf(stderr, "bench_mpi [N [ROUNDS]]: %s\n", error.what());
        MPI_Abort(MPI_COMM_WORLD, 1);
    }
    MPI_Finalize();
}
