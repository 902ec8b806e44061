#include "core/tiling.h"

#include "core/memory.h"

/* Bytes, for the smallest caches in common use. docs/architecture.md gives the reasons. */
enum {
    L1_BYTES = 32 << 10,
    L2_BYTES = 512 << 10,
    L3_BYTES = 4 << 20,
};

/* Bytes in a row of a panel from memory. A shorter run pays too much for reaching its page. */
enum { WIDE_ROW = 512, LONG_PANEL_ROW = 384 };

/* Bytes. A panel is scratch, which must stay small beside a grid of a few dozen long lines. */
enum { LARGEST_PANEL = 1 << 20 };

/* With a stride that is a power of two, an L2 cache holds no more rows than this. */
enum { MOST_FUSED_ROWS = 200 };

enum {
    L1_WAYS = 6,   /* that an array may take */
    ROWS_AHEAD = 6 /* enough to keep a core's dozen misses in flight */
};

/* Binding a call to a stride costs about what fusion saves on this many rows. */
enum { BINDING_ROWS = 64 };

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static size_t vector_bytes(const sf_backend *backend) {
    return backend->lanes * backend->real_size;
}

/* An odd number of lines, so that the same row of neighbouring tiles is not in one cache set. */
static size_t tile_bytes(const symfft_plan *plan, const sf_backend *backend) {
    return sf_whole_lines(plan->tile_rows * vector_bytes(backend)) | SF_CACHE_LINE;
}

/* A tile costs about as much as one sequence alone, until it outgrows the cache. */
static const sf_backend *backend_for(const symfft_plan *plan, size_t count) {
    const sf_backend *wide = plan->program.recipe.wide;
    const bool pays = 2 * count > wide->lanes || tile_bytes(plan, wide) <= L2_BYTES;
    return count > 1 && plan->program.calls[1][0] && pays ? wide : plan->program.recipe.narrow;
}

/* Two wide panels, this one and the next, fit in the L2 cache. */
static bool has_wide_panels(const symfft_plan *plan) {
    return plan->tile_rows * WIDE_ROW <= L2_BYTES / 2 - L1_BYTES;
}

/* This depends on the plan alone, so that scratch does not grow with the batch. */
static size_t panel_row(const symfft_plan *plan) {
    if (has_wide_panels(plan))
        return WIDE_ROW;
    const size_t rows = plan->tile_rows - 1;
    size_t row = rows * LONG_PANEL_ROW <= LARGEST_PANEL ? LONG_PANEL_ROW : WIDE_ROW / 2;
    while (row > SF_CACHE_LINE && rows * row > LARGEST_PANEL)
        row /= 2;
    return row;
}

sf_tiling sf_tiling_of(const symfft_plan *plan, size_t count) {
    const sf_backend *backend = backend_for(plan, count);
    sf_tiling tiling = {backend, tile_bytes(plan, backend), 1,
                        sf_whole_lines(plan->scratch_rows * vector_bytes(backend)),
                        count * plan->tile_rows * backend->real_size > L2_BYTES};
    if (count > backend->lanes) {
        const int shift = __builtin_ctzl(backend->lanes);
        const size_t wanted = panel_row(plan) >> __builtin_ctzl(vector_bytes(backend));
        tiling.most_tiles = least(((count - 1) >> shift) + 1, wanted < 2 ? 2 : wanted);
    }
    return tiling;
}

/* How many rows this far apart stay in the L1 cache, which has 64 sets, beside a tile. */
static size_t rows_in_l1(ptrdiff_t stride, size_t real_size) {
    const size_t page = 64 * (size_t)SF_CACHE_LINE;
    const size_t bytes = (size_t)stride * real_size | page;
    const size_t power_of_two = bytes & -bytes;
    return L1_WAYS * page / (power_of_two < SF_CACHE_LINE ? SF_CACHE_LINE : power_of_two);
}

/* A fused pass visits each row of the array for one vector, so the rows must be near. A store
 * that misses holds up those behind it, so a line should not miss twice. */
static sf_fused fused_passes(const symfft_plan *plan, symfft_direction direction,
                             const sf_tiling *tiling, size_t count, sf_dimension inner,
                             sf_dimension along) {
    const sf_backend *backend = tiling->backend;
    const size_t rows = plan->tile_rows;
    const bool whole_lines = vector_bytes(backend) >= SF_CACHE_LINE;
    const bool can_fuse = plan->fusion_bytes && sf_input_side(plan, direction)->parts == 1;
    const bool near = !tiling->streaming || rows <= MOST_FUSED_ROWS ||
                      (whole_lines && count * rows * backend->real_size <= L3_BYTES);
    if (!can_fuse || inner.in != 1 || !near ||
        count * rows < BINDING_ROWS * plan->program.step_count * backend->lanes)
        return SF_FUSED_NONE;
    const bool lines_stay = rows <= rows_in_l1(along.out, backend->real_size);
    return plan->places && inner.out == 1 && (whole_lines || lines_stay) ? SF_FUSED_BOTH
                                                                         : SF_FUSED_FIRST;
}

sf_panels sf_panels_of(const symfft_plan *plan, symfft_direction direction, const sf_tiling *tiling,
                       size_t count, sf_dimension inner, sf_dimension along) {
    const size_t lanes = tiling->backend->lanes;
    const size_t fewest = plan->pairs_tiles ? 2 : 1;
    const size_t short_tiles = L1_BYTES / 4 / tiling->tile_bytes;
    size_t tiles = short_tiles < fewest ? fewest : short_tiles;
    if (inner.in != 1 && inner.out != 1)
        return (sf_panels){least(tiles, tiling->most_tiles) * lanes, SF_FUSED_NONE,
                           tiling->streaming && tiling->tile_bytes <= L2_BYTES / 2,
                           tiling->tile_bytes >= L1_BYTES / 2 ? ROWS_AHEAD : 0};
    const sf_fused fused = fused_passes(plan, direction, tiling, count, inner, along);
    if (tiling->streaming)
        return (sf_panels){tiling->most_tiles * lanes, fused, has_wide_panels(plan), ROWS_AHEAD};
    const size_t strip = sf_strip_tiles(vector_bytes(tiling->backend), plan->samples.parts);
    tiles = tiles < strip ? strip : tiles & -strip;
    return (sf_panels){least(tiles, tiling->most_tiles) * lanes, fused, false, 0};
}

size_t sf_transform_scratch(const symfft_plan *plan, size_t count) {
    const sf_tiling tiling = sf_tiling_of(plan, count);
    return tiling.most_tiles * tiling.tile_bytes + tiling.general_bytes +
           (count > 1 ? sf_whole_lines(plan->fusion_bytes) : 0);
}

size_t sf_transform_grain(const symfft_plan *plan, size_t count, size_t threads) {
    const sf_backend *backend = backend_for(plan, count);
    const size_t line = SF_CACHE_LINE / backend->real_size;
    const size_t grain = count >= line * threads ? line : backend->lanes;
    return plan->pairs_tiles && grain < 2 * backend->lanes ? 2 * backend->lanes : grain;
}
