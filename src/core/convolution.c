/* The convolutions of the general-radix kernel, with the filter h[d] = trig(2 pi g^d / p).
 *
 * As g^half is -1, the cosine filter has the period half = (p - 1) / 2 and the sine filter changes
 * sign after it. A real transform with b = 0 diagonalises the first, and one with b = 1/2 the
 * second. Where that length is not smooth, zeros pad it to one where nothing wraps round. */
#include "core/builder.h"
#include "core/options.h"
#include "kernels/general.h"

#include <string.h>

enum { LONGEST_SUMMED = 200 }; /* the sums take the square of this */

static long double filter_at(const sf_builder *b, const sf_convolution *c, const int32_t *powers,
                             ptrdiff_t d) {
    const int64_t prime = 2 * (int64_t)c->half + 1;
    const int64_t unit = 4 * (b->program->recipe.root.length / prime);
    const sf_root w = sf_roots_at(&b->roots, unit * powers[d < 0 ? d + prime - 1 : d]);
    return c->cosine ? w.re : -w.im;
}

static bool prepare_direct(sf_builder *b, sf_convolution *c, const int32_t *powers) {
    const size_t diagonals = 2 * c->half - 1;
    void *filter = sf_arena_alloc(b->arena, diagonals + SF_DENSE_BLOCK, b->real_size);
    for (size_t i = 0; filter && i < diagonals + SF_DENSE_BLOCK; i++) {
        const ptrdiff_t d = (ptrdiff_t)i + 1 - (ptrdiff_t)c->half;
        sf_put_real(filter, b->real_size, i, i < diagonals ? filter_at(b, c, powers, d) : 0);
    }
    c->filter = filter;
    c->result = c->half + 1;
    c->rows = 2 * c->result + SF_DENSE_BLOCK;
    return filter;
}

static sf_recipe bare_recipe(sf_node root, const sf_backend *wide, const sf_backend *narrow,
                             int max_radix) {
    return (sf_recipe){.root = root,
                       .wide = wide,
                       .narrow = narrow,
                       .scaling = {{1, 1, 1}, {1, 1, 1}},
                       .max_radix = max_radix};
}

/* The filter as its transform takes it: wrapped round, with zeros between. */
static long double padded_filter(const sf_builder *b, const sf_convolution *c,
                                 const int32_t *powers, size_t t) {
    if (t < c->half)
        return filter_at(b, c, powers, (ptrdiff_t)t);
    const ptrdiff_t d = (ptrdiff_t)(c->length - t);
    return (size_t)d < c->half ? (c->cosine ? 1 : -1) * filter_at(b, c, powers, -d) : 0;
}

/* A short convolution's error would show that of a spectrum computed in double. */
static const double *summed_spectrum(const sf_builder *b, const sf_convolution *c,
                                     const int32_t *powers, sf_arena *temporary) {
    const size_t length = c->length;
    const size_t shift = !c->cosine;
    sf_roots roots;
    double *spectrum = sf_arena_alloc(temporary, length, sizeof *spectrum);
    sf_root *sums = spectrum ? sf_arena_alloc(temporary, 3 * length, sizeof *sums) : NULL;
    if (!sums || !sf_roots_init(&roots, (int64_t)length, temporary))
        return NULL;
    sf_root *w = sums + length;
    for (size_t i = 0; i < 2 * length; i++)
        w[i] = sf_roots_at(&roots, 2 * (int64_t)i);
    memset(sums, 0, length * sizeof *sums);
    for (size_t t = 0; t < length; t++) {
        const long double x = padded_filter(b, c, powers, t);
        for (size_t k = 0, turn = shift * t; 2 * k + shift <= length; k++) {
            sums[k].re += x * w[turn].re;
            sums[k].im += x * w[turn].im;
            turn += 2 * t - (turn + 2 * t < 2 * length ? 0 : 2 * length);
        }
    }
    for (size_t k = 0; k < length; k++)
        spectrum[k] = (double)(2 * k + shift <= length ? sums[k].re : sums[length - shift - k].im);
    return spectrum;
}

