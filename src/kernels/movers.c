/* Load and store: they absorb the caller's layout, the tail of the batch and the permutation.
 * None touches a byte that is not an element. */
#include "kernels/backend.h"
#include "kernels/transposes.h"

#include <string.h>

/* What a mover's loop is compiled for, which keeps the tests out of it. */
typedef struct variant {
    bool load;
    int parts;
    bool scaled;
    bool zen3;
} variant;

SF_INLINE real *row_at(real *tile, uint32_t entry) {
    return (real *)(void *)((char *)tile + entry * (sizeof(vec) / SF_ROW_UNIT));
}

SF_INLINE real *row_of(real *tile, const uint32_t *rows, ptrdiff_t index) {
    return rows ? row_at(tile, rows[index]) : tile + index * LANES;
}

SF_INLINE vec times(variant v, vec scale, vec a) {
    if (v.scaled)
        a = v_mul(scale, a);
    return a;
}

/* One vector of adjacent sequences, between the array and the rows at `first` and `second`. */
SF_INLINE void move_vector(variant v, real *element, real *first, real *second, vec scale) {
    vec parts[2];
    if (v.parts == 1 && v.load) {
        v_store(first, v_load(element));
    } else if (v.parts == 1) {
        v_store(element, times(v, scale, v_load(first)));
    } else if (v.load) {
        v_load_complex(element, parts);
        v_store(first, parts[0]);
        v_store(second, parts[1]);
    } else {
        parts[0] = times(v, scale, v_load(first));
        parts[1] = times(v, scale, v_load(second));
        v_store_complex(element, parts);
    }
}

SF_INLINE ptrdiff_t element_of(const int32_t *places, ptrdiff_t row) {
    return places ? places[row] : row;
}

/* The row with a part of the j-th element to move, in the order of `places` if there are any. */
SF_INLINE real *part_of(variant v, const sf_move *m, real *tile, ptrdiff_t j, int part) {
    return m->places ? tile + (j + part * (ptrdiff_t)m->length) * LANES
                     : row_of(tile, m->rows, j * v.parts + part);
}

/* Bytes from a row of the array to the end of the first line of the row that it prefetches. */
SF_INLINE uintptr_t bytes_ahead(const sf_move *m, ptrdiff_t row) {
    const ptrdiff_t later = row + m->ahead < (ptrdiff_t)m->length ? row + m->ahead : row;
    const ptrdiff_t rows = element_of(m->places, later) - element_of(m->places, row);
    return (uintptr_t)(rows * m->stride) * sizeof(real) + SF_PREFETCH_LINE - 1;
}

/* No hardware prefetcher follows long strides, so each row asks for a later one. The rows go in the
 * order of the tiles if that is known, so that each of their lines is visited once. */
SF_INLINE void copy_rows(variant v, const sf_move *move, real *array, real *tiles) {
    const sf_move m = *move;
    const vec scale = v_splat((real)m.scale);
    const ptrdiff_t line = SF_PREFETCH_LINE / (ptrdiff_t)sizeof(real);
    const ptrdiff_t span = LANES * v.parts;
    const ptrdiff_t group = (ptrdiff_t)sf_strip_tiles(sizeof(vec), v.parts);
    const ptrdiff_t width = (ptrdiff_t)m.width * v.parts;
    const ptrdiff_t grouped = width - width % (group * span);
    const ptrdiff_t length = (ptrdiff_t)m.length;
    for (ptrdiff_t j = 0; j < length; j++) {
        const uintptr_t ahead = bytes_ahead(&m, j);
        real *element = array + element_of(m.places, j) * m.stride;
        const real *end = element + grouped;
        real *first = part_of(v, &m, tiles, j, 0);
        const ptrdiff_t apart = part_of(v, &m, tiles, j, v.parts - 1) - first;
        for (; element != end; element += group * span) {
            for (ptrdiff_t i = 0; i < group * span; i += line)
                sf_prefetch_line((uintptr_t)(element + i) + ahead);
            for (ptrdiff_t i = 0; i < group; i++, first += m.tile_step)
                move_vector(v, element + i * span, first, first + apart, scale);
        }
#pragma GCC unroll 1
        for (ptrdiff_t left = width - grouped; left > 0; left -= span, first += m.tile_step) {
            element += left < span ? left - span : 0;
            move_vector(v, element, first, first + apart, scale);
            element += span;
        }
    }
}

