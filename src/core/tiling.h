/* Sizes tiles and scratch for the caches. No choice here changes a bit of any result. */
#ifndef SF_CORE_TILING_H
#define SF_CORE_TILING_H

#include "core/plan.h"
#include "core/transform.h"

/* The smallest caches in common use. docs/architecture.md gives the reasons. */
enum { SF_L1_BYTES = 32 << 10, SF_L2_BYTES = 512 << 10, SF_L3_BYTES = 4 << 20 };

/* Bytes in a row of a panel from memory. A shorter run pays too much for reaching its page. */
enum { SF_WIDE_ROW = 512 };

/* Bytes of a panel that is to stay in the L1 cache beside its part of the array. */
enum { SF_SHORT_PANEL = SF_L1_BYTES / 4 };

static inline size_t sf_vector_bytes(const sf_backend *backend) {
    return backend->lanes * backend->real_size;
}

/* A share of a batch, and its scratch: tiles, then the general kernel's rows, then fused calls. */
typedef struct sf_tiling {
    const sf_backend *backend;
    size_t tile_bytes, most_tiles, general_bytes;
    size_t chain;   /* tiles in a panel of chains, or 0; it may pass `most_tiles` */
    bool streaming; /* the data come from memory */
} sf_tiling;

static inline size_t sf_panel_bytes(const sf_tiling *tiling) {
    return (tiling->chain > tiling->most_tiles ? tiling->chain : tiling->most_tiles) *
           tiling->tile_bytes;
}

sf_tiling sf_tiling_of(const symfft_plan *plan, size_t count);

/* Whether two wide panels, this one and the next, fit in the L2 cache. */
bool sf_has_wide_panels(const symfft_plan *plan);

#endif
