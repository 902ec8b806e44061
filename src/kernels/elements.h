/* How an interleaved kernel reaches one element of each lane's sequence in the caller's array.
 *
 * A complex double is one piece of a vector, so two loads and a zip give a row of each part. No
 * neighbouring element comes with it, as it would in a transpose, to take up registers. */
#ifndef SF_KERNELS_ELEMENTS_H
#define SF_KERNELS_ELEMENTS_H

#include "kernels/backend.h"
#include "kernels/prelude.h"
#include "kernels/transposes.h"

/* Defines the bytes from a port's first lane to its second and its fourth. */
#define open_lanes(port, dist)                                                                     \
    ptrdiff_t port##_second = in_bytes(dist);                                                      \
    ptrdiff_t port##_fourth = 3 * port##_second;                                                   \
    hide(port##_fourth)

/* Defines name_re and name_im. */
#define load_element(address, name)                                                                \
    const real *name##_at = (address);                                                             \
    pin(name##_at);                                                                                \
    hide(in_second);                                                                               \
    const vec name##_even = v_load_pieces(name##_at, past(name##_at, 2 * in_second));              \
    const vec name##_odd = v_load_pieces(past(name##_at, in_second), past(name##_at, in_fourth));  \
    const vec name##_re = v_zip_lo(name##_even, name##_odd);                                       \
    const vec name##_im = v_zip_hi(name##_even, name##_odd)

#define store_element(address, re, im)                                                             \
    do {                                                                                           \
        real *at = (address);                                                                      \
        pin(at);                                                                                   \
        hide(out_second);                                                                          \
        v_store_pieces(at, past(at, 2 * out_second), v_zip_lo(re, im));                            \
        v_store_pieces(past(at, out_second), past(at, out_fourth), v_zip_hi(re, im));              \
    } while (0)

#endif