/* `strip` tiles, top to bottom. Their first sequences are `apart`. */
SF_INLINE void copy_strip(variant v, const sf_move *m, ptrdiff_t strip, ptrdiff_t apart,
                          real *array, real *tiles) {
    const vec scale = v_splat((real)m->scale);
    for (ptrdiff_t j = 0; j < (ptrdiff_t)m->length; j++) {
        real *element = array + element_of(m->places, j) * m->stride;
        real *first = part_of(v, m, tiles, j, 0);
        real *second = part_of(v, m, tiles, j, v.parts - 1);
        for (ptrdiff_t k = 0; k < strip; k++)
            move_vector(v, element + k * apart * v.parts, first + k * m->tile_step,
                        second + k * m->tile_step, scale);
    }
}

/* Rows that are in cache need only the fewest instructions: whole strips, then tiles in pairs. */
SF_INLINE void copy_strips(variant v, const sf_move *move, const uint32_t *rows,
                           const int32_t *places, real *array, real *tiles) {
    sf_move m = *move;
    m.rows = rows;
    m.places = places;
    const ptrdiff_t strip = (ptrdiff_t)sf_strip_tiles(sizeof(vec), v.parts);
    ptrdiff_t left = (ptrdiff_t)m.width;
    for (; left >= strip * LANES; left -= strip * LANES) {
        copy_strip(v, &m, strip, LANES, array, tiles);
        array += strip * LANES * v.parts;
        tiles += strip * m.tile_step;
    }
    for (; left > 0; left -= 2 * LANES) {
        if (left <= LANES)
            copy_strip(v, &m, 1, 0, array + (left - LANES) * v.parts, tiles);
        else
            copy_strip(v, &m, 2, left < 2 * LANES ? left - LANES : LANES, array, tiles);
        array += 2 * LANES * v.parts;
        tiles += 2 * m.tile_step;
    }
}

/* In strips, it is faster to gather than to scatter, so the writes go in order. */
SF_INLINE void copy_panel(variant v, const sf_move *move, real *array, real *tiles) {
    const bool in_strips = LANES > 1 && !move->ahead;
    if (in_strips && v.load && move->places)
        copy_strips(v, move, NULL, move->places, array, tiles);
    else if (in_strips && move->rows)
        copy_strips(v, move, move->rows, NULL, array, tiles);
    else if (in_strips && v.parts == 1)
        copy_strips(v, move, NULL, NULL, array, tiles);
    else
        copy_rows(v, move, array, tiles);
}

static void load_batch_contiguous(const sf_move *move, const void *from, void *to) {
    if (move->parts == 1)
        copy_panel((variant){true, 1, false, false}, move, (real *)from, to);
    else
        copy_panel((variant){true, 2, false, false}, move, (real *)from, to);
}

static void store_batch_contiguous(const sf_move *move, const void *from, void *to) {
    if (move->parts == 2)
        copy_panel((variant){false, 2, true, false}, move, to, (real *)from);
    else if (move->scale == 1)
        copy_panel((variant){false, 1, false, false}, move, to, (real *)from);
    else
        copy_panel((variant){false, 1, true, false}, move, to, (real *)from);
}

/* Each line of the tiles is visited once, not twice, and the two arrays' misses overlap. */
SF_INLINE void swap_rows(int parts, const sf_move *load, const sf_move *store, const real *from,
                         real *tiles, real *to) {
    const sf_move in = *load;
    const sf_move out = *store;
    const variant loads = {true, parts, false, false};
    const variant stores = {false, parts, parts == 2, false};
    const vec scale = v_splat((real)out.scale);
    const ptrdiff_t line = SF_PREFETCH_LINE / (ptrdiff_t)sizeof(real);
    const ptrdiff_t strip = (ptrdiff_t)sf_strip_tiles(sizeof(vec), 1) * LANES;
    const ptrdiff_t apart = (ptrdiff_t)in.length * LANES;
    for (ptrdiff_t j = 0; j < (ptrdiff_t)in.length; j++) {
        const uintptr_t ahead = bytes_ahead(&in, j);
        real *source = (real *)from + element_of(in.places, j) * in.stride;
        real *target = to + element_of(out.places, j) * out.stride;
        real *row = tiles + j * LANES;
        const real *end = source + (ptrdiff_t)in.width * parts;
        for (; source != end; source += strip, target += strip) {
            for (ptrdiff_t i = 0; i < strip; i += line)
                sf_prefetch_line((uintptr_t)(source + i) + ahead);
            for (ptrdiff_t i = 0; i < strip; i += LANES * parts, row += in.tile_step) {
                move_vector(stores, target + i, row, row + apart, scale);
                move_vector(loads, source + i, row, row + apart, scale);
            }
        }
    }
}

