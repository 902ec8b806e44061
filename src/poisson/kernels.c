/* Elimination without pivoting, in the form of Grassmann, Taksar and Heyman: each row carries its
 * excess, and a pivot is rebuilt from it as a sum. For a discrete Laplacian every term is positive,
 * so the pivots keep full relative accuracy however near to singular the matrix is. The textbook
 * recurrence subtracts, and loses n^2 roundings in the lowest modes. */
#include "poisson/kernels.h"

/* `datum` is the grid's number; the vocabulary is that of double. */
#if SF_FLOAT
typedef float datum;
#undef SF_FLOAT
#define SF_FLOAT 0
#else
typedef double datum;
#endif

#include "kernels/transposes.h"

#include <stdint.h>
#include <string.h>

typedef datum data_vector __attribute__((vector_size(LANES * sizeof(datum))));
typedef double double_vector __attribute__((vector_size(sizeof(vec))));
typedef int64_t bit_vector __attribute__((vector_size(sizeof(vec))));

SF_INLINE vec load_data(const datum *from) {
    data_vector narrow;
    vec result;
    memcpy(&narrow, from, sizeof narrow);
    const double_vector wide = __builtin_convertvector(narrow, double_vector);
    memcpy(&result, &wide, sizeof result);
    return result;
}

SF_INLINE void store_data(datum *to, vec value) {
    double_vector wide;
    memcpy(&wide, &value, sizeof wide);
    const data_vector narrow = __builtin_convertvector(wide, data_vector);
    memcpy(to, &narrow, sizeof narrow);
}

/* The rows of a tile lie pages apart, where the hardware does not look ahead. */
enum { PREFETCH_BYTES = 4096, PREFETCH_STEP = 128 };

SF_INLINE void prefetch(const datum *address) { __builtin_prefetch(address, 0, 2); }

/* The tile and its work rows, in a form that no store can change. */
typedef struct rows {
    datum *data;
    ptrdiff_t stride, width, n;
    ptrdiff_t ahead; /* rows */
    const double *sigma;
    double *sweep;        /* the right side after elimination, over the pivot; then the solution */
    double *reciprocals;  /* of the pivots */
    double *ratio;        /* the latest row's excess over its pivot */
    const double *before; /* stands for the sweep of row -1 */
} rows;

SF_INLINE ptrdiff_t prefetch_offset(rows r, ptrdiff_t j, ptrdiff_t step) {
    return j + step >= 0 && j + step < r.n ? step * r.stride : 0;
}

/* The way back needs little from memory, so it fetches half of the next tile along the row. That
 * may lie outside the array, so its address is an integer. */
SF_INLINE void prefetch_next_tile(rows r, const datum *row) {
    const uintptr_t bytes = (uintptr_t)r.width * sizeof(datum);
    for (uintptr_t at = bytes; at < 2 * bytes; at += PREFETCH_STEP)
        prefetch((const datum *)((uintptr_t)row + at)); /* NOLINT(performance-no-int-to-ptr) */
}

/* Doubles are swept in place. */
SF_INLINE double *sweep_row(rows r, ptrdiff_t j) {
    return sizeof(datum) == sizeof(double) ? (double *)(void *)(r.data + j * r.stride)
                                           : r.sweep + j * r.width;
}

SF_INLINE const double *previous_sweep(rows r, ptrdiff_t j) {
    return j > 0 ? sweep_row(r, j - 1) : r.before;
}

/* Eliminates row j. With `known`, its pivots' reciprocals are there already. */
SF_INLINE void forward_row(rows r, const sf_tridiagonal *matrix, ptrdiff_t j, double *reciprocals,
                           bool known) {
    const vec sub = v_splat(matrix->sub[j]);
    const vec super = v_splat(matrix->super[j]);
    const vec excess = v_splat(matrix->excess[j]);
    const datum *f = r.data + j * r.stride;
    const datum *ahead = f + prefetch_offset(r, j, r.ahead);
    const double *previous = previous_sweep(r, j);
    double *sweep = sweep_row(r, j);
    for (ptrdiff_t l = 0; l < r.width; l += LANES) {
        prefetch(ahead + l);
        vec reciprocal;
        if (known) {
            reciprocal = v_load(reciprocals + l);
        } else {
            const vec e = v_fma(sub, v_load(r.ratio + l), v_sub(excess, v_load(r.sigma + l)));
            reciprocal = v_div(v_splat(1), v_add(super, e));
            v_store(r.ratio + l, v_mul(e, reciprocal));
            v_store(reciprocals + l, reciprocal);
        }
        v_store(sweep + l, v_mul(v_fms(sub, v_load(previous + l), load_data(f + l)), reciprocal));
    }
}

