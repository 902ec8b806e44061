/* Plans the pre- and post-processing methods: the FFT, the constants and the tables of rows. */
#include "core/error.h"
#include "core/kinds.h"
#include "core/roots.h"
#include "core/variants.h"
#include "prepost/prepost.h"

#include <math.h>

SF_DECLARE_VARIANTS(sf_passes, sf_passes);
static const sf_passes *const variants[SF_ISA_COUNT][2] = SF_VARIANTS(sf_passes);

/* L is n + excess. A kind that is `transposed` runs its family's steps from last to first. */
typedef struct kind_row {
    symfft_kind kind;
    sf_family family;
    int excess;
    bool transposed;
} kind_row;

static const kind_row kinds[] = {
    {SYMFFT_RDFT, SF_PERIODIC, 0, false},    {SYMFFT_DST1, SF_SINE, 1, false},
    {SYMFFT_DCT1, SF_COSINE, -1, false},     {SYMFFT_DCT3, SF_QUARTER_EVEN, 0, false},
    {SYMFFT_DCT2, SF_QUARTER_EVEN, 0, true}, {SYMFFT_DST3, SF_QUARTER_ODD, 0, false},
    {SYMFFT_DST2, SF_QUARTER_ODD, 0, true},
};

static const kind_row *row_of(symfft_kind kind) {
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (kinds[i].kind == kind)
            return &kinds[i];
    return NULL;
}

static size_t folded_length(const kind_row *row, size_t n) {
    return (size_t)((ptrdiff_t)n + row->excess);
}

symfft_status sf_prepost_check(symfft_kind kind, size_t n, symfft_method method) {
    const kind_row *row = row_of(kind);
    if (!row)
        return sf_fail(SYMFFT_ERROR_UNSUPPORTED,
                       "options.method is %d (%s); valid for %s: 0 (compact). The other methods "
                       "serve RDFT, DCT1, DCT2, DCT3, DST1, DST2 and DST3",
                       (int)method, sf_method_name(method), sf_kind_name(kind));
    if (method == SYMFFT_METHOD_PREPOST_COMPLEX && folded_length(row, n) % 2)
        return sf_fail(SYMFFT_ERROR_UNSUPPORTED,
                       "n is %zu; valid for %s with options.method %d (%s): an %s length", n,
                       sf_kind_name(kind), (int)method, sf_method_name(method),
                       row->excess ? "odd" : "even");
    return SYMFFT_OK;
}

typedef struct builder {
    symfft_plan *plan;
    sf_prepost *prepost;
    const kind_row *row;
    size_t length, fft_length; /* L and M */
    double gain;               /* that the spectral pass leaves on E */
    int32_t *places;           /* the FFT's row for each frequency, or halfcomplex index if real */
    sf_roots roots;            /* of the period 4 L */
} builder;

/* The row of e_j. */
static int32_t folded_row(const builder *b, size_t j) {
    const bool halved = b->prepost->engine == SF_ENGINE_HALVED && j < b->length;
    return (int32_t)(halved ? j / 2 + j % 2 * b->fft_length : j);
}

/* The row of entry `index` of E in halfcomplex order. */
static int32_t spectral_row(const builder *b, size_t index) {
    if (index < b->fft_length)
        return b->places[index];
    return (int32_t)b->fft_length + b->places[index == b->fft_length ? 0 : b->length - index];
}

/* Where the spectral pass leaves result i. */
static int32_t result_row(const builder *b, size_t i) {
    const size_t length = b->length;
    switch (b->row->family) {
    case SF_PERIODIC:
        return spectral_row(b, i);
    case SF_SINE:
        return spectral_row(b, i % 2 ? length - (i + 1) / 2 : i / 2);
    case SF_COSINE:
        return i == 1 ? (int32_t)length : spectral_row(b, i % 2 ? length - i / 2 : i / 2);
    default:
        return spectral_row(b, i % 2 ? (i + 1) / 2 : (length - i / 2) % length);
    }
}

