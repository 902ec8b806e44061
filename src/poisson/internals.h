/* What libsymfft_mpi and libsymfft_fftw3 use of this library beyond the public calls. A shared
 * libsymfft exports no sf_ symbol, and a second copy of these would bring all the kernels and its
 * own error message. */
#ifndef SF_POISSON_INTERNALS_H
#define SF_POISSON_INTERNALS_H

#include "core/threads.h"
#include "core/transform.h"
#include "poisson/solver.h"

/* Each member is the function of that name with sf_ before it. */
typedef struct sf_internals {
    __attribute__((format(printf, 2, 3))) symfft_status (*fail)(symfft_status, const char *, ...);
    void *(*alloc)(size_t, size_t);
    void (*free)(void *);
    int (*thread_count)(int, size_t);
    void (*parallel)(int, size_t, sf_work *, void *);
    size_t (*transform_scratch)(const symfft_plan *, size_t); /* these two for libsymfft_fftw3 */
    void (*transform)(const symfft_plan *, symfft_direction, const sf_batch *, void *);

    symfft_status (*call_check)(const symfft_poisson *, const sf_call *, const sf_box *, sf_view *);
    void (*view_order)(const sf_view *, int *);
    int (*choose_line)(const symfft_poisson *, double, const sf_view *);
    symfft_status (*job_begin)(sf_job *, const symfft_poisson *, double, int, size_t);
    void (*job_end)(sf_job *);
    symfft_status (*job_check_resonance)(const sf_job *, const sf_box *);
    void (*add_faces)(const symfft_poisson *, const sf_call *, const sf_view *);
    void (*job_run)(sf_job *, const sf_view *, unsigned, sf_phase);
} sf_internals;

#endif
