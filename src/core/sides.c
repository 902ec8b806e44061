#include "core/sides.h"

#include "core/tiling.h"

/* Tiles. A longer chain saves nothing more. */
enum { LONGEST_CHAIN = 64 };

/* R2C is RDFT with other rows. Im X_0, and Im X_{n/2} if n is even, go to a spare row. */
static void spread_halfcomplex(const sf_program *program, uint32_t *rows) {
    const size_t n = program->rows;
    rows[1] = rows[n / 2 * 2 + 1] = sf_row_entry(n);
    for (size_t row = 0; row < n; row++) {
        const size_t index = (size_t)program->order[row];
        rows[2 * index <= n ? 2 * index : 2 * (n - index) + 1] = sf_row_entry(row);
    }
}

/* Each coefficient ends with Re in the first half of the tile, and Im in its twin row. */
static const int32_t *complex_places(symfft_plan *plan) {
    int32_t *places = sf_arena_alloc(&plan->arena, plan->n, sizeof *places);
    for (size_t row = 0; places && row < plan->n; row++)
        places[row] = plan->program.order[row] / 2;
    return places;
}

static bool map_rows(symfft_plan *plan) {
    const sf_program *program = &plan->program;
    const size_t n = plan->n;
    plan->samples = (sf_side){.length = n, .parts = 1};
    if (!sf_is_real(program->recipe.root)) {
        uint32_t *rows = sf_arena_alloc(&plan->arena, 2 * n, sizeof *rows);
        if (!rows)
            return false;
        for (size_t i = 0; i < 2 * n; i++)
            rows[i] = sf_row_entry(i / 2 + i % 2 * n);
        plan->samples = (sf_side){.length = n, .parts = 2, .rows = rows};
    }
    plan->coefficients = plan->samples;
    if (plan->options.order == SYMFFT_ORDER_PERMUTED)
        return true;
    uint32_t *rows = sf_arena_alloc(&plan->arena, program->rows + 2, sizeof *rows);
    if (!rows)
        return false;
    plan->coefficients.rows = rows;
    if (plan->kind == SYMFFT_R2C) {
        plan->coefficients = (sf_side){.length = n / 2 + 1, .parts = 2, .rows = rows};
        plan->tile_rows++;
        spread_halfcomplex(program, rows);
        return true;
    }
    bool in_order = true;
    for (size_t row = 0; row < program->rows; row++) {
        rows[program->order[row]] = sf_row_entry(row);
        in_order &= program->order[row] == (int32_t)row;
    }
    if (in_order) {
        plan->coefficients.rows = NULL;
        return true;
    }
    plan->coefficients.places = plan->samples.parts == 1 ? program->order : complex_places(plan);
    return plan->coefficients.places;
}

static bool map_chain(symfft_plan *plan, sf_side *side) {
    const size_t reals = side->length * (size_t)side->parts;
    if (!side->rows && reals == plan->tile_rows)
        return true;
    uint32_t *rows = sf_arena_alloc(&plan->arena, plan->chain * reals, sizeof *rows);
    for (size_t tile = 0; rows && tile < plan->chain; tile++)
        for (size_t i = 0; i < reals; i++)
            rows[tile * reals + i] = sf_row_entry(tile * plan->tile_rows) +
                                     (side->rows ? side->rows[i] : sf_row_entry(i));
    side->chain_rows = rows;
    return rows;
}

bool sf_map_sides(symfft_plan *plan) {
    plan->tile_rows = plan->program.rows;
    if (!map_rows(plan))
        return false;
    const sf_backend *wide = plan->program.recipe.wide;
    const size_t tiles = SF_SHORT_PANEL / sf_vector_bytes(wide) / plan->tile_rows;
    if (tiles < 2 || wide->lanes == 1 || plan->n == 1)
        return true;
    plan->chain = tiles < LONGEST_CHAIN ? tiles : LONGEST_CHAIN;
    return map_chain(plan, &plan->samples) && map_chain(plan, &plan->coefficients);
}