static bool map_sides(const builder *b) {
    symfft_plan *plan = b->plan;
    const size_t n = plan->n;
    const bool from_one = b->row->family == SF_SINE || b->row->family == SF_QUARTER_ODD;
    uint32_t *rows = sf_arena_alloc(&plan->arena, 2 * n, sizeof *rows);
    if (!rows)
        return false;
    for (size_t i = 0; i < n; i++) {
        rows[i] = sf_row_entry((size_t)folded_row(b, from_one ? (i + 1) % b->length : i));
        rows[n + i] = sf_row_entry((size_t)result_row(b, i));
    }
    const bool in_order = !from_one && b->prepost->engine != SF_ENGINE_HALVED;
    const sf_side folded = {.length = n, .parts = 1, .rows = in_order ? NULL : rows};
    const sf_side spectral = {.length = n, .parts = 1, .rows = rows + n};
    plan->samples = b->row->transposed ? spectral : folded;
    plan->coefficients = b->row->transposed ? folded : spectral;
    return true;
}

static bool prepare_fold(const builder *b, sf_fold *fold) {
    const sf_family family = b->row->family;
    const size_t length = b->length;
    const size_t real_size = b->plan->program.recipe.wide->real_size;
    const size_t pairs = family == SF_PERIODIC ? 0 : (length - 1) / 2;
    void *table = sf_arena_alloc(&b->plan->arena, 2 * pairs + 1, real_size);
    for (size_t j = 1; table && j <= pairs; j++) {
        const bool quarter = family >= SF_QUARTER_EVEN;
        const sf_root w = sf_roots_at(&b->roots, (int64_t)(quarter ? j : 2 * j));
        const long double cosine = w.re;
        const long double sine = -w.im;
        const long double difference = family == SF_QUARTER_EVEN ? cosine - sine : sine - cosine;
        sf_put_real(table, real_size, 2 * j - 2, quarter ? difference : 2 * sine);
        sf_put_real(table, real_size, 2 * j - 1, quarter ? cosine + sine : 2 * b->gain * cosine);
    }
    *fold = (sf_fold){.length = length,
                      .step = b->prepost->engine == SF_ENGINE_HALVED ? 1 : 2,
                      .middle = folded_row(b, length / 2),
                      .constants = table};
    for (size_t j = 1; j <= 2 && j <= pairs; j++) {
        fold->lo[j - 1] = folded_row(b, j);
        fold->hi[j - 1] = folded_row(b, length - j);
    }
    return table;
}

static bool prepare_spectrum(const builder *b, sf_spectrum *spectrum) {
    const sf_program *fft = &b->plan->program;
    const size_t length = b->fft_length;
    const size_t bins = (length - 1) / 2;
    *spectrum = (sf_spectrum){.length = length};
    for (int wide = 0; wide <= (fft->calls[1][0] != NULL); wide++) {
        const int32_t lanes = wide ? (int32_t)fft->recipe.wide->lanes : 1;
        int32_t *places = sf_arena_alloc(&b->plan->arena, 2 * bins + 2, sizeof *places);
        if (!places)
            return false;
        for (size_t k = 0; k <= bins; k++) {
            places[2 * k] = b->places[k] * lanes;
            places[2 * k + 1] = b->places[k ? length - k : length / 2] * lanes;
        }
        spectrum->places[wide] = places;
    }
    if (b->prepost->engine != SF_ENGINE_HALVED)
        return true;
    const size_t real_size = fft->recipe.wide->real_size;
    void *twiddles = sf_arena_alloc(&b->plan->arena, 2 * bins + 1, real_size);
    for (size_t k = 1; twiddles && k <= bins; k++) {
        const sf_root w = sf_roots_at(&b->roots, 4 * (int64_t)k);
        sf_put_real(twiddles, real_size, 2 * k - 2, w.re);
        sf_put_real(twiddles, real_size, 2 * k - 1, -w.im);
    }
    spectrum->twiddles = twiddles;
    return twiddles;
}

