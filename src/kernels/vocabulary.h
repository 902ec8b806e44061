/* The vocabulary that every kernel is written in. A source that includes this is compiled once for
 * each back end and precision, and names what it exports with SF_NAME.
 *
 *   real, vec, LANES          a number, a vector of them, and how many it holds
 *   v_load, v_store           a whole vector, at any alignment
 *   v_splat, v_zero
 *   v_add, v_sub, v_mul, v_div
 *   v_fma, v_fms              a b + c and a b - c, fused where the back end has FMA
 *   v_fnma, v_fnms            -a b + c and -a b - c
 *   v_flip(a, sign)           a, negated if `sign` is -0.0 and unchanged if it is +0.0
 *
 * kernels/transposes.h adds the operations that cross lanes. A back end that defines
 * SF_HAS_ELEMENTS also gets the interleaved kernels, which need four lanes of doubles. */
#ifndef SF_KERNELS_VOCABULARY_H
#define SF_KERNELS_VOCABULARY_H

#include <stddef.h>

#define SF_PASTE(name, variant) name##_##variant
#define SF_EXPAND(name, variant) SF_PASTE(name, variant)
#define SF_NAME(name) SF_EXPAND(name, SF_VARIANT)
#define SF_INLINE static inline __attribute__((always_inline))

#if SF_FLOAT
typedef float real;
#else
typedef double real;
#endif

#if defined(SF_TARGET_SSE2)
#include "sse/vocabulary.h"
#elif defined(SF_TARGET_AVX2)
#include "avx2/vocabulary.h"
#elif defined(SF_TARGET_AVX512)
#include "avx512/vocabulary.h"
#elif defined(SF_TARGET_NEON)
#include "neon/vocabulary.h"
#else
#include "scalar/vocabulary.h"
#endif

/* NOLINTNEXTLINE(bugprone-sizeof-expression): on one lane the two types are the same */
#define LANES ((ptrdiff_t)(sizeof(vec) / sizeof(real)))

/* Only AVX2 and AVX-512 have second forms of their transposes and prefetches, for Zen 3 on. */
#define TUNED_FOR_ZEN3 (sizeof(vec) >= 32)

#ifndef SF_HAS_FMA
SF_INLINE vec v_fma(vec a, vec b, vec c) { return v_add(v_mul(a, b), c); }
SF_INLINE vec v_fms(vec a, vec b, vec c) { return v_sub(v_mul(a, b), c); }
SF_INLINE vec v_fnma(vec a, vec b, vec c) { return v_sub(c, v_mul(a, b)); }
SF_INLINE vec v_fnms(vec a, vec b, vec c) { return v_sub(v_mul(v_flip(a, v_splat(-0.0F)), b), c); }
#endif

SF_INLINE vec v_zero(void) { return v_splat(0); }

#endif
