/* Takes a batch through the plan, a panel of tiles at a time. */
#include "core/transform.h"

#include "core/cpu.h"
#include "core/lookahead.h"
#include "core/memory.h"
#include "core/panels.h"
#include "core/walk.h"

#include <stdlib.h>
#include <string.h>

enum { ALIGNED_TILES = 16 }; /* a run this long pays for the one more tile that aligns the rest */

/* The input or the output of a batch. */
typedef struct stream {
    char *array;
    ptrdiff_t stride, dist; /* in elements: along a sequence, and along the innermost dimension */
    ptrdiff_t size;         /* of an element */
    sf_mover *by_panel, *by_lanes;
    sf_move move;
    ptrdiff_t lanes[SF_MOST_LANES];
    sf_move chain; /* in place of `move`, for a panel of chains */
    ptrdiff_t chain_lanes[SF_MOST_LANES];
} stream;

typedef struct driver {
    const symfft_plan *plan;
    symfft_direction direction;
    sf_tiling tiling;
    sf_panels panels;
    size_t lanes, real_size;
    stream in, out;
    sf_walk walk;
    sf_lookahead lookahead;
    size_t looked_at,
        looked_from;  /* the sequences that `lookahead` fetches, and works on meanwhile */
    size_t band_left; /* sequences to go before it is aimed again */
    size_t chained;   /* the tiles that the streams' chains are set for */
    char *tiles;
    char *held; /* if not null, the tiles hold a whole panel that is yet to be stored here */
    sf_context context;
} driver;

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static char *element(const stream *s, ptrdiff_t offset) { return s->array + offset * s->size; }

/* How many of the load and then the store are transposes, if the input's sequences are contiguous.
 */
static int transposes(const driver *d) { return d->panels.fused ? 0 : d->out.stride == 1 ? 2 : 1; }

static sf_lookahead plan_lookahead(const driver *d, size_t count, size_t meanwhile) {
    const stream *s = &d->in;
    const size_t size = (size_t)s->size;
    const size_t work = meanwhile * d->plan->tile_rows * d->real_size;
    const double trips = d->plan->program.trips;
    const size_t bytes = s->move.length * size;
    const int skip = d->panels.skips_rows;
    const sf_runs rows = {((s->move.length - 1) >> skip) + 1, count * size,
                          (1 + skip) * s->stride * s->size};
    if (count && s->dist == 1)
        return sf_lookahead_of(rows, work, trips, 0);
    if (count && d->panels.chains)
        return sf_lookahead_of((sf_runs){1, count * bytes, (ptrdiff_t)count * s->dist * s->size},
                               work, trips, 2);
    if (count && s->stride == 1)
        return sf_lookahead_of((sf_runs){count, bytes, s->dist * s->size}, work, trips,
                               transposes(d));
    return (sf_lookahead){0};
}

/* Aims the prefetches at the `count` sequences that `walk` is at. A transpose that has no share
 * asks for the tiles, which costs less than a test. */
static inline void aim(driver *d, const sf_walk *walk, size_t count, size_t meanwhile) {
    if (count != d->looked_at || meanwhile != d->looked_from)
        d->lookahead = plan_lookahead(d, count, meanwhile);
    d->looked_at = count;
    d->looked_from = meanwhile;
    const uintptr_t next = count ? (uintptr_t)element(&d->in, walk->in) : 0;
    d->context.prefetcher = d->lookahead.kernels;
    d->context.prefetcher.at += next;
    d->context.prefetcher.end += next;
    d->context.prefetcher.to_l1 = d->in.move.zen3;
    d->in.move.fetch = d->lookahead.load ? next + d->lookahead.load : (uintptr_t)d->tiles;
    d->in.move.share = d->lookahead.load ? d->lookahead.share : 0;
    d->out.move.share = d->lookahead.store ? d->lookahead.share : 0;
    d->out.move.fetch = d->lookahead.store ? next + d->lookahead.store : (uintptr_t)d->tiles;
}

