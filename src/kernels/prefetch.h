/* Fetches the next panel from memory while the kernels work on this one.
 *
 * A core has only a dozen misses in flight, so a long burst of prefetches stalls as loads would.
 * Each butterfly therefore pays for its own size, and a short burst goes out whenever enough has
 * been paid. */
#ifndef SF_KERNELS_PREFETCH_H
#define SF_KERNELS_PREFETCH_H

#include <stddef.h>
#include <stdint.h>

enum { SF_PREFETCH_LINE = 64, SF_PREFETCH_BURST = 4 * SF_PREFETCH_LINE };

/* It goes through runs of whole bursts. Addresses are integers, since they may lie outside the
 * array. All zeros is idle. */
typedef struct sf_prefetcher {
    size_t paid;   /* bytes of work; a burst is due when it wraps round */
    size_t period; /* bytes of work between bursts */
    uintptr_t at, end;
    uintptr_t gap;  /* from the end of a run to the start of the next */
    uintptr_t jump; /* from one run to the next */
} sf_prefetcher;

/* Into the L2 cache. */
static inline __attribute__((always_inline)) void sf_prefetch_line(uintptr_t address) {
    __builtin_prefetch((const void *)address, 0, 2); /* NOLINT(performance-no-int-to-ptr) */
}

static inline __attribute__((always_inline)) void sf_prefetch(sf_prefetcher *p, size_t work) {
    if (__builtin_expect(!__builtin_add_overflow(p->paid, work, &p->paid), 1))
        return;
    do {
        uintptr_t at = p->at;
#pragma GCC unroll 4
        for (uintptr_t line = 0; line < SF_PREFETCH_BURST; line += SF_PREFETCH_LINE)
            sf_prefetch_line(at + line);
        at += SF_PREFETCH_BURST;
        if (at == p->end) {
            at += p->gap;
            p->end += p->jump;
        }
        p->at = at;
    } while (!__builtin_sub_overflow(p->paid, p->period, &p->paid));
}

#endif
