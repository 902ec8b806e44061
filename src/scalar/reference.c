/* A butterfly is X(f) = sum of x(t) W(f t / p). Each stored real is a cell: as an input it adds
 * value times factor to x(t), and as an output it receives Re(factor X(f)). The inverse is the
 * transpose, which is the same sum with the two lists of cells exchanged. */
#include "scalar/reference.h"

#include <complex.h>
#include <math.h>

typedef long double complex number;

typedef struct cells {
    int count;
    struct {
        ptrdiff_t offset;
        long double position;
        number factor;
    } at[SF_REFERENCE_ROWS];
} cells;

typedef struct butterfly {
    sf_node node;
    const sf_port *node_port, *child_port;
    const long double *constants;
    cells samples, coefficients;
} butterfly;

static void add(cells *list, ptrdiff_t offset, long double position, number factor) {
    list->at[list->count].offset = offset;
    list->at[list->count].position = position;
    list->at[list->count++].factor = factor;
}

static void combine(int p, const cells *inputs, const long double *in, const cells *outputs,
                    long double *out) {
    number roots[4 * SF_REFERENCE_ROWS]; /* W(i / 4 p), as f t is a multiple of 1/4 */
    for (int i = 0; i < 4 * p; i++)
        roots[i] = cexpl(-I * 1.57079632679489661923132169163975144L * i / p);
    long double results[SF_REFERENCE_ROWS];
    for (int k = 0; k < outputs->count; k++) {
        number sum = 0;
        for (int j = 0; j < inputs->count; j++) {
            const int quarters = (int)(4 * outputs->at[k].position * inputs->at[j].position);
            sum += in[inputs->at[j].offset] * inputs->at[j].factor * roots[quarters % (4 * p)];
        }
        results[k] = creall(outputs->at[k].factor * sum);
    }
    for (int k = 0; k < outputs->count; k++)
        out[outputs->at[k].offset] = results[k];
}

/* x(t + l M) for each l. Past the middle of a mirrored node it is the image of a point below. */
static void pass_samples(butterfly *b, ptrdiff_t lo, ptrdiff_t hi) {
    const int p = b->node.length;
    const ptrdiff_t stride = b->node_port->stride;
    const int upper_mirror = (b->node.symmetry == SF_REAL_ODD ? -1 : 1) * (b->node.b ? -1 : 1);
    for (int l = 0; l < p; l++) {
        const bool below = 2 * l < p;
        const ptrdiff_t own = lo + l * stride;
        const ptrdiff_t image = hi + (p - 1 - l) * stride;
        if (b->node.symmetry == SF_REAL_PLAIN) {
            add(&b->samples, below ? own : hi + (l - (p + 1) / 2) * stride, l, 1);
        } else if (sf_is_real(b->node)) {
            add(&b->samples, below ? own : image, l, below ? 1 : upper_mirror);
        } else if (b->node.symmetry == SF_COMPLEX_PLAIN) {
            add(&b->samples, own, l, 1);
            add(&b->samples, hi + l * stride, l, I);
        } else {
            add(&b->samples, own, l, below ? 1 : -I);
            add(&b->samples, image, l, below ? I : 1);
        }
    }
}

/* Returns the next butterfly's constants. */
static const long double *pass_children(butterfly *b, ptrdiff_t lo, ptrdiff_t hi, ptrdiff_t lone,
                                        const long double *w) {
    const int p = b->node.length;
    const ptrdiff_t stride = b->child_port->stride;
    const bool real = sf_is_real(b->node);
    const long double scale = real && (p % 2 || !b->node.b) ? *w++ : 0;
    for (int q = 0; q < p; q++) {
        const long double f = q + b->node.b / 2.0L;
        if (real && 2 * f > p)
            break; /* the duals */
        if (real && (f == 0 || 2 * f == p)) {
            const ptrdiff_t last = f == 0 ? lo + (p / 2 - 1) * stride : hi;
            add(&b->coefficients, p % 2 ? lone : last, f, scale);
            continue;
        }
        const number twiddle = f == 0 ? 1 : w[0] + I * w[1];
        w += f == 0 ? 0 : 2;
        add(&b->coefficients, lo, f, twiddle);
        add(&b->coefficients, hi, f, -I * twiddle);
        lo += stride;
        hi += stride;
    }
    return w;
}

static const long double *pass(butterfly *b, ptrdiff_t node, ptrdiff_t i, const long double *w) {
    const sf_port *from = b->node_port;
    const sf_port *to = b->child_port;
    const ptrdiff_t toward = sf_has_mirror(b->node) ? -1 : 1;
    const ptrdiff_t moved = sf_is_real(b->node) ? i * from->step : i;
    const ptrdiff_t origin = node * from->next;
    pass_samples(b, origin + from->lo + moved, origin + from->hi + toward * moved);
    return pass_children(b, origin + to->lo + i, origin + to->hi + toward * i,
                         to->lone + i * to->step, w);
}

