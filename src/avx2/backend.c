/* AVX2 with FMA. */
#include "kernels/backend.h"

const sf_backend SF_NAME(sf_backend) = {
    SF_BACKEND_CODE,
#ifdef SF_HAS_ELEMENTS
    .interleaved = SF_NAME(sf_interleaved),
#endif
    .machine =
        {.registers = 16, .vector_bytes = sizeof(vec), .fma = true, .arithmetic = 2, .issue = 4},
};