/* At the next panel of the `left` sequences. */
static inline void look_ahead(driver *d, size_t left) {
    if (d->panels.looks_ahead && !d->panels.band)
        aim(d, &d->walk, least(least(left, d->panels.width), sf_walk_run(&d->walk)),
            d->panels.width);
}

/* A narrow band would not last long enough to fetch the next, so it joins the one before. */
static size_t band_at(const driver *d, const sf_walk *walk, size_t left) {
    const size_t run = least(left, sf_walk_run(walk));
    return run < d->panels.band + d->panels.band / 2 ? run : d->panels.band;
}

/* Before `width` sequences are taken. If they start a band, it aims at the next. */
static void look_past_band(driver *d, size_t width, size_t left) {
    if (!d->band_left) {
        d->band_left = band_at(d, &d->walk, left);
        sf_walk later = d->walk;
        sf_walk_advance(&later, d->band_left);
        aim(d, &later, band_at(d, &later, left - d->band_left), d->band_left);
    }
    d->band_left -= least(width, d->band_left);
}

/* The last row of an R2C tile holds the zeros of the output. */
static void clear_spare_rows(const driver *d, size_t count) {
    const size_t row_bytes = d->lanes * d->real_size;
    for (size_t i = 0; d->plan->kind == SYMFFT_R2C && i < count; i++)
        memset(d->tiles + i * d->tiling.tile_bytes + d->plan->n * row_bytes, 0, row_bytes);
}

static void run_tiles(driver *d, size_t count) {
    clear_spare_rows(d, count);
    d->plan->method(d->plan, d->direction, d->lanes > 1, d->tiles, count, d->tiling.tile_bytes,
                    &d->context);
}

/* Fills the lanes with the next `count` sequences, across dimensions. Idle lanes repeat one. */
static void run_lanes(driver *d, size_t count, size_t left) {
    ptrdiff_t in[SF_MOST_LANES];
    ptrdiff_t out[SF_MOST_LANES];
    const ptrdiff_t first_in = d->walk.in;
    const ptrdiff_t first_out = d->walk.out;
    for (size_t lane = 0; lane < d->lanes; lane++) {
        in[lane] = (d->walk.in - first_in) * d->in.move.parts;
        out[lane] = (d->walk.out - first_out) * d->out.move.parts;
        if (lane + 1 < count)
            sf_walk_advance(&d->walk, 1);
    }
    sf_walk_advance(&d->walk, 1);
    d->in.move.width = d->out.move.width = d->lanes;
    d->in.move.lanes = in;
    d->out.move.lanes = out;
    look_ahead(d, left - count);
    d->in.by_lanes(&d->in.move, element(&d->in, first_in), d->tiles);
    run_tiles(d, 1);
    d->out.by_lanes(&d->out.move, d->tiles, element(&d->out, first_out));
    d->in.move.lanes = d->in.lanes;
    d->out.move.lanes = d->out.lanes;
}

/* At least a tile's worth of sequences. All are loaded before any is stored, so the last tile may
 * overlap the one before. */
static void run_panel(driver *d, const char *in, char *out, size_t width) {
    d->in.move.width = d->out.move.width = width;
    if (d->held)
        d->tiling.backend->movers->swap(&d->in.move, &d->out.move, in, d->tiles, d->held);
    else
        d->in.by_panel(&d->in.move, in, d->tiles);
    run_tiles(d, ((width - 1) >> __builtin_ctzl(d->lanes)) + 1);
    d->held = out;
}

static void set_chain(const driver *d, stream *s, const sf_side *side) {
    s->chain = s->move;
    s->chain.length *= d->chained;
    s->chain.rows = side->chain_rows;
    s->chain.width = d->lanes;
    s->chain.lanes = s->chain_lanes;
    for (size_t lane = 0; lane < d->lanes; lane++)
        s->chain_lanes[lane] = s->lanes[lane] * (ptrdiff_t)d->chained;
}

