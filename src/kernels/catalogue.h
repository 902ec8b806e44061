/* What the generator records about its kernels. It is the same for every back end. */
#ifndef SF_KERNELS_CATALOGUE_H
#define SF_KERNELS_CATALOGUE_H

#include "kernels/kernel.h"

enum { SF_LONGEST_KERNEL = 32 };

/* Counts are for one butterfly. */
typedef struct sf_kernel_info {
    uint16_t additions, multiplications, fmas;
    uint16_t loads, stores, broadcasts;
    uint16_t peak_live;
    uint16_t spills[2]; /* stack accesses of an ideal allocator with 16 and with 32 registers */
    uint16_t factors;   /* where an SF_ROWS kernel's start in sf_pending_factors */
    bool gains_inputs;
} sf_kernel_info;

/* An SF_ROWS kernel leaves one pending for each gain: multiply the gains by them. */
extern const double sf_pending_factors[];

/* In the order of every back end's kernels, as are the names in generated/names.h. */
extern const sf_kernel_info sf_catalogue[];
extern const uint16_t sf_kernel_numbers[SF_FORMS][SF_SYMMETRIES][2][2][SF_LONGEST_KERNEL + 1][2];

/* The index of a kernel, or -1 if none was generated. For a pass, the length is the radix. */
static inline int sf_find_kernel(sf_form form, sf_node node, int direction) {
    if (node.length > SF_LONGEST_KERNEL)
        return -1;
    const bool a = node.a && form != SF_PASS;
    return sf_kernel_numbers[form][node.symmetry][a][node.b][node.length][direction] - 1;
}

#endif
