/* Maps the caller's samples and coefficients to the rows of a compact program's tiles. */
#ifndef SF_CORE_SIDES_H
#define SF_CORE_SIDES_H

#include "core/plan.h"

/* Sets both sides, `tile_rows` and `chain` from the program. False if out of memory. */
bool sf_map_sides(symfft_plan *plan);

#endif
