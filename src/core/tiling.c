#include "core/tiling.h"

#include "core/cpu.h"
#include "core/memory.h"

/* Bytes in a row of a panel that is too long to be wide. */
enum { LONG_PANEL_ROW = 384 };

/* Bytes. A panel is scratch, which must stay small beside a grid of a few dozen long lines. */
enum { LARGEST_PANEL = 1 << 20 };

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* An odd number of lines, so that the same row of neighbouring tiles is not in one cache set. */
static size_t tile_bytes(const symfft_plan *plan, const sf_backend *backend) {
    return sf_whole_lines(plan->tile_rows * sf_vector_bytes(backend)) | SF_CACHE_LINE;
}

/* A tile costs about as much as one sequence alone, until it outgrows the cache. */
static const sf_backend *backend_for(const symfft_plan *plan, size_t count) {
    const sf_backend *wide = plan->program.recipe.wide;
    const bool pays = 2 * count > wide->lanes || tile_bytes(plan, wide) <= SF_L2_BYTES;
    return count > 1 && plan->program.calls[1][0] && pays ? wide : plan->program.recipe.narrow;
}

bool sf_has_wide_panels(const symfft_plan *plan) {
    return plan->tile_rows * SF_WIDE_ROW <= SF_L2_BYTES / 2 - SF_L1_BYTES;
}

/* This depends on the plan alone, so that scratch does not grow with the batch. */
static size_t panel_row(const symfft_plan *plan) {
    if (sf_has_wide_panels(plan))
        return SF_WIDE_ROW;
    const size_t rows = plan->tile_rows - 1;
    size_t row = rows * LONG_PANEL_ROW <= LARGEST_PANEL ? LONG_PANEL_ROW : SF_WIDE_ROW / 2;
    const sf_core core = sf_cpu_core();
    if (core != SF_CORE_COMMON) /* Zen 5 keeps two panels in its L2 cache */
        row = core == SF_CORE_ZEN5 ? SF_WIDE_ROW / 2 : SF_WIDE_ROW;
    while (row > SF_CACHE_LINE && rows * row > LARGEST_PANEL)
        row /= 2;
    return row;
}

sf_tiling sf_tiling_of(const symfft_plan *plan, size_t count) {
    const sf_backend *backend = backend_for(plan, count);
    sf_tiling tiling = {backend, tile_bytes(plan, backend),
                        1,       sf_whole_lines(plan->scratch_rows * sf_vector_bytes(backend)),
                        0,       count * plan->tile_rows * backend->real_size > SF_L2_BYTES};
    if (count > backend->lanes) {
        const int shift = __builtin_ctzl(backend->lanes);
        const size_t wanted = panel_row(plan) >> __builtin_ctzl(sf_vector_bytes(backend));
        const size_t tiles = ((count - 1) >> shift) + 1;
        tiling.most_tiles = least(tiles, wanted < 2 ? 2 : wanted);
        tiling.chain = least(tiles, plan->chain);
    }
    return tiling;
}

static size_t own_scratch(const symfft_plan *plan, size_t count) {
    const sf_tiling tiling = sf_tiling_of(plan, count);
    return sf_panel_bytes(&tiling) + tiling.general_bytes +
           (count > 1 ? sf_whole_lines(plan->fusion_bytes) : 0);
}

size_t sf_transform_scratch(const symfft_plan *plan, size_t count) {
    const size_t own = own_scratch(plan, count);
    const size_t twins = plan->twin && plan->twin != plan ? own_scratch(plan->twin, count) : 0;
    return own > twins ? own : twins;
}

size_t sf_transform_grain(const symfft_plan *plan, size_t count, size_t threads) {
    const sf_backend *backend = backend_for(plan, count);
    const size_t line = SF_CACHE_LINE / backend->real_size;
    const size_t grain = count >= line * threads ? line : backend->lanes;
    return plan->pairs_tiles && grain < 2 * backend->lanes ? 2 * backend->lanes : grain;
}
