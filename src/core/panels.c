#include "core/panels.h"

#include "core/cpu.h"
#include "core/memory.h"

#include <stdlib.h>

/* With a stride that is a power of two, an L2 cache holds no more rows than this. */
enum { MOST_FUSED_ROWS = 200 };

enum { MOST_FUSED_TILES = 4 };

enum { L1_WAYS = 8, L1_WAY_BYTES = SF_L1_BYTES / L1_WAYS };

/* Enough to keep a core's dozen misses in flight. */
enum { ROWS_AHEAD = 6 };

/* The pages in Zen's first TLB, and the rows of a leaf that it streams without help. */
enum { ZEN_PAGES = 64, ZEN_STREAMS = 16, ZEN5_STREAMS = 7 };

/* The sets of its second TLB, and the ways of their 16 that a column may take. */
enum { ZEN_TLB_SETS = 128, ZEN_TLB_WAYS = 14, PAGE_BYTES = 4096 };

/* Past this many rows, the next band is too large to keep. Rows so far apart that they share no
 * line of the page tables count twice. */
enum { ZEN_MAPPED_ROWS = 1536, SPARSE_STRIDE = 8 * PAGE_BYTES };

/* Panels. Memory gives 2 KiB of a row much faster than four times 512 bytes. */
enum { BAND = 4 };

/* Binding a call to a stride costs about what fusion saves on this many rows. */
enum { BINDING_ROWS = 64 };

/* A batch that is contiguous on at least one side. */
typedef struct columns {
    const symfft_plan *plan;
    const sf_tiling *tiling;
    size_t count;
    size_t run; /* sequences that are contiguous in the input, or 0 */
    size_t rows, bytes;
    size_t in_stride, out_stride; /* bytes between rows */
    sf_fused most;                /* that the plan and the layout allow */
    bool can_swap;
} columns;

/* A fused pass needs enough rows to pay for binding it. Reals must be in a contiguous batch.
 * Complex data may lie anyhow, but only a lone leaf can scale them. */
static sf_fused most_fused(const symfft_plan *plan, symfft_direction direction,
                           const sf_backend *backend, size_t count, sf_dimension inner) {
    const size_t steps = plan->program.step_count;
    if (!plan->fusion_bytes || count * plan->tile_rows < BINDING_ROWS * steps * backend->lanes)
        return SF_FUSED_NONE;
    if (plan->samples.parts == 2 && direction == SYMFFT_FORWARD && backend->interleaved)
        return steps == 1 || plan->store_scale[direction] == 1 ? SF_FUSED_BOTH : SF_FUSED_FIRST;
    if (sf_input_side(plan, direction)->parts != 1 || inner.in != 1)
        return SF_FUSED_NONE;
    return plan->places && inner.out == 1 ? SF_FUSED_BOTH : SF_FUSED_FIRST;
}

/* An interleaved pass takes a quarter of a line from each sequence, so the lines must last. In a
 * long contiguous sequence with many factors of two, those of a butterfly crowd into a few sets. */
static bool keeps_lines(const symfft_plan *plan, sf_dimension along) {
    return plan->n <= 256 || plan->n % 128 || (along.in != 1 && along.out != 1);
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
    const size_t tiles = SF_SHORT_PANEL / tiling->tile_bytes;
    return tiles < fewest ? fewest : tiles;
}

static size_t width_of(const sf_tiling *tiling, size_t tiles) {
    return (tiles < tiling->most_tiles ? tiles : tiling->most_tiles) * tiling->backend->lanes;
}

static size_t strip_of(const columns *c) {
    return sf_strip_tiles(sf_vector_bytes(c->tiling->backend), c->plan->samples.parts);
}

/* Bytes of the array that a tile takes from each row. */
static size_t tile_span(const columns *c) {
    return sf_vector_bytes(c->tiling->backend) * (size_t)c->plan->samples.parts;
}

static sf_panels panels_in_cache(const columns *c, sf_fused fused) {
    const size_t strip = strip_of(c);
    const size_t tiles = short_panel(c->plan, c->tiling);
    return (sf_panels){.width = width_of(c->tiling, tiles < strip ? strip : tiles & -strip),
                       .fused = fused};
}

static bool has_whole_lines(const columns *c) {
    return sf_vector_bytes(c->tiling->backend) >= SF_CACHE_LINE;
}

/* A fused pass visits each row of the array for one vector, so the rows must be near. A store
 * that misses holds up those behind it, so a line should not miss twice. */
