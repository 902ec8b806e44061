#include "core/planner.h"

#include "core/node.h"
#include "kernels/catalogue.h"
#include "kernels/general.h"

#include <math.h>
#include <string.h>

/* Cycles. docs/architecture.md says how these were measured. */
static const double CALL = 20;       /* to enter a kernel and set up its pointers */
static const double EACH_TILE = 0.3; /* share of that which a kernel repeats for every tile */
static const double LOOP = 3;        /* for each butterfly, and for each node of a pass */
static const double OVERLAP = 0.35;  /* share of the lesser bound that a core fails to hide */
static const double MISS = 1;        /* for a row of a node that is larger than the L1 cache */
static const double CONFLICT = 6;    /* for a row that is evicted between its load and its store */
static const double GENERAL_ROW = 7; /* the general-radix kernel's copies and mixes, for a slot */

bool sf_is_prime(int32_t n) {
    for (int32_t d = 2; d <= n / d; d++)
        if (n % d == 0)
            return false;
    return n > 1;
}

int64_t sf_next_odd_smooth(int64_t odd, int64_t bound) {
    for (int64_t prime = 3; prime <= 7; prime += 2) { /* an odometer of the exponents */
        if (odd * prime <= bound)
            return odd * prime;
        while (odd % prime == 0)
            odd /= prime;
    }
    return 0;
}

/* A forward and an inverse real transform, and the product between them. Odd factors cost more
 * than their logarithm, since they come in smaller radices. */
static double transforms_cost(sf_machine machine, int32_t length) {
    const int32_t odd = length >> __builtin_ctz((unsigned)length);
    const double levels = log2(length) + 0.3 * log2(odd);
    return length * (2 * levels * (machine.fma ? 0.9 : 1.2) + 2) + 6 * CALL;
}

int32_t sf_convolution_length(sf_machine machine, int32_t prime, double *cost) {
    const int32_t half = prime / 2;
    const int32_t outputs = (half + SF_DENSE_BLOCK - 1) / SF_DENSE_BLOCK * SF_DENSE_BLOCK;
    int32_t best = 0;
    *cost = (double)half * outputs * (machine.fma ? 0.62 : 1.1) + CALL;
    /* Either the convolution's own length, or one that leaves room for it not to wrap round. */
    const int64_t least = 2 * (int64_t)half - 1;
    for (int64_t odd = 1; odd; odd = sf_next_odd_smooth(odd, 2 * least)) {
        int64_t length = odd;
        while (length < least && length != half)
            length *= 2;
        if (length < INT32_MAX / 2 && transforms_cost(machine, (int32_t)length) < *cost) {
            best = (int32_t)length;
            *cost = transforms_cost(machine, best);
        }
    }
    return best;
}

/* Instructions to find one row. A short leaf reads it from a table. */
static double address_cost(const sf_kernel_info *info, sf_form form) {
    if (form == SF_PASS)
        return 0.5;
    if (info->loads > SF_MOST_SCATTERED)
        return 0.75;
    return form == SF_ROWS ? 2 : 1.5;
}

static double kernel_cost(sf_machine machine, const sf_kernel_info *info, sf_form form) {
    const double arithmetic =
        info->additions + info->multiplications + info->fmas * (machine.fma ? 1 : 1.8);
    const double addressing = info->loads * address_cost(info, form);
    const double spills = 1.5 * info->spills[machine.registers > 16];
    const double others = info->loads + info->stores + info->broadcasts + addressing + spills;
    const double by_ports = arithmetic / machine.arithmetic;
    const double by_issue = (arithmetic + others) / machine.issue;
    return fmax(by_ports, by_issue) + OVERLAP * fmin(by_ports, by_issue) + LOOP;
}

/* One butterfly, as the mean of both directions; infinite if no kernel may do it. */
static double butterfly_cost(const sf_planner *planner, sf_form form, sf_node node) {
    if (planner->max_radix && node.length > planner->max_radix && !sf_is_prime(node.length))
        return INFINITY;
    if (sf_find_kernel(form, node, 0) >= 0)
        return (kernel_cost(planner->machine, sf_catalogue + sf_find_kernel(form, node, 0), form) +
                kernel_cost(planner->machine, sf_catalogue + sf_find_kernel(form, node, 1), form)) /
               2;
    if (!sf_is_prime(node.length))
        return INFINITY;
    double convolution = 0;
    sf_convolution_length(planner->machine, node.length, &convolution);
    const double slots = sf_butterfly_rows(form, node);
    return 2 * CALL + slots * (GENERAL_ROW + 2 * convolution / node.length);
}

