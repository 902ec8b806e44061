#include "poisson/internals.h"

#include "core/error.h"
#include "core/memory.h"

#include <string.h>

const void *symfft_internals(const char *version) {
    static const sf_internals table = {.fail = sf_fail,
                                       .alloc = sf_alloc,
                                       .free = sf_free,
                                       .thread_count = sf_thread_count,
                                       .parallel = sf_parallel,
                                       .transform_scratch = sf_transform_scratch,
                                       .transform = sf_transform,
                                       .call_check = sf_call_check,
                                       .view_order = sf_view_order,
                                       .choose_line = sf_choose_line,
                                       .job_begin = sf_job_begin,
                                       .job_end = sf_job_end,
                                       .job_check_resonance = sf_job_check_resonance,
                                       .add_faces = sf_add_faces,
                                       .job_run = sf_job_run};
    if (version && strcmp(version, symfft_version()) == 0)
        return &table;
    sf_fail(SYMFFT_ERROR_UNSUPPORTED,
            "a library on top of libsymfft has version %s, and libsymfft has %s; they must be the "
            "same",
            version ? version : "(null)", symfft_version());
    return NULL;
}
