/* Makes the library move its panels as on the kind of core that is CORE_STEP after this one, so
 * that any machine tests them all. It needs the linker's --wrap=sf_cpu_core. */
#include "core/cpu.h"

sf_core this_core(void) __asm__("__real_sf_cpu_core");
sf_core other_core(void) __asm__("__wrap_sf_cpu_core");

sf_core other_core(void) { return (sf_core)((this_core() + CORE_STEP) % SF_CORES); }
