/* Chooses each node's radix from a model of the back end. It times nothing, so a plan, and with it
 * every bit of a result, is the same in every run. */
#ifndef SF_CORE_PLANNER_H
#define SF_CORE_PLANNER_H

#include "core/arena.h"
#include "kernels/backend.h"

typedef struct sf_choice {
    int32_t radix; /* the node's length for a leaf, and 0 while unknown */
    bool leaf;
    double cost; /* cycles for one tile, the node's whole subtree included */
} sf_choice;

typedef struct sf_planner {
    sf_machine machine;
    int max_radix;
    size_t group; /* tiles that go through a call together */
    size_t divisor_count;
    int32_t *divisors;       /* of the root's length, ascending */
    sf_choice (*choices)[3]; /* for each divisor: real with b = 0, real with b = 1/2, complex */
} sf_planner;

/* Serves the nodes of one tree. False if out of memory. */
bool sf_planner_init(sf_planner *planner, int32_t root_length, sf_machine machine, int max_radix,
                     size_t group, sf_arena *arena);
sf_choice sf_planner_choose(sf_planner *planner, sf_node node);

/* How the general-radix kernel convolves for an odd prime: the length of the real transforms, or 0
 * for a direct product. `cost` receives the cycles of one convolution. */
int32_t sf_convolution_length(sf_machine machine, int32_t prime, double *cost);

bool sf_is_prime(int32_t n);

/* Goes through the products of 3, 5 and 7 up to `bound`, from 1 and in no order; 0 after the last.
 * With a power of 2, these are the lengths that the tuned radices cover. */
int64_t sf_next_odd_smooth(int64_t odd, int64_t bound);

#endif
