#include "core/lookahead.h"

#include "kernels/backend.h"

/* Bytes beyond the next panel. The last lines that a store asks for are not needed at once. */
enum { LEAD = 8 << 10 };

/* A transpose takes about half as long as a trip through the kernels. */
static size_t transpose_share(double trips) {
    return trips <= 1 ? SF_MOST_SHARE : (size_t)(SF_SHARE_UNIT / (2 + 2 * trips) + 0.5);
}

sf_lookahead sf_lookahead_of(sf_runs runs, size_t tile_bytes, double trips, int transposes) {
    sf_lookahead ahead = {0};
    sf_prefetcher *p = &ahead.kernels;
    p->jump = (uintptr_t)runs.jump;
    p->at = SF_PREFETCH_LINE - 1; /* a run that starts in a line shares it with the panel before */
    const size_t gap = p->jump - runs.bytes;
    if (gap <= runs.bytes / 4 + SF_PREFETCH_LINE) { /* not worth skipping */
        ahead.share = transposes ? transpose_share(trips) : 0;
        const size_t share =
            runs.count * (runs.bytes & -(size_t)SF_PREFETCH_LINE) / SF_SHARE_UNIT * ahead.share;
        runs = (sf_runs){1, runs.count * p->jump - (size_t)transposes * share, 0};
        if (transposes > 0) {
            ahead.load = p->at + LEAD;
            p->at = ahead.load + share;
        }
        ahead.store = transposes > 1 ? p->at + runs.bytes : 0;
    }
    const size_t bursts = (runs.bytes + SF_PREFETCH_BURST - 1) / SF_PREFETCH_BURST;
    p->end = p->at + bursts * SF_PREFETCH_BURST;
    p->gap = p->jump - bursts * SF_PREFETCH_BURST;
    p->period = (size_t)(trips * (double)tile_bytes / (double)(runs.count * bursts)) + 1;
    p->paid = -p->period;
    return ahead;
}
