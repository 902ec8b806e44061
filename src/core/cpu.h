/* What this CPU can do. Compiled at the baseline instruction set. */
#ifndef SF_CORE_CPU_H
#define SF_CORE_CPU_H

#include <stdbool.h>
#include <symfft/symfft.h>

/* Whether the CPU has the back end's instructions, and the operating system saves its registers. */
bool sf_cpu_runs(symfft_isa isa);

/* Whether it is one of AMD's Zen cores, whose caches want other ways to move a panel. */
bool sf_cpu_is_zen(void);

#endif