static void swap_panels(const sf_move *load, const sf_move *store, const void *from, void *tiles,
                        void *to) {
    if (load->parts == 1)
        swap_rows(1, load, store, from, tiles, to);
    else
        swap_rows(2, load, store, from, tiles, to);
}

/* Rows of one step of a transpose; fewer would not cover the loop's own instructions. */
enum { STEP = LANES > 8 ? LANES : 8 };

/* Rows; enough to cover the L2 cache's latency. */
enum { CLAIMS_AHEAD = STEP > 8 ? 32 : 24 };

/* One tile and its sequences, at the reals that move next. */
typedef struct cursor {
    real *array;
    ptrdiff_t lanes[LANES]; /* from `array` */
    real *tile;
    bool sorts; /* then `rows` moves on, and `tile` stays */
    const uint32_t *rows;
} cursor;

SF_INLINE real *row_ahead(const cursor *c, ptrdiff_t count) {
    return c->sorts ? row_at(c->tile, c->rows[count]) : c->tile + count * LANES;
}

SF_INLINE void advance(cursor *c, ptrdiff_t count) {
    c->array += count;
    if (c->sorts)
        c->rows += count;
    else
        c->tile += count * LANES;
    __asm__("" : "+r"(c->array)); /* or the compiler steps a pointer for each lane */
}

/* On x86 a short transpose is bound by its memory accesses, and so is any that scatters, so these
 * read their table two entries at a time. */
SF_INLINE bool reads_pairs(variant v, const cursor *c) {
#if defined(__x86_64__)
    return c->sorts && LANES > 1 && (v.load || LANES <= 4);
#else
    (void)v, (void)c;
    return false;
#endif
}

SF_INLINE real *block_row(variant v, const cursor *c, const uint64_t *pairs, ptrdiff_t k) {
    return reads_pairs(v, c) ? row_at(c->tile, (uint32_t)(pairs[k / 2] >> k % 2 * 32))
                             : row_ahead(c, k);
}

SF_INLINE void transpose_block(variant v, cursor *c, vec scale) {
    uint64_t pairs[SF_MOST_LANES / 2];
    for (ptrdiff_t k = 0; reads_pairs(v, c) && k < LANES / 2; k++) {
        memcpy(pairs + k, c->rows + 2 * k, sizeof *pairs);
        __asm__("" : "+r"(pairs[k])); /* or the compiler loads the halves */
    }
    const real *from[LANES];
    vec turned[LANES];
    for (ptrdiff_t k = 0; k < LANES; k++)
        from[k] = v.load ? c->array + c->lanes[k] : block_row(v, c, pairs, k);
    v_transpose(from, turned, v.zen3);
    for (ptrdiff_t k = 0; k < LANES; k++)
        v_store(v.load ? block_row(v, c, pairs, k) : c->array + c->lanes[k],
                times(v, scale, turned[k]));
    advance(c, LANES);
}

/* Stores wait for their lines one after another, so ask early for those of a later step. */
SF_INLINE void claim_lines(variant v, const cursor *c) {
    const ptrdiff_t rows_of_line = SF_PREFETCH_LINE / (ptrdiff_t)sizeof(vec);
    for (ptrdiff_t k = 0; v.load && k < STEP; k += c->sorts ? 1 : rows_of_line)
        __builtin_prefetch(row_ahead(c, CLAIMS_AHEAD + k));
    for (ptrdiff_t lane = 0; !v.load && lane < LANES; lane++)
        __builtin_prefetch(c->array + c->lanes[lane] + CLAIMS_AHEAD);
}