static sf_panels common_panels(const columns *c) {
    const bool whole_lines = has_whole_lines(c);
    const bool near = !c->tiling->streaming || c->rows <= MOST_FUSED_ROWS ||
                      (whole_lines && c->bytes <= SF_L3_BYTES);
    const bool fits = column_fits(c, c->out_stride, L1_WAYS - 2);
    sf_fused fused = near && (fits || c->plan->samples.parts == 1) ? c->most : SF_FUSED_NONE;
    if (fused == SF_FUSED_BOTH && !whole_lines && !fits)
        fused = SF_FUSED_FIRST;
    if (!c->tiling->streaming)
        return panels_in_cache(c, fused);
    return (sf_panels){.width = width_of(c->tiling, SIZE_MAX),
                       .fused = fused,
                       .looks_ahead = sf_has_wide_panels(c->plan),
                       .rows_ahead = ROWS_AHEAD};
}

/* The least spacing of sets that crowds a butterfly. Its rows are a fraction of the period apart,
 * so the period's factors of two count too. */
static size_t crowding_spacing(const columns *c) {
    const int32_t period = c->plan->program.recipe.root.length;
    if (period % 256 == 0 && c->rows >= 511 && !has_whole_lines(c))
        return 128;
    return period % 32 ? 512 : 256;
}

/* A leaf's rows also crowd if each is at most a double further into its page. */
static bool is_crowded(const columns *c, size_t stride) {
    const size_t drift = (stride + sizeof(double)) % L1_WAY_BYTES;
    if (stride > L1_WAY_BYTES / 2 && drift <= 2 * sizeof(double) && c->rows <= 2 * ZEN_STREAMS + 1)
        return c->rows > L1_WAYS + 1;
    return set_spacing(stride) >= crowding_spacing(c) && !column_fits(c, stride, L1_WAYS);
}

/* Whether the second TLB holds the pages of a column. */
static bool stays_mapped(const columns *c, size_t stride) {
    if (c->rows * (stride < SPARSE_STRIDE ? 1 : 2) > ZEN_MAPPED_ROWS)
        return false;
    unsigned char pages[ZEN_TLB_SETS] = {0};
    const size_t step = stride < PAGE_BYTES ? PAGE_BYTES : stride;
    for (size_t at = 0, end = (c->rows - 1) * stride; at <= end; at += step)
        if (++pages[at / PAGE_BYTES % ZEN_TLB_SETS] > ZEN_TLB_WAYS)
            return false;
    return true;
}

/* Zen hides the misses of fused passes, unless a butterfly's rows crowd into a few sets. */
static sf_panels zen_near_panels(const columns *c, sf_fused fused) {
    const size_t row = c->rows * SF_WIDE_ROW <= SF_L1_BYTES / 2 ? SF_WIDE_ROW : SF_WIDE_ROW / 2;
    const bool many_panels = c->count * tile_span(c) >= 4 * c->tiling->backend->lanes * SF_WIDE_ROW;
    if (!c->tiling->streaming && (fused || !c->can_swap || !many_panels))
        return panels_in_cache(c, !fused && c->most && has_whole_lines(c) ? SF_FUSED_FIRST : fused);
    return (sf_panels){
        .width = width_of(c->tiling, row / tile_span(c)), .fused = fused, .swaps = !fused};
}

/* A short run is fetched whole, as its rows may follow each other without a gap. */
static size_t zen_band(const columns *c, size_t width, bool zen5) {
    if (c->run <= BAND * width && c->rows <= ZEN_MAPPED_ROWS)
        return BAND * width;
    if (c->rows <= 2 * ZEN_STREAMS + 1)
        return zen5 ? BAND * width : 0;
    if (c->rows <= (zen5 ? 2 : 1) * ZEN_PAGES + 1)
        return BAND / 2 * width;
    return zen5 ? 0 : BAND * width;
}

/* If a column's pages push each other out of the TLB, every visit to a row walks the page tables.
 * Then only the movers visit, and before Zen 5 a long panel is not prefetched. */
static sf_panels zen_far_panels(const columns *c, sf_fused fused) {
    const bool few_pages = c->rows <= ZEN_PAGES + 1; /* DCT1 has one more */
    const bool mapped =
        few_pages || (stays_mapped(c, c->in_stride) && stays_mapped(c, c->out_stride));
    const bool zen5 = sf_cpu_core() == SF_CORE_ZEN5;
    const bool in_bands = c->run && (mapped || zen5 || c->rows <= 2 * ZEN_PAGES + 1);
    fused = mapped ? fused : SF_FUSED_NONE;
    const bool followed = fused == SF_FUSED_BOTH && c->rows <= (zen5 ? ZEN5_STREAMS : ZEN_STREAMS);
    const size_t width = width_of(c->tiling, SF_WIDE_ROW / tile_span(c));
    const size_t band = in_bands ? zen_band(c, width, zen5) : 0;
    const bool skips_rows = sf_cpu_core() == SF_CORE_ZEN3 && !fused && !few_pages &&
                            c->rows <= 2 * ZEN_PAGES + 1 && c->run > 4 * band;
    return (sf_panels){.width = width,
                       .fused = fused,
                       .looks_ahead = !followed && (few_pages || in_bands),
                       .swaps = !fused,
                       .band = skips_rows ? 2 * band : band,
                       .skips_rows = skips_rows};
}