/* Whether a sequence that is even (1) or odd (-1) at 0, and `upper` at p / 2, stores this point. */
static bool is_stored(long double position, int p, int lower, int upper) {
    return position == 0 ? lower > 0 : 2 * position == p ? upper > 0 : 2 * position < p;
}

/* The cells of a leaf, with their indices for offsets. */
static void leaf(butterfly *b) {
    const sf_node node = b->node;
    const int p = node.length;
    const int mirror = node.symmetry == SF_REAL_ODD ? -1 : 1;
    const int upper = mirror * (1 - 2 * node.b);
    const int staggered = node.a ? -1 : 1;
    cells *x = &b->samples;
    cells *y = &b->coefficients;
    for (int j = 0; j < p; j++) {
        const long double t = j + node.a / 2.0L;
        const long double f = j + node.b / 2.0L;
        if (node.symmetry == SF_COMPLEX_PLAIN) {
            add(x, j, t, 1);
            add(x, p + j, t, I);
            add(y, j, f, 1);
            add(y, p + j, f, -I);
        } else if (node.symmetry == SF_COMPLEX_MIRROR) {
            add(x, j, 2 * t <= p ? t : p - t, 2 * t <= p ? 1 : I);
            add(y, j, f, 1);
        } else if (node.symmetry == SF_REAL_PLAIN) {
            add(x, j, t, 1);
            if (is_stored(f, p, 1, staggered))
                add(y, y->count, f, 1);
            if (is_stored(f, p, -1, -staggered))
                add(y, y->count, f, -I);
        } else {
            if (is_stored(t, p, mirror, upper))
                add(x, x->count, t, mirror < 0 ? I : 1);
            if (is_stored(f, p, mirror, mirror * staggered))
                add(y, y->count, f, 1);
        }
    }
}

static void rows_leaf(butterfly *b, ptrdiff_t i, bool inverse, bool gains_inputs) {
    leaf(b);
    cells *inputs = inverse ? &b->coefficients : &b->samples;
    cells *outputs = inverse ? &b->samples : &b->coefficients;
    const sf_port *from = inverse ? b->child_port : b->node_port;
    const sf_port *to = inverse ? b->node_port : b->child_port;
    const bool has_ends = sf_is_real(b->node) && (inverse || sf_has_mirror(b->node));
    for (int k = 0; k < inputs->count; k++) {
        if (!gains_inputs && has_ends && fmodl(2 * inputs->at[k].position, b->node.length) == 0)
            inputs->at[k].factor *= b->constants[inputs->count];
        (gains_inputs ? inputs : outputs)->at[k].factor *= b->constants[k];
        inputs->at[k].offset = from->lo + i * from->next + from->rows[k];
        outputs->at[k].offset = to->lo + i * to->next + to->rows[k];
    }
}

static void complex_leaf(butterfly *b, ptrdiff_t i) {
    leaf(b);
    const int p = b->node.length;
    const bool mirror = sf_has_mirror(b->node);
    const sf_port *x = b->node_port;
    const sf_port *y = b->child_port;
    for (int c = 0; c < b->samples.count; c++) {
        const bool im = b->samples.at[c].offset >= p;
        const ptrdiff_t k = b->samples.at[c].offset % p;
        const ptrdiff_t row = mirror && !b->node.a && k == 0 ? x->lone : k;
        b->samples.at[c].offset = (im ? x->hi : x->lo) + i * p + row;
        const int32_t *rows = (im ? y->hi_rows : y->rows) + i * y->step;
        b->coefficients.at[c].offset =
            (im ? y->hi : y->lo) + i * y->next + rows[sf_leaf_entry(p, k)];
        if (2 * k + 1 >= p && (mirror || im != b->node.a))
            b->coefficients.at[c].factor *= copysignl(1, b->constants[2 * k < p ? 1 + i : 0]);
    }
}

void sf_reference(sf_form form, sf_node butterfly_node, bool inverse, bool gains_inputs,
                  const sf_call *call, const long double *in, long double *out) {
    butterfly b;
    b.node = butterfly_node;
    b.node_port = inverse ? &call->out : &call->in;
    b.child_port = inverse ? &call->in : &call->out;
    b.constants = call->constants;
    for (ptrdiff_t node = 0; node < (form == SF_PASS ? (ptrdiff_t)call->nodes : 1); node++) {
        const long double *w = b.constants;
        for (ptrdiff_t i = 0; i < (ptrdiff_t)call->count; i++) {
            b.samples.count = b.coefficients.count = 0;
            if (form == SF_PASS)
                w = pass(&b, node, i, w);
            else if (form == SF_ROWS)
                rows_leaf(&b, i, inverse, gains_inputs);
            else
                complex_leaf(&b, i);
            combine(b.node.length, inverse ? &b.coefficients : &b.samples, in,
                    inverse ? &b.samples : &b.coefficients, out);
        }
    }
}