/* Each lane takes `count` neighbouring sequences, and the transposes see them as one. */
static void run_chains(driver *d, const char *in, char *out, size_t count) {
    if (count != d->chained) {
        d->chained = count;
        set_chain(d, &d->in, sf_input_side(d->plan, d->direction));
        set_chain(d, &d->out, sf_output_side(d->plan, d->direction));
    }
    const sf_movers *movers = d->tiling.backend->movers;
    d->in.chain.fetch = d->in.move.fetch;
    d->out.chain.fetch = d->out.move.fetch;
    d->in.chain.share = d->out.chain.share = d->in.move.share;
    movers->load[SF_SEQUENCE_CONTIGUOUS](&d->in.chain, in, d->tiles);
    run_tiles(d, count);
    movers->store[SF_SEQUENCE_CONTIGUOUS](&d->out.chain, d->tiles, out);
}

static void store_held(driver *d) {
    if (d->held)
        d->out.by_panel(&d->out.move, d->tiles, d->held);
    d->held = NULL;
}

/* Null if the offsets would overflow the kernels' tables. */
static const sf_call *bind_to_arrays(const driver *d) {
    const symfft_plan *plan = d->plan;
    const bool forward = d->direction == SYMFFT_FORWARD;
    const ptrdiff_t in_stride = d->in.move.stride;
    const ptrdiff_t out_stride = d->panels.fused == SF_FUSED_BOTH ? d->out.move.stride : 0;
    if ((size_t)(llabs(in_stride) | llabs(out_stride)) > INT32_MAX / plan->n || !in_stride)
        return NULL;
    const int32_t stride = (int32_t)(forward ? out_stride : in_stride);
    sf_arena room = {.free = (char *)d->context.scratch + d->tiling.general_bytes,
                     .left = plan->fusion_bytes};
    int32_t *places = stride ? sf_arena_alloc(&room, plan->n, sizeof *places) : NULL;
    const int32_t *unit_places = plan->places;
    for (size_t row = 0, n = places ? plan->n : 0; row < n; row++)
        places[row] = unit_places[row] * stride;
    const sf_fusion fusion = {forward ? in_stride : out_stride, places, d->in.move.dist,
                              d->out.move.dist, &plan->store_scale[d->direction]};
    return sf_bind(&plan->program, d->tiling.backend, d->direction, &fusion, &room);
}

/* Whole tiles, whose first pass reads the caller's array. If the last pass writes it too, one group
 * of tiles serves them all. */
static void run_fused(driver *d, const sf_call *calls, const char *in, char *out, size_t width) {
    const sf_program *program = &d->plan->program;
    const bool both = d->panels.fused == SF_FUSED_BOTH;
    const ptrdiff_t in_step = (ptrdiff_t)d->lanes * d->in.dist * d->in.size;
    const ptrdiff_t out_step = (ptrdiff_t)d->lanes * d->out.dist * d->out.size;
    const size_t count = width >> __builtin_ctzl(d->lanes);
    const size_t group = d->panels.group;
    sf_span tiles = {d->tiles, (ptrdiff_t)d->tiling.tile_bytes};
    for (size_t i = 0; i < count; i += group) {
        const ptrdiff_t first = (ptrdiff_t)i;
        tiles.start = d->tiles + (both ? 0 : first * tiles.step);
        sf_run_bound(
            calls, program->step_count, tiles, (sf_span){(char *)in + first * in_step, in_step},
            (sf_span){out + first * out_step, out_step}, least(group, count - i), &d->context);
    }
    if (both)
        return;
    clear_spare_rows(d, count);
    d->out.move.width = width;
    d->out.by_panel(&d->out.move, d->tiles, out);
}

