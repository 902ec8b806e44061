#include "core/cpu.h"

#if defined(__x86_64__)
#include <cpuid.h>
#include <stdatomic.h>

enum { SAVED_YMM = 0x06, SAVED_ZMM = 0xe6 }; /* bits of XCR0 */

enum { CORE_SHIFT = 16 }; /* above the bits of the back ends */

static sf_core detect_core(void) {
    unsigned a = 0;
    unsigned b = 0;
    unsigned c = 0;
    unsigned d = 0;
    if (!__get_cpuid(0, &a, &b, &c, &d) || b != signature_AMD_ebx ||
        !__get_cpuid(1, &a, &b, &c, &d))
        return SF_CORE_COMMON;
    const unsigned family = (a >> 8 & 0xf) + (a >> 20 & 0xff);
    return family >= 0x1a   ? SF_CORE_ZEN5
           : family >= 0x19 ? SF_CORE_ZEN3
           : family >= 0x17 ? SF_CORE_ZEN
                            : SF_CORE_COMMON;
}

static unsigned detect_backends(void) {
    unsigned found = 1U << SYMFFT_ISA_SCALAR | 1U << SYMFFT_ISA_SSE2;
    unsigned a = 0;
    unsigned b = 0;
    unsigned c = 0;
    unsigned d = 0;
    const unsigned needed = bit_OSXSAVE | bit_AVX | bit_FMA;
    if (!__get_cpuid(1, &a, &b, &c, &d) || (c & needed) != needed)
        return found;
    unsigned saved = 0;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    if ((saved & SAVED_YMM) != SAVED_YMM || !__get_cpuid_count(7, 0, &a, &b, &c, &d) ||
        !(b & bit_AVX2))
        return found;
    found |= 1U << SYMFFT_ISA_AVX2;
    if ((saved & SAVED_ZMM) == SAVED_ZMM && b & bit_AVX512F)
        found |= 1U << SYMFFT_ISA_AVX512;
    return found;
}

static unsigned features(void) {
    static atomic_uint known; /* CPUID takes tens of microseconds in a virtual machine */
    unsigned found = atomic_load_explicit(&known, memory_order_relaxed);
    if (!found) {
        found = detect_backends() | (unsigned)detect_core() << CORE_SHIFT;
        atomic_store_explicit(&known, found, memory_order_relaxed);
    }
    return found;
}

bool sf_cpu_runs(symfft_isa isa) { return features() >> isa & 1; }

sf_core sf_cpu_core(void) { return (sf_core)(features() >> CORE_SHIFT); }

#else

#if defined(__aarch64__)
bool sf_cpu_runs(symfft_isa isa) { return isa == SYMFFT_ISA_SCALAR || isa == SYMFFT_ISA_NEON; }
#else
bool sf_cpu_runs(symfft_isa isa) { return isa == SYMFFT_ISA_SCALAR; }
#endif

sf_core sf_cpu_core(void) { return SF_CORE_COMMON; }

#endif
