/* Takes tiles through the fold, the FFT and the spectral pass. */
#include "prepost/prepost.h"

#include <string.h>

/* The FFT of two tiles. Its calls expect Im straight after Re, and it is `gap` reals further. */
static void run_apart(const sf_call *calls, size_t count, char *re, ptrdiff_t gap,
                      sf_context *context) {
    for (size_t i = 0; i < count; i++) {
        sf_call call = calls[i];
        call.in.hi += gap;
        call.out.hi += gap;
        sf_run_calls(&call, 1, re, context);
    }
}

/* What all the tiles of a call share. */
typedef struct job {
    const sf_route *route;
    sf_fold_pass *fold;
    sf_spectral_pass *spectral;
    const sf_call *calls;
    size_t call_count;
    size_t half_bytes; /* from Re to Im, as the calls expect it */
    int real_shift;    /* from bytes to reals */
    bool paired;
    sf_context *context;
} job;

static inline void fold_tiles(const job *j, char *re, char *im) {
    if (j->fold)
        j->fold(&j->route->fold, re, j->context);
    if (j->fold && j->paired)
        j->fold(&j->route->fold, im, j->context);
}

static inline void run_route(const job *j, char *re, char *im) {
    if (j->route->transposed)
        j->spectral(&j->route->spectrum, re, im, j->context);
    else
        fold_tiles(j, re, im);
    if (j->paired)
        run_apart(j->calls, j->call_count, re, (im - (re + j->half_bytes)) >> j->real_shift,
                  j->context);
    else
        sf_run_calls(j->calls, j->call_count, re, j->context);
    if (j->route->transposed)
        fold_tiles(j, re, im);
    else
        j->spectral(&j->route->spectrum, re, im, j->context);
}

void sf_prepost_run(const symfft_plan *plan, symfft_direction direction, bool wide, char *tiles,
                    size_t count, size_t step, sf_context *context) {
    const sf_prepost *p = plan->prepost;
    const sf_program *fft = &plan->program;
    const sf_backend *backend = wide ? fft->recipe.wide : fft->recipe.narrow;
    const sf_passes *passes = p->passes[wide];
    const sf_route *route = &p->routes[direction];
    const size_t row_bytes = backend->lanes * backend->real_size;
    const job j = {.route = route,
                   .fold = passes->folds[p->family],
                   .spectral = passes->spectral[p->engine][p->family][route->transposed],
                   .calls = fft->calls[wide][route->transposed],
                   .call_count = fft->step_count,
                   .half_bytes = route->spectrum.length * row_bytes,
                   .real_shift = backend->real_size == sizeof(float) ? 2 : 3,
                   .paired = plan->pairs_tiles,
                   .context = context};
    for (size_t i = 0; i < count; i += j.paired ? 2 : 1) {
        char *re = tiles + i * step;
        char *im = re + (j.paired ? step : j.half_bytes);
        if (j.paired && i + 1 == count) /* a tile that is left over pairs with zeros */
            im = memset((char *)context->scratch + fft->scratch_rows * row_bytes, 0,
                        plan->tile_rows * row_bytes);
        run_route(&j, re, im);
    }
    for (size_t i = 0; p->scales_last && i < count; i++)
        passes->scale_row(tiles + i * step,
                          (int32_t)(plan->coefficients.rows[plan->n - 1] / SF_ROW_UNIT),
                          0.70710678118654752440);
}
