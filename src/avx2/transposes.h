/* The operations of kernels/transposes.h in AVX2. */
#ifndef SF_AVX2_TRANSPOSES_H
#define SF_AVX2_TRANSPOSES_H

SF_INLINE vec v_zip_lo(vec a, vec b) { return OP(unpacklo)(a, b); }
SF_INLINE vec v_zip_hi(vec a, vec b) { return OP(unpackhi)(a, b); }

SF_INLINE vec v_even_pieces(vec a, vec b) { return OP(permute2f128)(a, b, 0x20); }
SF_INLINE vec v_odd_pieces(vec a, vec b) { return OP(permute2f128)(a, b, 0x31); }

SF_INLINE vec v_load_pieces(const real *low, const real *high) {
#if SF_FLOAT
    return simde_mm256_loadu2_m128(high, low);
#else
    return simde_mm256_loadu2_m128d(high, low);
#endif
}

#if !SF_FLOAT
SF_INLINE void v_store_pieces(real *low, real *high, vec a) {
    simde_mm256_storeu2_m128d(high, low, a);
}
#endif

#endif
