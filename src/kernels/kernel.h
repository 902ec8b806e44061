/* The contract between a plan and the kernels. docs/architecture.md explains the terms. */
#ifndef SF_KERNELS_KERNEL_H
#define SF_KERNELS_KERNEL_H

#include "kernels/prefetch.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A real odd node is taken times i, so every complex mirror is even: x(-t) = conj x(t). */
typedef enum sf_symmetry {
    SF_REAL_EVEN,
    SF_REAL_ODD,
    SF_REAL_PLAIN,
    SF_COMPLEX_MIRROR,
    SF_COMPLEX_PLAIN,
    SF_SYMMETRIES
} sf_symmetry;

/* A sequence x(t), t in a + Z, with the transform X(f) = sum x(t) W(f t / length), f in b + Z. */
typedef struct sf_node {
    int32_t length;
    sf_symmetry symmetry;
    bool a, b; /* true means 1/2 */
} sf_node;

/* What a forward kernel does. An inverse kernel is its exact transpose, with the ports swapped.
 *
 * SF_PASS  `count` butterflies of radix p off the mirrors, in each of `nodes` nodes (always one
 *          if real). A butterfly has the rows lo + l stride and hi + l stride. From one to the
 *          next, lo moves up and hi moves down if there is a mirror, up if not: by `step` in a
 *          real node, and by one row in its children and in a complex node. Complex child c goes
 *          to row c of lo (Re) and of hi (Im). Real children go to the last row of lo (b = 0) and
 *          of hi (b = 1/2) if p is even; if p is odd the only one goes to `lone`, which moves by
 *          `step`. Constants, for each butterfly: the scale of the real children if any, then the
 *          twiddle (Re, Im) of each complex child but q = 0. A complex pass works in place.
 * SF_ROWS  `count` leaves (always one if real), `next` apart, whose slot i is at lo + rows[i].
 *          These are the real leaves and the butterflies on a mirror. Constants: a gain for each
 *          output, then one for the inputs that lie on a mirror of a real node. If the catalogue
 *          says `gains_inputs`, there is only a gain for each input, and no output lies on a
 *          mirror.
 * SF_LEAF  `count` adjacent complex leaves. The node's rows run from lo, and from hi for Im if
 *          it is plain; if it has a mirror and a = 0, x(0) is at lo + lone. Coefficient k is at
 *          lo + rows[e], with Im at hi + hi_rows[e], for e = sf_leaf_entry(length, k); for each
 *          leaf the tables move by `step`, lo and hi by `next`. Constants: the sign of the
 *          coefficients past the middle, which stand in for their duals, then for an odd length
 *          the sign of each leaf's middle one. A sign is 0.0 or -0.0, and in a plain leaf it
 *          applies to Im if a = 0 and to Re if not. */
typedef enum sf_form { SF_PASS, SF_ROWS, SF_LEAF, SF_FORMS } sf_form;

/* A generated kernel takes a table with more entries than this to be evenly spaced, and reads only
 * the start of each run. No butterfly on a mirror is so long. The runs are:
 *
 * SF_ROWS  all the slots; but for the coefficients of a plain node, the odd slots, and the even
 *          ones from 2.
 * SF_LEAF  the even entries, and the odd ones, short of the middle coefficient of an odd length.
 *          They have one spacing in all the leaves of a table. */
enum { SF_MOST_SCATTERED = 10 };

/* An interleaved kernel stands in for a forward one of a plain complex node with a = 0. One port,
 * or both, is in the caller's array, where Im follows Re and the lanes are `dist` apart.
 *
 * SF_FIRST  the SF_PASS of a root. A butterfly reads the elements at l stride, and moves by `step`.
 * SF_LAST   `count` leaves. Coefficient k goes to rows[e], and the table moves on by the length.
 * SF_ONLY   a root that is a leaf. It reads as the first and writes as the last. Constants: the
 *           scale of every output. */
typedef enum sf_role { SF_FIRST, SF_LAST, SF_ONLY, SF_ROLES } sf_role;

/* Offsets count reals. */
typedef struct sf_port {
    ptrdiff_t lo, hi, lone, stride, step, next;
    const int32_t *rows, *hi_rows;
    ptrdiff_t dist;
} sf_port;

/* What the kernels of one thread share. */
typedef struct sf_context {
    sf_prefetcher prefetcher;
    void *scratch; /* for the general-radix kernel */

    /* A call does its work on each of these tiles, and leaves the three fields as they were. Of the
     * generated kernels on one lane, only a real leaf takes more than one. */
    size_t tiles;
    ptrdiff_t in_step, out_step; /* bytes */
} sf_context;

typedef struct sf_call sf_call;
typedef void sf_kernel(const sf_call *call, const void *from, void *to, sf_context *context);

struct sf_call {
    sf_kernel *kernel;
    const void *constants;
    const struct sf_general *general; /* null for a generated kernel */
    size_t count, nodes;              /* neither is 0 */
    bool reads_array, writes_array;   /* the port is in the caller's array, not in the tile */
    sf_port in, out;
};

static inline bool sf_is_real(sf_node node) { return node.symmetry <= SF_REAL_PLAIN; }

static inline bool sf_has_mirror(sf_node node) {
    return node.symmetry != SF_REAL_PLAIN && node.symmetry != SF_COMPLEX_PLAIN;
}

/* Where the tables of an SF_LEAF have coefficient k: from both ends in turn. Those past the middle
 * go backwards, so that their duals go forwards. */
static inline ptrdiff_t sf_leaf_entry(ptrdiff_t length, ptrdiff_t k) {
    return 2 * k < length ? 2 * k : 2 * (length - 1 - k) + 1;
}

/* The first of several tiles, or their part of an array, and the bytes from each to the next. */
typedef struct sf_span {
    void *start;
    ptrdiff_t step;
} sf_span;

/* Takes `count` tiles through calls that are bound to no array, one call at a time. */
static inline void sf_run_tiles(const sf_call *calls, size_t call_count, sf_span tiles,
                                size_t count, sf_context *context) {
    context->tiles = count;
    context->in_step = context->out_step = tiles.step;
    for (const sf_call *call = calls; call != calls + call_count; call++)
        call->kernel(call, tiles.start, tiles.start, context);
}

static inline void sf_run_calls(const sf_call *calls, size_t count, void *tile,
                                sf_context *context) {
    sf_run_tiles(calls, count, (sf_span){tile, 0}, 1, context);
}

/* The same for calls that may read `in` or write `out`. */
static inline void sf_run_bound(const sf_call *calls, size_t call_count, sf_span tiles, sf_span in,
                                sf_span out, size_t count, sf_context *context) {
    context->tiles = count;
    for (const sf_call *call = calls; call != calls + call_count; call++) {
        if (count > 1) {
            context->in_step = call->reads_array ? in.step : tiles.step;
            context->out_step = call->writes_array ? out.step : tiles.step;
        }
        call->kernel(call, call->reads_array ? in.start : tiles.start,
                     call->writes_array ? out.start : tiles.start, context);
    }
}

#endif