/* The last block ends with the sequence, and may repeat part of the one before. */
SF_INLINE void transpose_tiles(variant v, const sf_move *move, bool sorts, real *array,
                               real *tile) {
    enum { UNITS = STEP * sizeof(vec) / SF_SHARE_UNIT };
    const sf_move m = *move;
    const vec scale = v_splat((real)m.scale);
    const ptrdiff_t reals = (ptrdiff_t)m.length * m.parts;
    const ptrdiff_t tail = LANES > 1 ? reals & (STEP - 1) : reals;
    const ptrdiff_t claimed =
        m.ahead && reals - tail > CLAIMS_AHEAD ? reals - tail - CLAIMS_AHEAD : 0;
    uintptr_t fetch = m.fetch;
    cursor c;
    c.sorts = sorts;
    for (ptrdiff_t lane = 0; lane < LANES; lane++)
        c.lanes[lane] = lane ? m.lanes[lane] : 0;
    for (ptrdiff_t left = (ptrdiff_t)m.width - LANES;; left -= LANES, tile += m.tile_step) {
        c.array = array;
        c.tile = tile;
        c.rows = m.rows;
        const real *claims_end = array + claimed;
        for (const real *end = array + reals - tail; c.array != end; fetch += UNITS * m.share) {
            sf_prefetch_lines(fetch, (uintptr_t)UNITS * SF_MOST_SHARE, v.zen3);
            if (__builtin_expect(c.array < claims_end, 0))
                claim_lines(v, &c);
            for (ptrdiff_t k = 0; k < STEP; k += LANES)
                transpose_block(v, &c, scale);
        }
#pragma GCC unroll 1
        for (ptrdiff_t rest = tail; rest > 0; rest -= LANES) {
            advance(&c, rest < LANES ? rest - LANES : 0);
            transpose_block(v, &c, scale);
        }
        if (left <= 0)
            return;
        array += (left < LANES ? left : LANES) * m.dist;
    }
}

SF_INLINE void transpose_in_order(variant v, const sf_move *move, real *array, real *tiles) {
    if (move->rows)
        transpose_tiles(v, move, true, array, tiles);
    else
        transpose_tiles(v, move, false, array, tiles);
}

SF_INLINE void transpose_panel(variant v, const sf_move *move, real *array, real *tiles) {
    if (TUNED_FOR_ZEN3 && move->zen3)
        transpose_in_order((variant){v.load, v.parts, v.scaled, true}, move, array, tiles);
    else
        transpose_in_order(v, move, array, tiles);
}

static void load_sequence_contiguous(const sf_move *move, const void *from, void *to) {
    transpose_panel((variant){true, 1, false, false}, move, (real *)from, to);
}

static void store_sequence_contiguous(const sf_move *move, const void *from, void *to) {
    if (move->scale != 1)
        transpose_panel((variant){false, 1, true, false}, move, to, (real *)from);
    else
        transpose_panel((variant){false, 1, false, false}, move, to, (real *)from);
}

SF_INLINE void copy_reals(bool load, const sf_move *move, real *array, real *tile) {
    const sf_move m = *move;
    const real scale = (real)m.scale;
    const ptrdiff_t last_tile = (ptrdiff_t)m.width - LANES;
    for (ptrdiff_t i = 0; i < (ptrdiff_t)m.width; i += LANES, tile += m.tile_step) {
        real *lanes[LANES];
        for (ptrdiff_t lane = 0; lane < LANES; lane++)
            lanes[lane] = array + (i < last_tile ? i : last_tile) * m.dist + m.lanes[lane];
        for (ptrdiff_t part = 0; part < m.parts; part++)
            for (ptrdiff_t j = 0; j < (ptrdiff_t)m.length; j++) {
                real *row = row_of(tile, m.rows, j * m.parts + part);
                const ptrdiff_t element = j * m.stride + part;
                for (ptrdiff_t lane = 0; lane < LANES; lane++)
                    if (load)
                        row[lane] = lanes[lane][element];
                    else
                        lanes[lane][element] = scale * row[lane];
            }
    }
}

static void load_strided(const sf_move *move, const void *from, void *to) {
    copy_reals(true, move, (real *)from, to);
}

static void store_strided(const sf_move *move, const void *from, void *to) {
    copy_reals(false, move, to, (real *)from);
}

const sf_movers SF_NAME(sf_movers) = {
    .load = {load_batch_contiguous, load_sequence_contiguous, load_strided},
    .store = {store_batch_contiguous, store_sequence_contiguous, store_strided},
    .swap = swap_panels,
};