/* On a uniform grid the pivots converge, most of them within a few dozen rows; rounding may leave
 * them in a short cycle. Once the state repeats after PERIOD rows, the following rows reuse those
 * pivots. That saves the divisions and half the tile, and changes no bit. */
enum { PERIOD = 12 };

typedef struct repeat {
    ptrdiff_t first, last; /* the rows first to last - 1 reuse pivots */
} repeat;

SF_INLINE double *reciprocals_of(rows r, repeat reused, ptrdiff_t j) {
    if (j >= reused.last)
        j -= reused.last - reused.first;
    else if (j >= reused.first)
        j = reused.first - PERIOD + (ptrdiff_t)((size_t)(j - reused.first) % PERIOD);
    return r.reciprocals + j * r.width;
}

SF_INLINE void fill_row(rows r, double *row, double value) {
    for (ptrdiff_t l = 0; l < r.width; l += LANES)
        v_store(row + l, v_splat(value));
}

/* r.before and `after` are the solution on rows -1 and n, which walls give no weight. */
static __attribute__((noinline)) void eliminate_between(const sf_tridiagonal *matrix, rows r,
                                                        const double *after, double *earlier) {
    const size_t row_bytes = (size_t)r.width * sizeof(double);
    fill_row(r, r.ratio, 1);
    repeat reused = {r.n, r.n};
    for (ptrdiff_t j = 0; j < r.n; j++) {
        if (matrix->uniform && j < reused.first && j % PERIOD == 1) {
            /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): equal bits are the point */
            if (j > 1 && memcmp(earlier, r.ratio, row_bytes) == 0)
                reused = (repeat){j, j + (r.n - 1 - j) / PERIOD * PERIOD};
            memcpy(earlier, r.ratio, row_bytes);
        }
        if (j >= reused.first && j < reused.last)
            forward_row(r, matrix, j, reciprocals_of(r, reused, j), true);
        else
            forward_row(r, matrix, j, reciprocals_of(r, reused, j), false);
    }

    double *next = memcpy(r.ratio, after, row_bytes);
    for (ptrdiff_t j = r.n - 1; j >= 0; j--) {
        const vec super = v_splat(matrix->super[j]);
        const double *reciprocals = reciprocals_of(r, reused, j);
        const double *sweep = sweep_row(r, j);
        datum *u = r.data + j * r.stride;
        prefetch_next_tile(r, u);
        const datum *ahead = u + prefetch_offset(r, j, -r.ahead);
        for (ptrdiff_t l = 0; l < r.width; l += LANES) {
            prefetch(ahead + l);
            const vec value =
                v_fma(v_mul(super, v_load(reciprocals + l)), v_load(next + l), v_load(sweep + l));
            v_store(next + l, value);
            store_data(u + l, value);
        }
    }
}

/* A border is a row that is kept while a run of others is eliminated. Each of those gains an entry
 * in the border's column, the spike, and is eliminated from the border's row too. */
typedef struct border {
    double *entry, *excess, *side;
    double floor; /* of the entry */
} border;

SF_INLINE border begin_border(rows r, const sf_tridiagonal *matrix, ptrdiff_t j, double *terms,
                              double *spikes) {
    const border b = {terms + SF_COUPLING * r.width, terms + SF_EXCESS * r.width,
                      terms + SF_RIGHT_SIDE * r.width, SF_NEGLIGIBLE * matrix->super[j]};
    for (ptrdiff_t l = 0; l < r.width; l += LANES) {
        v_store(b.entry + l, v_splat(matrix->super[j]));
        v_store(b.excess + l, v_sub(v_splat(matrix->excess[j]), v_load(r.sigma + l)));
        v_store(b.side + l, load_data(r.data + j * r.stride + l));
        v_store(spikes + l, v_splat(1));
        v_store(r.ratio + l, v_zero());
    }
    return b;
}

/* Eliminates row j, on which the border has `joins` beyond its entry. The spikes are over their
 * pivots. With `keeps`, each row has its own place for them and for what else it leaves. */