/* In halfcomplex order, and always in double. */
static const double *filter_spectrum(const sf_builder *b, const sf_convolution *c,
                                     const int32_t *powers, const sf_program *program,
                                     sf_arena *temporary) {
    if (c->length <= LONGEST_SUMMED)
        return summed_spectrum(b, c, powers, temporary);
    const sf_backend *scalar = sf_backend_of(SYMFFT_ISA_SCALAR, SYMFFT_DOUBLE);
    const sf_recipe recipe = bare_recipe(program->recipe.root, scalar, scalar, 0);
    sf_program in_double = *program;
    double *tile = sf_arena_alloc(temporary, 2 * c->length, sizeof *tile);
    if (!tile ||
        (b->real_size != sizeof(double) && !sf_program_build(&in_double, &recipe, temporary)))
        return NULL;
    for (size_t t = 0; t < c->length; t++)
        tile[t] = (double)padded_filter(b, c, powers, t);
    sf_context context = {0};
    sf_run_calls(in_double.calls[0][SYMFFT_FORWARD], in_double.step_count, tile, &context);
    double *spectrum = tile + c->length;
    for (size_t row = 0; row < c->length; row++)
        spectrum[in_double.order[row]] = tile[row];
    return spectrum;
}

static bool prepare_transforms(sf_builder *b, sf_convolution *c, const int32_t *powers,
                               sf_arena *temporary) {
    const sf_recipe *outer = &b->program->recipe;
    const sf_node root = {(int32_t)c->length, SF_REAL_PLAIN, false, !c->cosine};
    const sf_recipe recipe = bare_recipe(root, outer->wide, outer->narrow, outer->max_radix);
    sf_program *program = sf_arena_alloc(b->arena, 1, sizeof *program);
    if (!program || !sf_program_build(program, &recipe, b->arena))
        return false;
    const double *spectrum = filter_spectrum(b, c, powers, program, temporary);
    int32_t *rows = spectrum ? sf_arena_alloc(temporary, c->length, sizeof *rows) : NULL;
    int32_t *bins = rows ? sf_arena_alloc(b->arena, c->length, sizeof *bins) : NULL;
    void *filter = bins ? sf_arena_alloc(b->arena, c->length, b->real_size) : NULL;
    if (!filter)
        return false;
    for (size_t row = 0; row < c->length; row++)
        rows[program->order[row]] = (int32_t)row;

    /* The filter carries the inverse's weights. Pairs follow the order of the rows. */
    c->singles = (size_t)c->cosine + (c->length % 2 == root.b);
    size_t at = c->singles;
    for (size_t row = 0; row < c->length; row++) {
        const size_t re = (size_t)program->order[row];
        const size_t im = (c->length - root.b - re) % c->length;
        if (re == im) {
            const size_t single = re ? c->singles - 1 : 0;
            bins[single] = rows[re];
            sf_put_real(filter, b->real_size, single, spectrum[re] / (long double)c->length);
        }
        for (int part = 0; re < im && part < 2; part++, at++) {
            bins[at] = rows[part ? im : re];
            sf_put_real(filter, b->real_size, at,
                        2 * spectrum[part ? im : re] / (long double)c->length);
        }
    }
    c->filter = filter;
    c->bins = bins;
    c->rows = c->length + 1;
    c->call_count = program->step_count;
    c->program = program;
    memcpy(c->calls, program->calls, sizeof c->calls);
    return true;
}

const sf_convolution *sf_convolution_tables(sf_builder *b, int32_t prime, bool cosine,
                                            const int32_t *powers) {
    const sf_node key = {prime, cosine ? SF_REAL_EVEN : SF_REAL_ODD, false, false};
    const sf_convolution *known = sf_table_find(b, SF_TABLE_CONVOLUTION, key);
    sf_convolution *c = known ? NULL : sf_arena_alloc(b->arena, 1, sizeof *c);
    if (!c)
        return known;
    double cost = 0;
    const int32_t length = sf_convolution_length(b->planner.machine, prime, &cost);
    *c = (sf_convolution){.cosine = cosine, .half = (size_t)prime / 2, .length = (size_t)length};
    sf_arena temporary = {0};
    const bool ok =
        length ? prepare_transforms(b, c, powers, &temporary) : prepare_direct(b, c, powers);
    sf_arena_release(&temporary);
    return ok ? sf_table_keep(b, SF_TABLE_CONVOLUTION, key, c) : NULL;
}