static sf_panels zen_panels(const columns *c) {
    const size_t stride = c->in_stride > c->out_stride ? c->in_stride : c->out_stride;
    const bool far = c->bytes > SF_L3_BYTES || stride > SF_L3_BYTES / c->rows;
    const bool crowded = is_crowded(c, c->in_stride) || is_crowded(c, c->out_stride);
    sf_panels panels =
        (far ? zen_far_panels : zen_near_panels)(c, crowded ? SF_FUSED_NONE : c->most);
    panels.rows_ahead = c->tiling->streaming ? ROWS_AHEAD : 0;
    panels.swaps &= c->can_swap && panels.width % (strip_of(c) * c->tiling->backend->lanes) == 0;
    return panels;
}

static bool has_no_gaps(const sf_side *side, ptrdiff_t stride, ptrdiff_t dist) {
    return stride == 1 && dist == (ptrdiff_t)side->length;
}

/* Whether a transpose does better if it does not ask for the lines that it will store to. */
static bool stores_unaided(const sf_tiling *tiling) {
    const sf_core core = sf_cpu_core();
    return core == SF_CORE_ZEN3 ||
           (core == SF_CORE_ZEN5 && !tiling->streaming && tiling->backend->lanes == 4 &&
            tiling->backend->real_size == sizeof(double));
}

static sf_panels transposed_panels(const symfft_plan *plan, const sf_tiling *tiling) {
    const bool claims = tiling->tile_bytes >= SF_L1_BYTES / 2 && !stores_unaided(tiling);
    return (sf_panels){.width = width_of(tiling, short_panel(plan, tiling)),
                       .looks_ahead = tiling->streaming && tiling->tile_bytes <= SF_L2_BYTES / 2,
                       .rows_ahead = claims ? ROWS_AHEAD : 0};
}

static sf_panels panels_of(const symfft_plan *plan, symfft_direction direction,
                           const sf_tiling *tiling, size_t count, sf_dimension inner,
                           sf_dimension along) {
    const sf_fused most = most_fused(plan, direction, tiling->backend, count, inner);
    const bool across = inner.in == 1 || inner.out == 1;
    if (most && !across && keeps_lines(plan, along))
        return (sf_panels){.width = width_of(tiling, short_panel(plan, tiling)),
                           .fused = most,
                           .looks_ahead = tiling->streaming};
    if (tiling->chain && has_no_gaps(sf_input_side(plan, direction), along.in, inner.in) &&
        has_no_gaps(sf_output_side(plan, direction), along.out, inner.out))
        return (sf_panels){.width = tiling->chain * tiling->backend->lanes,
                           .looks_ahead = tiling->streaming,
                           .chains = true};
    if (!across)
        return transposed_panels(plan, tiling);
    const size_t size = tiling->backend->real_size;
    const columns c = {plan,
                       tiling,
                       count,
                       inner.in == 1 ? inner.count : 0,
                       plan->tile_rows,
                       count * plan->tile_rows * size,
                       (size_t)llabs(along.in) * size,
                       (size_t)llabs(along.out) * size,
                       most,
                       (plan->places || plan->samples.parts == 2) && inner.in == 1 &&
                           inner.out == 1};
    return sf_cpu_core() == SF_CORE_COMMON ? common_panels(&c) : zen_panels(&c);
}

/* A fused group shares the L1 cache with its part of the array, and in a large one the first pass
 * has too many misses for its arithmetic to hide. */
static size_t fused_group(const sf_program *program, const sf_tiling *tiling) {
    const size_t group = program->groups[tiling->backend->lanes > 1];
    if (program->step_count == 1)
        return group;
    const size_t most =
        tiling->most_tiles < MOST_FUSED_TILES ? tiling->most_tiles : MOST_FUSED_TILES;
    return group - group / 4 < most ? group - group / 4 : most;
}

sf_panels sf_panels_of(const symfft_plan *plan, symfft_direction direction, const sf_tiling *tiling,
                       size_t count, sf_dimension inner, sf_dimension along) {
    sf_panels panels = panels_of(plan, direction, tiling, count, inner, along);
    panels.group = fused_group(&plan->program, tiling);
    return panels;
}