SF_INLINE void bordered_row(rows r, const sf_tridiagonal *matrix, ptrdiff_t j, border b,
                            double joins, double *spikes, bool keeps) {
    const vec sub = v_splat(matrix->sub[j]);
    const vec super = v_splat(matrix->super[j]);
    const vec excess = v_splat(matrix->excess[j]);
    const datum *f = r.data + j * r.stride;
    const datum *ahead = f + prefetch_offset(r, j, r.ahead);
    const double *previous = keeps ? previous_sweep(r, j) : r.sweep;
    double *sweep = keeps ? sweep_row(r, j) : r.sweep;
    const ptrdiff_t row = keeps ? j * r.width : 0;
    for (ptrdiff_t l = 0; l < r.width; l += LANES) {
        prefetch(ahead + l);
        const vec e = v_fma(sub, v_load(r.ratio + l), v_sub(excess, v_load(r.sigma + l)));
        const vec spike = v_mul(sub, v_load(spikes + row + l));
        const vec reciprocal = v_div(v_splat(1), v_add(v_add(super, spike), e));
        const vec ratio = v_mul(e, reciprocal);
        const vec factor = v_mul(super, reciprocal);
        const vec side = v_mul(v_fms(sub, v_load(previous + l), load_data(f + l)), reciprocal);
        const vec entry = keeps ? v_add(v_load(b.entry + l), v_splat(joins)) : v_load(b.entry + l);
        v_store(r.ratio + l, ratio);
        if (keeps)
            v_store(r.reciprocals + row + l, factor);
        v_store(sweep + l, side);
        v_store(spikes + (keeps ? row + r.width : 0) + l,
                v_fma(spike, reciprocal, v_splat(SF_NEGLIGIBLE)));
        v_store(b.entry + l, v_fma(entry, factor, v_splat(b.floor)));
        v_store(b.excess + l, v_fma(entry, ratio, v_load(b.excess + l)));
        v_store(b.side + l, v_fnma(entry, side, v_load(b.side + l)));
    }
}

/* The last row is the border. */
static void eliminate_on_ring(const sf_tridiagonal *matrix, rows r, double *work) {
    const ptrdiff_t last = r.n - 1;
    double *spikes = r.reciprocals + r.n * r.width;
    const border b = begin_border(r, matrix, last, work, spikes);
    for (ptrdiff_t j = 0; j < last; j++)
        bordered_row(r, matrix, j, b, j == last - 1 ? matrix->sub[last] : 0, spikes, true);

    double *next = r.ratio;
    for (ptrdiff_t l = 0; l < r.width; l += LANES) {
        const vec value = v_div(v_sub(v_zero(), v_load(b.side + l)), v_load(b.excess + l));
        v_store(b.side + l, value);
        v_store(next + l, value);
        store_data(r.data + last * r.stride + l, value);
    }
    for (ptrdiff_t j = last - 1; j >= 0; j--) {
        datum *u = r.data + j * r.stride;
        const datum *ahead = u + prefetch_offset(r, j, -r.ahead);
        const double *sweep = sweep_row(r, j);
        const ptrdiff_t row = j * r.width;
        prefetch_next_tile(r, u);
        for (ptrdiff_t l = 0; l < r.width; l += LANES) {
            prefetch(ahead + l);
            const vec side =
                v_fma(v_load(spikes + row + r.width + l), v_load(b.side + l), v_load(sweep + l));
            const vec value = v_fma(v_load(r.reciprocals + row + l), v_load(next + l), side);
            v_store(next + l, value);
            store_data(u + l, value);
        }
    }
}

SF_INLINE rows rows_of(size_t n, const sf_tile *tile, double *sweep, double *work) {
    const ptrdiff_t width = (ptrdiff_t)tile->width;
    rows r = {.data = tile->data,
              .stride = tile->stride,
              .width = width,
              .n = (ptrdiff_t)n,
              .ahead = 1 + PREFETCH_BYTES / (width * (ptrdiff_t)sizeof(datum)),
              .sigma = tile->sigma,
              .reciprocals = work + 6 * width};
    r.sweep = sweep;
    r.ratio = work;
    return r;
}

static void eliminate(const sf_tridiagonal *matrix, const sf_tile *tile, double *sweep,
                      double *work) {
    rows r = rows_of(matrix->n, tile, sweep, work);
    fill_row(r, work + r.width, 0);
    r.before = work + r.width;
    if (matrix->cyclic)
        eliminate_on_ring(matrix, r, work + 2 * r.width);
    else
        eliminate_between(matrix, r, r.before, work + 2 * r.width);
}

/* The first row is the border. The state of the sweep becomes the terms of the last, in place. */
static void condense(const sf_tridiagonal *segment, const sf_tile *tile, double *ends) {
    rows r = rows_of(segment->n, tile, NULL, ends);
    double *spikes = ends + (SF_ROW_TERMS + SF_COUPLING) * r.width;
    r.ratio = ends + (SF_ROW_TERMS + SF_EXCESS) * r.width;
    r.sweep = ends + (SF_ROW_TERMS + SF_RIGHT_SIDE) * r.width;
    fill_row(r, r.sweep, 0);
    const border b = begin_border(r, segment, 0, ends, spikes);
    const ptrdiff_t last = r.n - 1;
    for (ptrdiff_t j = 1; j < last; j++)
        bordered_row(r, segment, j, b, 0, spikes, false);
    const vec sub = v_splat(segment->sub[last]);
    for (ptrdiff_t l = 0; l < r.width; l += LANES) {
        const vec excess = v_sub(v_splat(segment->excess[last]), v_load(r.sigma + l));
        const vec f = load_data(r.data + last * r.stride + l);
        v_store(spikes + l, v_mul(sub, v_load(spikes + l)));
        v_store(r.ratio + l, v_fma(sub, v_load(r.ratio + l), excess));
        v_store(r.sweep + l, v_fnma(sub, v_load(r.sweep + l), f));
    }
}