/* The stores apply the norm. The passes weigh only the elements that lie on a mirror. */
static void set_gains(const builder *b, symfft_direction direction, sf_route *route) {
    symfft_plan *plan = b->plan;
    const sf_family family = b->row->family;
    const bool ortho = plan->options.norm == SYMFFT_NORM_ORTHO;
    long double scale =
        sf_norm_scale(sf_kind_root(plan->kind, plan->n), plan->options.norm, direction) / b->gain;
    double ends = 1;
    if (family == SF_SINE || (family == SF_PERIODIC && route->transposed))
        ends = 0.5;
    if (family == SF_PERIODIC && route->transposed)
        scale *= 2;
    const bool last_is_negated = family == SF_SINE || family == SF_QUARTER_ODD;
    route->spectrum.end_gains[0] = b->gain * (family == SF_COSINE && ortho ? sqrt(0.5) : ends);
    route->spectrum.end_gains[1] = b->gain * (last_is_negated ? -ends : ends);
    route->fold.end_gain = ortho ? sqrt(2) : route->transposed ? 2 : 1;
    route->fold.start_gain = b->gain * route->fold.end_gain;
    plan->store_scale[direction] = (double)scale;
}

static bool prepare_tables(builder *b, sf_arena *temporary) {
    symfft_plan *plan = b->plan;
    b->places = sf_arena_alloc(temporary, b->fft_length, sizeof *b->places);
    if (!b->places || !sf_roots_init(&b->roots, (int64_t)b->length, temporary))
        return false;
    const int parts = b->prepost->engine == SF_ENGINE_REAL ? 1 : 2;
    for (size_t row = 0; row < b->fft_length; row++)
        b->places[plan->program.order[row] / parts] = (int32_t)row;
    sf_route route = {0};
    if (!map_sides(b) || !prepare_fold(b, &route.fold) || !prepare_spectrum(b, &route.spectrum))
        return false;
    for (symfft_direction d = SYMFFT_FORWARD; d <= SYMFFT_INVERSE; d++) {
        route.transposed = !plan->is_involution && b->row->transposed == (d == SYMFFT_FORWARD);
        set_gains(b, d, &route);
        b->prepost->routes[d] = route;
    }
    return true;
}

bool sf_prepost_build(symfft_plan *plan, sf_recipe recipe) {
    const symfft_options *options = &plan->options;
    const kind_row *row = row_of(plan->kind);
    const sf_engine engine = (sf_engine)(options->method - SYMFFT_METHOD_PREPOST_REAL);
    const size_t length = folded_length(row, plan->n);
    builder b = {.plan = plan,
                 .prepost = sf_arena_alloc(&plan->arena, 1, sizeof *b.prepost),
                 .row = row,
                 .length = length,
                 .fft_length = engine == SF_ENGINE_HALVED ? length / 2 : length,
                 .gain = engine == SF_ENGINE_REAL ? 1 : 2};
    recipe.root = sf_kind_root(engine == SF_ENGINE_REAL ? SYMFFT_RDFT : SYMFFT_CDFT, b.fft_length);
    recipe.scaling[SYMFFT_FORWARD] = recipe.scaling[SYMFFT_INVERSE] = (sf_scaling){1, 1, 1};
    if (!b.prepost || !sf_program_build(&plan->program, &recipe, &plan->arena))
        return false;
    const int narrow = recipe.wide->machine.fma ? SF_ISA_FUSED : SYMFFT_ISA_SCALAR;
    *b.prepost =
        (sf_prepost){.family = row->family,
                     .engine = engine,
                     .passes = {variants[narrow][options->precision],
                                variants[options->isa][options->precision]},
                     .scales_last = row->family == SF_COSINE && options->norm == SYMFFT_NORM_ORTHO};
    plan->prepost = b.prepost;
    plan->method = sf_prepost_run;
    plan->is_involution = row->excess != 0;
    plan->pairs_tiles = engine == SF_ENGINE_PAIRED;
    plan->options.order = SYMFFT_ORDER_NATURAL; /* the permuted order is the identity */
    plan->tile_rows = length + (row->family == SF_COSINE ? SF_COSINE_SPARE_ROWS : 0);
    plan->scratch_rows = plan->program.scratch_rows + (plan->pairs_tiles ? plan->tile_rows : 0);
    plan->program.trips += row->family == SF_PERIODIC ? 1 : 2;
    sf_arena temporary = {0};
    const bool ok = prepare_tables(&b, &temporary);
    sf_arena_release(&temporary);
    return ok;
}
