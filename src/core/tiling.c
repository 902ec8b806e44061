#include "core/tiling.h"

#include "core/cpu.h"
#include "core/memory.h"

#include <stdlib.h>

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

enum { L1_WAYS = 8, L1_WAY_BYTES = L1_BYTES / L1_WAYS };

/* Enough to keep a core's dozen misses in flight. */
enum { ROWS_AHEAD = 6 };

/* What Zen's first TLB holds, and the rows that its own prefetcher follows. */
enum { ZEN_PAGES = 64, ZEN_STREAMS = 16 };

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

/* A batch that is contiguous on at least one side. */
typedef struct columns {
    const symfft_plan *plan;
    const sf_tiling *tiling;
    size_t count, rows, bytes;
    size_t in_stride, out_stride; /* bytes between rows */
    sf_fused most;                /* that the plan and the layout allow */
    bool can_swap;
} columns;

/* A fused pass needs reals in a contiguous batch, and enough of them to pay for binding it. */
static sf_fused most_fused(const symfft_plan *plan, symfft_direction direction, size_t lanes,
                           size_t count, sf_dimension inner) {
    if (!plan->fusion_bytes || sf_input_side(plan, direction)->parts != 1 || inner.in != 1 ||
        count * plan->tile_rows < BINDING_ROWS * plan->program.step_count * lanes)
        return SF_FUSED_NONE;
    return plan->places && inner.out == 1 ? SF_FUSED_BOTH : SF_FUSED_FIRST;
}

/* Bytes between the sets of the L1 cache, which has 64, that a column falls in. */
static size_t set_spacing(size_t stride) {
    const size_t bytes = stride | L1_WAY_BYTES;
    const size_t power_of_two = bytes & -bytes;
    return power_of_two < SF_CACHE_LINE ? SF_CACHE_LINE : power_of_two;
}

static bool column_fits(const columns *c, size_t stride, size_t ways) {
    return c->rows * set_spacing(stride) <= ways * L1_WAY_BYTES;
}

static size_t short_panel(const symfft_plan *plan, const sf_tiling *tiling) {
    const size_t fewest = plan->pairs_tiles ? 2 : 1;
    const size_t tiles = L1_BYTES / 4 / tiling->tile_bytes;
    return tiles < fewest ? fewest : tiles;
}

static size_t width_of(const sf_tiling *tiling, size_t tiles) {
    return least(tiles, tiling->most_tiles) * tiling->backend->lanes;
}

static size_t strip_of(const columns *c) {
    return sf_strip_tiles(vector_bytes(c->tiling->backend), c->plan->samples.parts);
}

static sf_panels panels_in_cache(const columns *c, sf_fused fused) {
    const size_t strip = strip_of(c);
    const size_t tiles = short_panel(c->plan, c->tiling);
    return (sf_panels){.width = width_of(c->tiling, tiles < strip ? strip : tiles & -strip),
                       .fused = fused};
}

/* A fused pass visits each row of the array for one vector, so the rows must be near. A store
 * that misses holds up those behind it, so a line should not miss twice. */
static sf_panels common_panels(const columns *c) {
    const bool whole_lines = vector_bytes(c->tiling->backend) >= SF_CACHE_LINE;
    const bool near = !c->tiling->streaming || c->rows <= MOST_FUSED_ROWS ||
                      (whole_lines && c->bytes <= L3_BYTES);
    sf_fused fused = near ? c->most : SF_FUSED_NONE;
    if (fused == SF_FUSED_BOTH && !whole_lines && !column_fits(c, c->out_stride, L1_WAYS - 2))
        fused = SF_FUSED_FIRST;
    if (!c->tiling->streaming)
        return panels_in_cache(c, fused);
    return (sf_panels){width_of(c->tiling, SIZE_MAX), fused, has_wide_panels(c->plan), ROWS_AHEAD,
                       false};
}

/* The rows of a butterfly are a fraction of the period apart, so its factors of two count too. */
static bool is_crowded(const columns *c, size_t stride) {
    const size_t spacing = c->plan->program.recipe.root.length % 32 ? 512 : 256;
    return set_spacing(stride) >= spacing && !column_fits(c, stride, L1_WAYS);
}

/* Zen hides the misses of fused passes, unless a butterfly's rows crowd into a few sets or there
 * are too many pages for its first TLB. Prefetching a long panel costs it more than it saves. */
static sf_panels zen_panels(const columns *c) {
    const size_t stride = c->in_stride > c->out_stride ? c->in_stride : c->out_stride;
    const bool far = c->bytes > L3_BYTES || stride > L3_BYTES / c->rows;
    const bool few_pages = c->rows <= ZEN_PAGES + 1;
    const bool crowded = is_crowded(c, c->in_stride) || is_crowded(c, c->out_stride);
    const sf_fused fused = crowded || (far && !few_pages) ? SF_FUSED_NONE : c->most;
    const size_t lanes = c->tiling->backend->lanes;
    const size_t row = c->rows <= ZEN_PAGES / 2 ? WIDE_ROW : WIDE_ROW / 2;
    const bool many_panels = c->count * c->tiling->backend->real_size >= 4 * (size_t)WIDE_ROW;
    if (!c->tiling->streaming && !far && (fused || !c->can_swap || !many_panels))
        return panels_in_cache(c, fused);
    const size_t width =
        width_of(c->tiling, far ? SIZE_MAX : row / vector_bytes(c->tiling->backend));
    const bool followed = fused == SF_FUSED_BOTH && c->rows <= ZEN_STREAMS;
    return (sf_panels){width, fused, far && few_pages && !followed,
                       c->tiling->streaming ? ROWS_AHEAD : 0,
                       c->can_swap && !fused && width % (strip_of(c) * lanes) == 0};
}

sf_panels sf_panels_of(const symfft_plan *plan, symfft_direction direction, const sf_tiling *tiling,
                       size_t count, sf_dimension inner, sf_dimension along) {
    if (inner.in != 1 && inner.out != 1)
        return (sf_panels){width_of(tiling, short_panel(plan, tiling)), SF_FUSED_NONE,
                           tiling->streaming && tiling->tile_bytes <= L2_BYTES / 2,
                           tiling->tile_bytes >= L1_BYTES / 2 ? ROWS_AHEAD : 0, false};
    const size_t size = tiling->backend->real_size;
    const columns c = {plan,
                       tiling,
                       count,
                       plan->tile_rows,
                       count * plan->tile_rows * size,
                       (size_t)llabs(along.in) * size,
                       (size_t)llabs(along.out) * size,
                       most_fused(plan, direction, tiling->backend->lanes, count, inner),
                       plan->places && inner.in == 1 && inner.out == 1};
    return sf_cpu_is_zen() ? zen_panels(&c) : common_panels(&c);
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
