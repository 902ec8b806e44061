/* All that the generated kernels use. */
#ifndef SF_KERNELS_PRELUDE_H
#define SF_KERNELS_PRELUDE_H

#include "kernels/kernel.h"
#include "kernels/vocabulary.h"

#define K(constant) v_splat((real)(constant))

/* On one lane, arithmetic is slow enough to leave the fetching to the hardware. */
SF_INLINE void prefetch_for(sf_context *context, size_t rows) {
    if (LANES > 1)
        sf_prefetch(&context->prefetcher, rows * sizeof(vec), TUNED_FOR_ZEN3);
}

/* Ends a kernel. SSE code runs up to three times slower until the registers' upper halves are
 * cleared, and GCC does not clear them at -O1. */
SF_INLINE void leave(void) {
#if defined(__AVX__) && !defined(__clang__)
    if (sizeof(vec) > 16)
        __builtin_ia32_vzeroupper();
#endif
}

/* A load that the compiler may neither repeat nor fold into another instruction. */
#if defined(__x86_64__) && !defined(SF_EMULATED)
#define v_fetch(from)                                                                              \
    __extension__({                                                                                \
        vec loaded = v_load(from);                                                                 \
        __asm__("" : "+v"(loaded));                                                                \
        loaded;                                                                                    \
    })
#else
#define v_fetch v_load
#endif

#define in_bytes(reals) ((reals) * (ptrdiff_t)sizeof(real))
#define past(pointer, bytes) ((real *)(void *)((char *)(pointer) + (bytes)))

/* The compiler forgets what it knew of a hidden integer or pointer, so it shares no multiple of it
 * between addresses. A pinned one, and all that follows from it, also stays inside its loop. Only
 * x86 is short of registers for addresses. */
#if defined(__x86_64__)
#define hide(variable) __asm__("" : "+r"(variable))
#define pin(variable) __asm__ volatile("" : "+r"(variable))
#else
#define hide(variable) (void)0
#define pin(variable) (void)0
#endif

/* Or Clang turns a switch of these into a table of pointers, each with a relocation. */
#define return_kernel(name)                                                                        \
    do {                                                                                           \
        sf_kernel *kernel = name;                                                                  \
        __asm__("" : "+r"(kernel));                                                                \
        return kernel;                                                                             \
    } while (0)

/* Inlining forty thousand calls is a third of the compiler's time. Every `vec` is a scalar or a
 * vector of the compiler's, so the commonest words can be operators. */
#define v_add(a, b) ((a) + (b))
#define v_sub(a, b) ((a) - (b))
#define v_mul(a, b) ((a) * (b))

#endif
