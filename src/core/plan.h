/* The inside of a symfft_plan. */
#ifndef SF_CORE_PLAN_H
#define SF_CORE_PLAN_H

#include "core/census.h"
#include "core/program.h"

/* How the caller's samples, or coefficients, map to the rows of a tile. */
typedef struct sf_side {
    size_t length;        /* elements of a sequence */
    int parts;            /* reals of an element */
    const uint32_t *rows; /* as in sf_move */
    const int32_t *places;
    const uint32_t *chain_rows; /* `rows` for the longest chain, with no gaps between its tiles */
} sf_side;

/* Transforms `count` tiles in place, `step` bytes apart. */
typedef void sf_method(const symfft_plan *plan, symfft_direction direction, bool wide, char *tiles,
                       size_t count, size_t step, sf_context *context);

struct symfft_plan {
    symfft_kind kind;
    size_t n;
    symfft_options options; /* resolved */
    sf_arena arena;         /* holds the plan itself too */

    sf_program program;
    sf_method *method;
    size_t tile_rows, scratch_rows;
    sf_side samples, coefficients;
    size_t chain;          /* the most sequences that one lane may take as a chain, or 0 */
    double store_scale[2]; /* by direction: whatever of the scaling the program does not carry */

    /* If not null, its forward transform is this plan's inverse. It may be this plan. */
    const symfft_plan *twin;

    /* Set by a pre- and post-processing method, whose FFT is then the program. */
    const struct sf_prepost *prepost;
    bool is_involution; /* the inverse runs the forward steps, and so has the forward's rows */
    bool pairs_tiles;   /* `method` wants full tiles two by two, and no sequence in two lanes */

    /* Set if the first and last pass may work on the caller's array. R2C has only the first,
     * forward, and so only `fusion_bytes`. CDFT has both, forward, but no `single_calls`. */
    const int32_t *places;          /* each row's place among the caller's coefficients */
    size_t fusion_bytes;            /* of scratch, to bind the calls to a stride */
    const sf_call *single_calls[2]; /* already bound, to one contiguous sequence */
};

static inline const sf_side *sf_input_side(const symfft_plan *plan, symfft_direction direction) {
    return direction == SYMFFT_FORWARD || plan->is_involution ? &plan->samples
                                                              : &plan->coefficients;
}

static inline const sf_side *sf_output_side(const symfft_plan *plan, symfft_direction direction) {
    return direction == SYMFFT_FORWARD || plan->is_involution ? &plan->coefficients
                                                              : &plan->samples;
}

/* The factor that a norm puts on the unnormalised transform, off the mirrors. */
long double sf_norm_scale(sf_node root, symfft_norm norm, symfft_direction direction);
const char *sf_method_name(symfft_method method);

/* The other methods, from src/prepost. The recipe gives the back ends, and a build fails only for
 * want of memory. Operations are those of the forward transform of one sequence. */
symfft_status sf_prepost_check(symfft_kind kind, size_t n, symfft_method method);
bool sf_prepost_build(symfft_plan *plan, sf_recipe recipe);
sf_operations sf_prepost_operations(const symfft_plan *plan);

#endif
