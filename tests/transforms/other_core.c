/* Makes the library cut its panels for the kind of core that this is not, so that any machine tests
 * both. It needs the linker's --wrap=sf_cpu_is_zen. */
#include <stdbool.h>

bool this_core_is_zen(void) __asm__("__real_sf_cpu_is_zen");
bool other_core_is_zen(void) __asm__("__wrap_sf_cpu_is_zen");

bool other_core_is_zen(void) { return !this_core_is_zen(); }