static void expand(const sf_tridiagonal *segment, const sf_tile *tile, const double *ends,
                   double *sweep, double *work) {
    const sf_tridiagonal inside = sf_tridiagonal_rows(segment, 1, segment->n - 2);
    rows r = rows_of(inside.n, tile, sweep, work);
    r.data += r.stride;
    r.before = ends;
    eliminate_between(&inside, r, ends + r.width, work + 2 * r.width);
    for (ptrdiff_t l = 0; l < r.width; l += LANES) {
        store_data(r.data - r.stride + l, v_load(ends + l));
        store_data(r.data + r.n * r.stride + l, v_load(ends + r.width + l));
    }
}

static void divide(size_t n, const double *eigenvalues, const sf_tile *tile) {
    const ptrdiff_t width = (ptrdiff_t)tile->width;
    const double *sigma = tile->sigma;
    const double_vector one = 1 - (double_vector){0};
    for (size_t j = 0; j < n; j++) {
        datum *row = (datum *)tile->data + (ptrdiff_t)j * tile->stride;
        const double eigenvalue = eigenvalues[j];
        ptrdiff_t l = 0;
        for (; LANES > 1 && l + LANES <= width; l += LANES) {
            double_vector divisor;
            memcpy(&divisor, sigma + l, sizeof divisor);
            divisor += eigenvalue;
            divisor += (double_vector)((divisor == 0) & (bit_vector)one);
            vec wide;
            memcpy(&wide, &divisor, sizeof wide);
            store_data(row + l, v_div(load_data(row + l), wide));
        }
        for (; l < width; l++) {
            const double divisor = sigma[l] + eigenvalue;
            row[l] = (datum)(row[l] / (divisor + (divisor == 0)));
        }
    }
}

/* Rows j to j + LANES - 1 of contiguous lines, to or from a column of the tile. */
SF_INLINE void copy_square(datum *const line[], ptrdiff_t j, double *column, ptrdiff_t pitch,
                           bool inward) {
    double widened[LANES][LANES];
    const double *from[LANES];
    for (ptrdiff_t l = 0; l < LANES; l++) {
        if (!inward) {
            from[l] = column + (j + l) * pitch;
        } else if (sizeof(datum) == sizeof(double)) {
            from[l] = (const void *)(line[l] + j);
        } else {
            v_store(widened[l], load_data(line[l] + j));
            from[l] = widened[l];
        }
    }
    vec turned[LANES];
    v_transpose(from, turned, false);
    for (ptrdiff_t l = 0; l < LANES; l++) {
        if (inward)
            v_store(column + (j + l) * pitch, turned[l]);
        else
            store_data(line[l] + j, turned[l]);
    }
}

SF_INLINE void copy_lines(ptrdiff_t n, void *const *lines, ptrdiff_t stride, sf_tile tile,
                          bool inward) {
    for (ptrdiff_t first = 0; first < (ptrdiff_t)tile.width; first += LANES) {
        datum *line[LANES];
        for (ptrdiff_t l = 0; l < LANES; l++)
            line[l] = lines[first + l];
        double *column = (double *)tile.data + first;
        ptrdiff_t j = 0;
        for (; LANES > 1 && stride == 1 && j + LANES <= n; j += LANES)
            copy_square(line, j, column, tile.stride, inward);
        for (; j < n; j++)
            for (ptrdiff_t l = 0; l < LANES; l++) {
                if (inward)
                    column[j * tile.stride + l] = line[l][j * stride];
                else
                    line[l][j * stride] = (datum)column[j * tile.stride + l];
            }
    }
}

static void gather(size_t n, void *const *lines, ptrdiff_t stride, const sf_tile *tile) {
    copy_lines((ptrdiff_t)n, lines, stride, *tile, true);
}

static void scatter(size_t n, void *const *lines, ptrdiff_t stride, const sf_tile *tile) {
    copy_lines((ptrdiff_t)n, lines, stride, *tile, false);
}

const sf_line_kernels SF_NAME(sf_line_kernels) = {LANES,  eliminate, condense, expand,
                                                  divide, gather,    scatter};
