/* The operations that cross lanes. Only the trips in and out of a tile need them.
 *
 * On x86 a shuffle either stays inside pieces of 128 bits or moves them whole, so a vector is
 * treated as PIECES pieces of PIECE reals each. A back end gives:
 *
 *   v_zip_lo, v_zip_hi    in each piece, the lower or upper halves of two vectors, interleaved
 *   v_even_pieces, v_odd_pieces    those of one vector, then those of another; if PIECES > 1
 *   v_load_pieces         a vector of two pieces, each from its own address; AVX2 only
 *   v_store_pieces        the reverse; only with SF_HAS_ELEMENTS */
#ifndef SF_KERNELS_TRANSPOSES_H
#define SF_KERNELS_TRANSPOSES_H

#include "kernels/vocabulary.h"

#include <stdbool.h>

#define PIECES (sizeof(vec) < 16 ? 1 : (ptrdiff_t)sizeof(vec) / 16)
#define PIECE (LANES / PIECES)

#if defined(SF_TARGET_SSE2)
#include "sse/transposes.h"
#elif defined(SF_TARGET_AVX2)
#include "avx2/transposes.h"
#elif defined(SF_TARGET_AVX512)
#include "avx512/transposes.h"
#elif defined(SF_TARGET_NEON)
#include "neon/transposes.h"
#else
#include "scalar/transposes.h"
#endif

/* The perfect shuffle of `count` vectors, piece by piece. */
SF_INLINE void v_riffle(vec *v, const ptrdiff_t count) {
    vec mixed[4];
    for (ptrdiff_t i = 0; i < count / 2; i++) {
        mixed[2 * i] = v_zip_lo(v[i], v[i + count / 2]);
        mixed[2 * i + 1] = v_zip_hi(v[i], v[i + count / 2]);
    }
    for (ptrdiff_t i = 0; i < count; i++)
        v[i] = mixed[i];
}

/* The inverse perfect shuffle of the pieces of `count` vectors that are `apart`. */
SF_INLINE void v_deal(vec *v, const ptrdiff_t count, const ptrdiff_t apart) {
#if defined(SF_TARGET_AVX2) || defined(SF_TARGET_AVX512)
    vec dealt[4];
    for (ptrdiff_t i = 0; i < count / 2; i++) {
        dealt[i] = v_even_pieces(v[2 * i * apart], v[(2 * i + 1) * apart]);
        dealt[i + count / 2] = v_odd_pieces(v[2 * i * apart], v[(2 * i + 1) * apart]);
    }
    for (ptrdiff_t i = 0; i < count; i++)
        v[i * apart] = dealt[i];
#else
    (void)v, (void)count, (void)apart;
#endif
}

/* Lane l of out[j] is from[l][j], for j below LANES. From Zen 3, fewer loads are faster. */
SF_INLINE void v_transpose(const real *const from[], vec out[], bool spares_loads) {
    (void)spares_loads;
    for (ptrdiff_t l = 0; l < PIECE; l++) {
#if defined(SF_TARGET_AVX2)
        /* Half of the pieces come straight from memory, which spares the one port that shuffles. */
        if (l % 2 == 0 && !spares_loads) {
            for (ptrdiff_t j = 0; j < LANES; j += PIECE)
                out[l + j] = v_load_pieces(from[l] + j, from[l + PIECE] + j);
            continue;
        }
#endif
        for (ptrdiff_t j = 0; j < LANES; j += PIECE)
            out[l + j] = v_load(from[l + j]);
        for (ptrdiff_t done = 1; done < PIECES; done *= 2)
            v_deal(out + l, PIECES, PIECE);
    }
    for (ptrdiff_t l = 0; l < LANES; l += PIECE)
        for (ptrdiff_t done = 1; done < PIECE; done *= 2)
            v_riffle(out + l, PIECE);
}

/* LANES interleaved complex numbers, to and from a vector of each part. Repeating a perfect
 * shuffle undoes it. */
SF_INLINE void v_load_complex(const real *from, vec parts[2]) {
    parts[0] = v_load(from);
    parts[1] = v_load(from + LANES);
    v_deal(parts, 2, 1);
    for (ptrdiff_t done = 1; done < PIECE; done *= 2)
        v_riffle(parts, 2);
}

SF_INLINE void v_store_complex(real *to, vec parts[2]) {
    v_riffle(parts, 2);
    for (ptrdiff_t done = 1; done < PIECES; done *= 2)
        v_deal(parts, 2, 1);
    v_store(to, parts[0]);
    v_store(to + LANES, parts[1]);
}

#endif