/* Complex siblings share their calls, and the tiles of a group share most of each. */
static double call_cost(const sf_planner *planner, sf_node node) {
    const double call = CALL * (EACH_TILE + (1 - EACH_TILE) / (double)planner->group);
    return sf_is_real(node) ? call : call / 8;
}

/* What a pass pays for each row beyond its instructions. If more of a butterfly's rows share a
 * set of the L1 cache than it has ways, they are gone again before they are stored. */
static double cache_cost(sf_machine machine, sf_node node, int32_t radix) {
    const int64_t page = 4096;
    const int64_t ways = 8;
    const int64_t stride = (int64_t)(node.length / radix) * machine.vector_bytes | page;
    const int64_t rows = sf_butterfly_rows(SF_PASS, sf_with_length(node, radix));
    const int64_t crowd = (sf_has_mirror(node) ? rows / 2 : rows) * (stride & -stride) / page;
    const bool outgrows = (int64_t)sf_node_rows(node) * machine.vector_bytes >= ways * page;
    return (outgrows ? MISS : 0) + (crowd > ways ? CONFLICT : 0);
}

static double split_cost(sf_planner *planner, sf_node node, int32_t radix) {
    double cost = butterfly_cost(planner, SF_PASS, sf_with_length(node, radix));
    if (isinf(cost))
        return cost;
    cost = cost * sf_inner_butterflies(node, radix) + call_cost(planner, node) + 2 * LOOP +
           sf_node_rows(node) * cache_cost(planner->machine, node, radix);
    for (int upper = 0; upper < 2; upper++) {
        sf_node leaf;
        if (sf_mirror_butterfly(node, radix, upper, &leaf))
            cost += butterfly_cost(planner, SF_ROWS, leaf) + call_cost(planner, node);
    }
    const sf_children children = sf_node_children(node, radix);
    if (children.complex_count)
        cost += children.complex_count * sf_planner_choose(planner, children.complex_node).cost +
                (sf_is_real(node) ? call_cost(planner, node) : 0);
    for (int i = 0; i < children.real_count; i++)
        cost += sf_planner_choose(planner, children.real_nodes[i]).cost;
    return cost;
}

sf_choice sf_planner_choose(sf_planner *planner, sf_node node) {
    if (!sf_node_rows(node))
        return (sf_choice){node.length, true, 0};
    size_t place = 0;
    while (planner->divisors[place] != node.length)
        place++;
    sf_choice *best = &planner->choices[place][sf_is_real(node) ? node.b : 2];
    if (best->radix)
        return *best;
    const double leaf = butterfly_cost(planner, sf_is_real(node) ? SF_ROWS : SF_LEAF, node);
    *best = (sf_choice){node.length, true, leaf + call_cost(planner, node)};
    for (size_t i = 1; i < place; i++) {
        const int32_t radix = planner->divisors[i];
        const double cost = node.length % radix ? INFINITY : split_cost(planner, node, radix);
        if (cost < best->cost)
            *best = (sf_choice){radix, false, cost};
    }
    return *best;
}

bool sf_planner_init(sf_planner *planner, int32_t root_length, sf_machine machine, int max_radix,
                     size_t group, sf_arena *arena) {
    size_t count = 0;
    for (int32_t d = 1; d <= root_length / d; d++)
        if (root_length % d == 0)
            count += d == root_length / d ? 1 : 2;
    *planner = (sf_planner){machine, max_radix, group, count, NULL, NULL};
    planner->divisors = sf_arena_alloc(arena, count, sizeof *planner->divisors);
    if (planner->divisors)
        planner->choices = sf_arena_alloc(arena, count, sizeof *planner->choices);
    if (!planner->divisors || !planner->choices)
        return false;
    memset(planner->choices, 0, count * sizeof *planner->choices);
    size_t found = 0;
    for (int32_t d = 1; d <= root_length / d; d++)
        if (root_length % d == 0) {
            planner->divisors[found] = d;
            planner->divisors[count - ++found] = root_length / d;
        }
    return true;
}
