/* A back end in one precision: its kernels, its movers, and what the planner needs to know. */
#ifndef SF_KERNELS_BACKEND_H
#define SF_KERNELS_BACKEND_H

#include "kernels/kernel.h"

enum { SF_MOST_LANES = 16 };

/* A mover's table holds rows times this. An x86 address scales an index by 8 at most, so a plain
 * row would cost a shift. */
#if defined(__x86_64__)
enum { SF_ROW_UNIT = 4 };
#else
enum { SF_ROW_UNIT = 1 };
#endif

static inline uint32_t sf_row_entry(size_t row) { return (uint32_t)(row * SF_ROW_UNIT); }

/* One trip between the caller's array and tiles. Offsets and strides count reals. */
typedef struct sf_move {
    size_t length;    /* elements of a sequence */
    int parts;        /* reals of an element: 1, or 2 if complex */
    ptrdiff_t stride; /* between elements */
    /* The tile's row for each real of a sequence; null if they are in order. */
    const uint32_t *rows;
    /* If not null, the inverse: the element in each of the first `length` rows. A complex one has
     * Im as many rows further on. */
    const int32_t *places;
    double scale;           /* applied by stores */
    size_t width;           /* sequences, at least a tile's worth */
    ptrdiff_t dist;         /* between sequences */
    ptrdiff_t tile_step;    /* between the tiles that they fill */
    const ptrdiff_t *lanes; /* from the first lane of a tile to each; repeats are allowed */
    ptrdiff_t ahead; /* how many rows on to prefetch, or 0; a transpose has its own distance */
    uintptr_t fetch; /* where a transpose starts its share of the next panel */
    size_t share;
    bool zen3; /* a transpose takes the form for that core and later ones */
} sf_move;

/* A transpose prefetches `share` bytes, up to the most, for every unit of bytes that it moves. */
enum { SF_SHARE_UNIT = 32, SF_MOST_SHARE = 8 };

/* The last tile ends at `width`, and may overlap the one before it. SF_BATCH_CONTIGUOUS ignores
 * `dist` and `lanes`. SF_SEQUENCE_CONTIGUOUS needs at least as many reals in a sequence as there
 * are lanes. */
typedef enum sf_access {
    SF_BATCH_CONTIGUOUS,
    SF_SEQUENCE_CONTIGUOUS,
    SF_STRIDED,
    SF_ACCESSES
} sf_access;

/* A batch-contiguous mover is fastest on a multiple of this many tiles. */
static inline size_t sf_strip_tiles(size_t vector_bytes, int parts) {
    return (vector_bytes < 64 ? 4U : 2U) >> (parts - 1);
}

typedef void sf_mover(const sf_move *move, const void *from, void *to);

/* Stores one batch-contiguous panel from the tiles, unscaled if real, and loads the next in its
 * place. Both have the same length, parts and width, in whole strips. `places` gives their order,
 * and null ones are 0, 1, 2 and so on. */
typedef void sf_swapper(const sf_move *load, const sf_move *store, const void *from, void *tiles,
                        void *to);

typedef struct sf_movers {
    sf_mover *load[SF_ACCESSES], *store[SF_ACCESSES];
    sf_swapper *swap;
} sf_movers;

/* The planner's picture of a core that runs this back end. */
typedef struct sf_machine {
    int registers;
    int vector_bytes;
    bool fma;
    double arithmetic; /* vector operations in a cycle */
    double issue;      /* instructions in a cycle */
} sf_machine;

typedef struct sf_backend {
    size_t lanes, real_size;
    sf_machine machine;
    sf_kernel *(*kernel_at)(int index);                      /* in the order of sf_catalogue */
    sf_kernel *(*interleaved)(sf_role role, int32_t length); /* it, or its result, may be null */
    sf_kernel *general;
    const sf_movers *movers;
} sf_backend;

#ifdef SF_VARIANT
#include "kernels/vocabulary.h"

sf_kernel *SF_NAME(sf_kernel_at)(int index);
sf_kernel *SF_NAME(sf_interleaved)(sf_role role, int32_t length);
sf_kernel SF_NAME(sf_general_kernel);
extern const sf_movers SF_NAME(sf_movers);

/* The fields that every back end fills in the same way. */
#define SF_BACKEND_CODE                                                                            \
    .lanes = LANES, .real_size = sizeof(real), .kernel_at = SF_NAME(sf_kernel_at),                 \
    .general = SF_NAME(sf_general_kernel), .movers = &SF_NAME(sf_movers)
#endif

#endif
