/* What this CPU can do. Compiled at the baseline instruction set. */
#ifndef SF_CORE_CPU_H
#define SF_CORE_CPU_H

#include <stdbool.h>
#include <symfft/symfft.h>

/* Whether the CPU has the back end's instructions, and the operating system saves its registers. */
bool sf_cpu_runs(symfft_isa isa);

/* The kinds of core that want their own ways to move a panel: all but AMD's Zen, and then Zen from
 * each of three generations on. */
typedef enum sf_core { SF_CORE_COMMON, SF_CORE_ZEN, SF_CORE_ZEN3, SF_CORE_ZEN5, SF_CORES } sf_core;

sf_core sf_cpu_core(void);

#endif
