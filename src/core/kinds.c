#include "core/kinds.h"

/* A mirrored kind has the period 2 n + excess, and a plain one the period n. */
static const struct {
    const char *name;
    sf_symmetry symmetry;
    bool a, b;
    int excess;
} kinds[] = {
    [SYMFFT_DCT1] = {"DCT1", SF_REAL_EVEN, 0, 0, -2},
    [SYMFFT_DCT2] = {"DCT2", SF_REAL_EVEN, 1, 0, 0},
    [SYMFFT_DCT3] = {"DCT3", SF_REAL_EVEN, 0, 1, 0},
    [SYMFFT_DCT4] = {"DCT4", SF_REAL_EVEN, 1, 1, 0},
    [SYMFFT_DCT5] = {"DCT5", SF_REAL_EVEN, 0, 0, -1},
    [SYMFFT_DCT6] = {"DCT6", SF_REAL_EVEN, 1, 0, -1},
    [SYMFFT_DCT7] = {"DCT7", SF_REAL_EVEN, 0, 1, -1},
    [SYMFFT_DCT8] = {"DCT8", SF_REAL_EVEN, 1, 1, 1},
    [SYMFFT_DST1] = {"DST1", SF_REAL_ODD, 0, 0, 2},
    [SYMFFT_DST2] = {"DST2", SF_REAL_ODD, 1, 0, 0},
    [SYMFFT_DST3] = {"DST3", SF_REAL_ODD, 0, 1, 0},
    [SYMFFT_DST4] = {"DST4", SF_REAL_ODD, 1, 1, 0},
    [SYMFFT_DST5] = {"DST5", SF_REAL_ODD, 0, 0, 1},
    [SYMFFT_DST6] = {"DST6", SF_REAL_ODD, 1, 0, 1},
    [SYMFFT_DST7] = {"DST7", SF_REAL_ODD, 0, 1, 1},
    [SYMFFT_DST8] = {"DST8", SF_REAL_ODD, 1, 1, -1},
    [SYMFFT_RDFT] = {"RDFT", SF_REAL_PLAIN, 0, 0, 0},
    [SYMFFT_RDFT_STAGGERED] = {"RDFT_STAGGERED", SF_REAL_PLAIN, 1, 0, 0},
    [SYMFFT_CDFT] = {"CDFT", SF_COMPLEX_PLAIN, 0, 0, 0},
    [SYMFFT_CDFT_STAGGERED] = {"CDFT_STAGGERED", SF_COMPLEX_PLAIN, 1, 0, 0},
    [SYMFFT_R2C] = {"R2C", SF_REAL_PLAIN, 0, 0, 0},
};

bool sf_kind_is_valid(symfft_kind kind) { return kind >= SYMFFT_DCT1 && kind <= SYMFFT_R2C; }

const char *sf_kind_name(symfft_kind kind) { return kinds[kind].name; }

size_t sf_kind_least_length(symfft_kind kind) { return sf_kind_root(kind, 1).length > 0 ? 1 : 2; }

sf_node sf_kind_root(symfft_kind kind, size_t n) {
    const sf_node root = {(int32_t)n, kinds[kind].symmetry, kinds[kind].a, kinds[kind].b};
    const int32_t period = sf_has_mirror(root) ? 2 * root.length + kinds[kind].excess : root.length;
    return (sf_node){period, root.symmetry, root.a, root.b};
}

/* Types II and III, and VI and VII, are neighbours, and only they have a different from b. */
symfft_kind sf_kind_transposed(symfft_kind kind) {
    const int shift = kind <= SYMFFT_DST8 ? kinds[kind].a - kinds[kind].b : 0;
    return (symfft_kind)((int)kind + shift);
}
