/* Shares out the fetching of the next panel among the load, the kernels and the store. Memory is
 * kept busiest if its requests are spread evenly over all three. */
#ifndef SF_CORE_LOOKAHEAD_H
#define SF_CORE_LOOKAHEAD_H

#include "kernels/prefetch.h"

#include <stdbool.h>

/* A panel in the caller's array, as runs of adjacent bytes. */
typedef struct sf_runs {
    size_t count, bytes;
    ptrdiff_t jump; /* bytes from one to the next */
} sf_runs;

/* Addresses count from the start of the next panel. All zeros fetches nothing. */
typedef struct sf_lookahead {
    sf_prefetcher kernels;
    uintptr_t load, store; /* where the transposes start; 0 if they have no share */
    size_t share;          /* of each that has one, as in sf_move */
} sf_lookahead;

/* Meanwhile the kernels make `trips` through `tile_bytes`. `transposes` is how many of the load and
 * then the store are transposes. */
sf_lookahead sf_lookahead_of(sf_runs runs, size_t tile_bytes, double trips, int transposes);

#endif