/* The sequences of a first panel that would leave the rest aligned for their stores, or 0. */
static size_t aligning_width(const driver *d, const char *out, size_t run) {
    const size_t size = (size_t)d->out.size;
    const size_t unit = d->tiling.streaming ? SF_CACHE_LINE : d->lanes * d->real_size;
    const size_t gap = -(uintptr_t)out & (unit - 1);
    if (!gap || d->out.dist != 1 || run < ALIGNED_TILES * d->lanes || gap % size ||
        ((size_t)d->out.stride * size & (unit - 1)))
        return 0;
    size_t width = gap / size;
    while (width < d->lanes)
        width += unit / size;
    return width <= d->panels.width ? width : 0;
}

/* How many of the `run` sequences that follow each other at `out` go next. */
static size_t next_width(const driver *d, const char *out, size_t run, bool fused) {
    const size_t lanes = d->lanes;
    if (d->plan->pairs_tiles)
        return run < 2 * lanes ? least(run, lanes) : least(run, d->panels.width) & -(2 * lanes);
    const size_t aligning = aligning_width(d, out, run);
    if (aligning)
        return aligning;
    /* A part of a tile is kept with a whole one, which it can overlap. */
    const size_t part = run & (lanes - 1);
    const size_t whole = part && run > lanes ? run - part - lanes : run;
    if (fused && whole && d->panels.fused == SF_FUSED_BOTH && !d->panels.looks_ahead)
        return whole;
    return least(whole && (fused || d->panels.chains || run > d->panels.width) ? whole : run,
                 d->panels.width);
}

static void run_across(driver *d, size_t left) {
    const sf_call *calls = d->panels.fused ? bind_to_arrays(d) : NULL;
    while (left) {
        const char *in = element(&d->in, d->walk.in);
        char *out = element(&d->out, d->walk.out);
        const size_t width = next_width(d, out, least(left, sf_walk_run(&d->walk)), calls);
        if (width != d->panels.width)
            store_held(d);
        if (d->panels.looks_ahead && d->panels.band)
            look_past_band(d, width, left);
        if (width < d->lanes) {
            run_lanes(d, width, left);
        } else {
            sf_walk_advance(&d->walk, width);
            look_ahead(d, left - width);
            const size_t tiles = width & (d->lanes - 1) ? 0 : width >> __builtin_ctzl(d->lanes);
            if (calls && tiles)
                run_fused(d, calls, in, out, width);
            else if (d->panels.chains && tiles * d->plan->n >= d->lanes)
                run_chains(d, in, out, tiles);
            else
                run_panel(d, in, out, width);
        }
        left -= width;
        if (!d->panels.swaps || width != d->panels.width || !left)
            store_held(d);
    }
}

static void open_stream(const driver *d, stream *s, const sf_side *side, sf_mover *const *movers,
                        ptrdiff_t stride, ptrdiff_t dist) {
    s->stride = side->length > 1 ? stride : 1; /* unchecked, as it reaches nothing */
    s->dist = dist;
    s->size = side->parts * (ptrdiff_t)d->real_size;
    const bool fills_vector = side->length * (size_t)side->parts >= d->lanes;
    s->by_lanes = movers[s->stride == 1 && fills_vector ? SF_SEQUENCE_CONTIGUOUS : SF_STRIDED];
    s->by_panel = dist == 1 ? movers[SF_BATCH_CONTIGUOUS] : s->by_lanes;
    s->move = (sf_move){.length = side->length,
                        .parts = side->parts,
                        .stride = s->stride * side->parts,
                        .rows = side->rows,
                        .places = side->places,
                        .scale = d->plan->store_scale[d->direction],
                        .dist = dist * side->parts,
                        .lanes = s->lanes,
                        .fetch = (uintptr_t)d->tiles,
                        .zen3 = sf_cpu_core() >= SF_CORE_ZEN3};
}

static void prepare_panels(const driver *d, stream *s) {
    s->move.tile_step = (ptrdiff_t)(d->tiling.tile_bytes >> __builtin_ctzl(d->real_size));
    for (size_t lane = 0; lane < d->lanes; lane++)
        s->lanes[lane] = (ptrdiff_t)lane * s->move.dist;
    if (s->move.length > (size_t)d->panels.rows_ahead)
        s->move.ahead = d->panels.rows_ahead;
}

