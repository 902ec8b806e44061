/* The vocabulary of kernels/vocabulary.h in AVX2 with FMA. */
#ifndef SF_AVX2_VOCABULARY_H
#define SF_AVX2_VOCABULARY_H

#if !defined(SF_EMULATED) && !(defined(__AVX2__) && defined(__FMA__))
#error "the AVX2 back end needs -mavx2 -mfma"
#endif

#include <simde/x86/avx2.h>
#include <simde/x86/fma.h>

#if SF_FLOAT
typedef simde__m256 vec;
#define OP(name) simde_mm256_##name##_ps
#else
typedef simde__m256d vec;
#define OP(name) simde_mm256_##name##_pd
#define SF_HAS_ELEMENTS
#endif

SF_INLINE vec v_load(const real *from) { return OP(loadu)(from); }
SF_INLINE void v_store(real *to, vec a) { OP(storeu)(to, a); }
SF_INLINE vec v_splat(real a) { return OP(set1)(a); }
SF_INLINE vec v_add(vec a, vec b) { return OP(add)(a, b); }
SF_INLINE vec v_sub(vec a, vec b) { return OP(sub)(a, b); }
SF_INLINE vec v_mul(vec a, vec b) { return OP(mul)(a, b); }
SF_INLINE vec v_div(vec a, vec b) { return OP(div)(a, b); }
SF_INLINE vec v_flip(vec a, vec sign) { return OP(xor)(a, sign); }

#define SF_HAS_FMA
SF_INLINE vec v_fma(vec a, vec b, vec c) { return OP(fmadd)(a, b, c); }
SF_INLINE vec v_fms(vec a, vec b, vec c) { return OP(fmsub)(a, b, c); }
SF_INLINE vec v_fnma(vec a, vec b, vec c) { return OP(fnmadd)(a, b, c); }
SF_INLINE vec v_fnms(vec a, vec b, vec c) { return OP(fnmsub)(a, b, c); }

#endif
