/* A program is the splitting tree of one root, flattened into kernel calls on one tile. */
#ifndef SF_CORE_PROGRAM_H
#define SF_CORE_PROGRAM_H

#include "core/arena.h"
#include "kernels/backend.h"

#include <symfft/symfft.h>

/* The kernels compute the bare sums of sf_slot. These factors turn them into a transform of a real
 * root, at no cost, since the root's twiddles and gains carry them. */
typedef struct sf_scaling {
    long double all;
    long double sample_ends, coefficient_ends; /* further factors for slots on a mirror */
} sf_scaling;

typedef struct sf_recipe {
    sf_node root;
    const sf_backend *wide;   /* its machine decides the radices */
    const sf_backend *narrow; /* one lane, and the same bits */
    sf_scaling scaling[2];    /* by direction */
    bool forward_only;        /* the inverse gets neither constants nor calls */
    int max_radix;
    const int32_t *radices; /* if not null, one for each level, in place of the planner's */
} sf_recipe;

static inline int sf_directions(const sf_recipe *recipe) { return recipe->forward_only ? 1 : 2; }

/* A run of butterflies, for either direction and any width. Its ports count rows. */
typedef struct sf_step {
    sf_form form;
    sf_node butterfly;   /* its length is the radix */
    int32_t node_length; /* of the nodes that it splits or finishes */
    bool at_root;        /* it reads the samples */
    bool at_leaf;        /* it writes the coefficients, to ascending rows from lo and hi */
    size_t count, nodes;
    sf_port node, children;
    const void *constants[2];
    const struct sf_general *general[2];
} sf_step;

static inline size_t sf_step_butterflies(const sf_step *step) {
    return step->count * (step->form == SF_PASS ? step->nodes : 1);
}

typedef struct sf_program {
    sf_recipe recipe;
    size_t rows;
    size_t scratch_rows; /* for sf_context.scratch */
    double cost;         /* the planner's cycles for one tile */
    double trips;        /* how often the kernels read a row, on average */

    /* Each row's coefficient after the forward calls, as an index into the natural order: ascending
     * frequency with a mirror, halfcomplex for a plain real root, interleaved for a complex one. */
    int32_t *order;

    size_t step_count;
    sf_step *steps;             /* depth first */
    const sf_call *calls[2][2]; /* one for each step, by whether the tile is wide, and direction */
    size_t groups[2];           /* the tiles that each of them should take at once, by width */
} sf_program;

/* Everything goes into `arena`. False if out of memory. A complex root starts with Re in the
 * first half of the tile and Im in the second. calls[1] is null if offsets in a wide tile would
 * overflow the kernels' tables. */
bool sf_program_build(sf_program *program, const sf_recipe *recipe, sf_arena *arena);

/* Where calls find the samples and the coefficients, if those are in the caller's array. */
typedef struct sf_fusion {
    ptrdiff_t sample_stride; /* 0 if the samples are in the tile */
    const int32_t *places; /* the offset of each row's coefficient; null if they are in the tile */
    ptrdiff_t in_dist, out_dist; /* between the lanes, for a complex root */
    const void *scale;           /* of its coefficients, if it is a leaf */
} sf_fusion;

/* Whether the back end has interleaved kernels for the first and last steps of a complex root. */
bool sf_can_interleave(const sf_program *program);

/* Makes the calls of one direction. With `fusion`, the first or the last pass, or both, work on the
 * caller's array. That needs a real root, or else sf_can_interleave, the forward direction, and
 * both sides in the array if there is one step. Null if out of memory, which an arena with
 * sf_bind_bytes of room cannot be. */
sf_call *sf_bind(const sf_program *program, const sf_backend *backend, symfft_direction direction,
                 const sf_fusion *fusion, sf_arena *arena);
size_t sf_bind_bytes(const sf_program *program);

#endif