static bool run_single(const symfft_plan *plan, symfft_direction direction, const sf_batch *batch,
                       char *scratch) {
    if (!plan->single_calls[direction] || batch->in_stride != 1 || batch->out_stride != 1)
        return false;
    sf_context context;
    context.prefetcher.paid = 0;
    context.in_step = context.out_step = 0;
    context.scratch = scratch + sf_whole_lines(plan->n * plan->program.recipe.narrow->real_size);
    sf_run_bound(plan->single_calls[direction], plan->program.step_count, (sf_span){scratch, 0},
                 (sf_span){(void *)batch->in, 0}, (sf_span){batch->out, 0}, 1, &context);
    return true;
}

static size_t sequences(const sf_batch *batch) {
    size_t count = 1;
    for (int d = 0; d < batch->rank; d++)
        count *= batch->dimensions[d].count;
    return count;
}

static void run_range(const symfft_plan *plan, symfft_direction direction, const sf_batch *batch,
                      size_t first, size_t left, bool cold, void *scratch) {
    driver d;
    d.plan = plan;
    d.direction = direction;
    d.tiling = sf_tiling_of(plan, left);
    d.tiling.streaming |= cold;
    d.lanes = d.tiling.backend->lanes;
    d.real_size = d.tiling.backend->real_size;
    d.tiles = scratch;
    d.held = NULL;
    d.lookahead = (sf_lookahead){0};
    d.looked_at = d.looked_from = d.band_left = d.chained = 0;
    d.context = (sf_context){.scratch = d.tiles + sf_panel_bytes(&d.tiling)};
    sf_walk_start(&d.walk, batch, first);
    const sf_dimension inner = d.walk.dimensions[0];
    const sf_movers *movers = d.tiling.backend->movers;
    d.in.array = (char *)batch->in;
    d.out.array = batch->out;
    open_stream(&d, &d.in, sf_input_side(plan, direction), movers->load, batch->in_stride,
                inner.in);
    open_stream(&d, &d.out, sf_output_side(plan, direction), movers->store, batch->out_stride,
                inner.out);
    if (least(left, inner.count) >= d.lanes && left > 1) {
        const sf_dimension along = {plan->n, d.in.stride, d.out.stride};
        d.panels = sf_panels_of(plan, direction, &d.tiling, left, inner, along);
        if (d.panels.chains)
            d.tiling.tile_bytes = plan->tile_rows * d.lanes * d.real_size;
        prepare_panels(&d, &d.in);
        prepare_panels(&d, &d.out);
        run_across(&d, left);
        return;
    }
    d.panels = (sf_panels){.width = d.lanes, .looks_ahead = d.tiling.streaming && inner.in != 1};
    for (; left; left -= least(left, d.lanes))
        run_lanes(&d, least(left, d.lanes), left);
}

void sf_transform_range(const symfft_plan *plan, symfft_direction direction, const sf_batch *batch,
                        size_t first, size_t last, bool cold, void *scratch) {
    if (direction == SYMFFT_INVERSE && plan->twin) {
        plan = plan->twin;
        direction = SYMFFT_FORWARD;
    }
    if (first != last && !(sequences(batch) == 1 && run_single(plan, direction, batch, scratch)))
        run_range(plan, direction, batch, first, last - first, cold, scratch);
}

void sf_transform(const symfft_plan *plan, symfft_direction direction, const sf_batch *batch,
                  void *scratch) {
    sf_transform_range(plan, direction, batch, 0, sequences(batch), false, scratch);
}

void sf_transform_cold(const symfft_plan *plan, symfft_direction direction, const sf_batch *batch,
                       void *scratch) {
    sf_transform_range(plan, direction, batch, 0, sequences(batch), true, scratch);
}
