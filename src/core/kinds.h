/* The kinds of transform, each as the root of a splitting tree. */
#ifndef SF_CORE_KINDS_H
#define SF_CORE_KINDS_H

#include "kernels/kernel.h"

#include <symfft/symfft.h>

bool sf_kind_is_valid(symfft_kind kind);
const char *sf_kind_name(symfft_kind kind);
size_t sf_kind_least_length(symfft_kind kind);
sf_node sf_kind_root(symfft_kind kind, size_t n);

/* The DCT or DST whose forward transform is this one's inverse. Any other kind is returned. */
symfft_kind sf_kind_transposed(symfft_kind kind);

#endif
