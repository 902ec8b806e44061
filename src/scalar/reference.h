/* The combine equation written plainly, for any radix: what every kernel must compute. The tests
 * hold each back end against it. It shares no code with the generator or the planner. */
#ifndef SF_SCALAR_REFERENCE_H
#define SF_SCALAR_REFERENCE_H

#include "kernels/kernel.h"

enum { SF_REFERENCE_ROWS = 512 }; /* the most that one butterfly may have */

/* Does `call` as kernels/kernel.h says, on one lane. Its constants are long doubles, and gains are
 * final: no factor is pending. `in` may be `out`. */
void sf_reference(sf_form form, sf_node butterfly, bool inverse, bool gains_inputs,
                  const sf_call *call, const long double *in, long double *out);

#endif
