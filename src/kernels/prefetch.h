/* Fetches the next panel from memory while the kernels work on this one.
 *
 * A core has only a dozen misses in flight, so a long burst of prefetches stalls as loads would.
 * Each butterfly therefore pays for its own size, and a short burst goes out whenever enough has
 * been paid. */
#ifndef SF_KERNELS_PREFETCH_H
#define SF_KERNELS_PREFETCH_H

#include <stdbool.h>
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
    bool to_l1;
} sf_prefetcher;

/* Into the L2 cache. */
static inline __attribute__((always_inline)) void sf_prefetch_line(uintptr_t address) {
    __builtin_prefetch((const void *)address, 0, 2); /* NOLINT(performance-no-int-to-ptr) */
}

/* Zen 5 is faster if the lines come all the way to the L1 cache. */
static inline __attribute__((always_inline)) void sf_prefetch_lines(uintptr_t at, uintptr_t bytes,
                                                                    bool to_l1) {
    if (to_l1) {
#pragma GCC unroll 4
        for (uintptr_t line = 0; line < bytes; line += SF_PREFETCH_LINE)
            __builtin_prefetch((const void *)(at + line)); /* NOLINT(performance-no-int-to-ptr) */
        return;
    }
#pragma GCC unroll 4
    for (uintptr_t line = 0; line < bytes; line += SF_PREFETCH_LINE)
        sf_prefetch_line(at + line);
}

/* Unless it is `tuned`, it ignores `to_l1`, which saves code. */
static inline __attribute__((always_inline)) void sf_prefetch(sf_prefetcher *p, size_t work,
                                                              bool tuned) {
    if (__builtin_expect(!__builtin_add_overflow(p->paid, work, &p->paid), 1))
        return;
    do {
        __asm__("" : "+m"(*p)); /* or the compiler hoists its fields, and spills for them */
        uintptr_t at = p->at;
        sf_prefetch_lines(at, SF_PREFETCH_BURST, tuned && p->to_l1);
        at += SF_PREFETCH_BURST;
        if (at == p->end) {
            at += p->gap;
            p->end += p->jump;
        }
        p->at = at;
    } while (!__builtin_sub_overflow(p->paid, p->period, &p->paid));
}

#endif
