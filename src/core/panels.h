/* Chooses how a batch goes in and out of the tiles. No choice changes a bit of any result. */
#ifndef SF_CORE_PANELS_H
#define SF_CORE_PANELS_H

#include "core/tiling.h"

/* Which passes work on the caller's array, in place of a mover. */
typedef enum sf_fused { SF_FUSED_NONE, SF_FUSED_FIRST, SF_FUSED_BOTH } sf_fused;

/* How to cut a long dimension of the batch into panels. */
typedef struct sf_panels {
    size_t width; /* sequences */
    sf_fused fused;
    size_t group;     /* tiles that go through a fused call together */
    bool looks_ahead; /* the next panel is fetched during work on this one */
    int rows_ahead;   /* that the movers fetch */
    bool swaps;       /* a whole panel is stored as the next is loaded */
    bool chains;      /* a lane takes neighbouring sequences, which move as one */
    size_t band;      /* if not 0, it looks ahead by this many sequences, and not by a panel */
    bool skips_rows;  /* and then only at every other row, which leaves the rest to the movers */
} sf_panels;

/* For `count` sequences, in the innermost dimension `inner`, with these strides along them. */
sf_panels sf_panels_of(const symfft_plan *plan, symfft_direction direction, const sf_tiling *tiling,
                       size_t count, sf_dimension inner, sf_dimension along);

#endif
