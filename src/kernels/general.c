/* The general-radix kernel: see general.h. Each form copies its slots to the scratch, in the order
 * of sf_sample_slot and sf_coefficient_slot, so that one set of tables serves any rows. */
#include "kernels/general.h"

#include "kernels/backend.h"
#include "kernels/vocabulary.h"

SF_INLINE real *row(real *rows, size_t index) { return rows + (ptrdiff_t)index * LANES; }

static void mix(const sf_mix *table, const real *from, real *to, size_t count) {
    const int32_t *sources = table->sources;
    const real *weights = table->weights;
    const bool pairs = table->pairs;
    for (; count; count--, to += LANES, sources += 2, weights += 2) {
        vec sum = v_mul(v_splat(weights[0]), v_load(from + sources[0] * LANES));
        if (pairs)
            sum = v_fma(v_splat(weights[1]), v_load(from + sources[1] * LANES), sum);
        v_store(to, sum);
    }
}

/* `width` outputs of a direct product. `diagonal` is the matrix's entry at the first of them. */
SF_INLINE void dense_block(const real *x, size_t half, const real *diagonal, vec start, real *y,
                           const int width) {
    vec sums[3 * SF_DENSE_BLOCK];
#pragma GCC unroll 12
    for (int i = 0; i < width; i++)
        sums[i] = start;
    for (; half; half--, x += LANES, diagonal--) {
        const vec value = v_load(x);
#pragma GCC unroll 12
        for (int i = 0; i < width; i++)
            sums[i] = v_fma(v_splat(diagonal[i]), value, sums[i]);
    }
#pragma GCC unroll 12
    for (int i = 0; i < width; i++)
        v_store(y + i * LANES, sums[i]);
}

static void convolve_directly(const sf_convolution *c, real *x) {
    const size_t half = c->half;
    const size_t block = SF_DENSE_BLOCK;
    const vec start = c->cosine ? v_load(x) : v_zero();
    const real *diagonals = (const real *)c->filter + half - 1;
    real *y = row(x, c->result);
    if (c->cosine) {
        vec sums[2] = {start, half % 2 ? v_load(row(x, half)) : v_zero()};
        for (size_t j = 1; j < half; j += 2) {
            sums[0] = v_add(sums[0], v_load(row(x, j)));
            sums[1] = v_add(sums[1], v_load(row(x, j + 1)));
        }
        v_store(y, v_add(sums[0], sums[1]));
    }
    /* Eight sums or more hide the latency of an FMA. */
    for (size_t i = 0; i < half;) {
        const size_t blocks = (half - i + block - 1) / block;
        const size_t now = blocks == 1 ? 1 : blocks == 2 || blocks == 4 ? 2 : 3;
        if (now == 3)
            dense_block(row(x, 1), half, diagonals + i, start, row(y, i + 1), 3 * SF_DENSE_BLOCK);
        else if (now == 2)
            dense_block(row(x, 1), half, diagonals + i, start, row(y, i + 1), 2 * SF_DENSE_BLOCK);
        else
            dense_block(row(x, 1), half, diagonals + i, start, row(y, i + 1), SF_DENSE_BLOCK);
        i += now * block;
    }
}

static void convolve_by_transforms(const sf_convolution *c, real *x, sf_context *context) {
    real *tile = row(x, 1);
    for (size_t j = c->half; j < c->length; j++)
        v_store(row(tile, j), v_zero());
    sf_run_calls(c->calls[LANES > 1][0], c->call_count, tile, context);

    const real *filter = c->filter;
    const int32_t *bins = c->bins;
    for (size_t k = 0; k < c->singles; k++) {
        real *bin = tile + bins[k] * LANES;
        const vec value = v_load(bin);
        vec product = v_mul(v_splat(filter[k]), value);
        if (c->cosine && k == 0) { /* the sum of the terms, and the constant of the result */
            product = v_add(product, v_load(x));
            v_store(x, v_add(v_load(x), value));
        }
        v_store(bin, product);
    }
    for (size_t k = c->singles, length = c->length; k < length; k += 2) {
        real *re = tile + bins[k] * LANES;
        real *im = tile + bins[k + 1] * LANES;
        const vec a = v_load(re);
        const vec b = v_load(im);
        v_store(re, v_fnma(b, v_splat(filter[k + 1]), v_mul(a, v_splat(filter[k]))));
        v_store(im, v_fma(a, v_splat(filter[k + 1]), v_mul(b, v_splat(filter[k]))));
    }
    sf_run_calls(c->calls[LANES > 1][1], c->call_count, tile, context);
}

/* Transforms the slots at the start of the scratch. */
static void butterfly(const sf_general *g, sf_context *context) {
    real *slots = context->scratch;
    for (size_t i = 0; i < g->products; i++) {
        const sf_convolution *c = g->product[i].convolution;
        real *x = row(slots, g->product[i].first_row);
        mix(&g->product[i].gather, slots, x, c->half + 1);
        if (c->length) {
            convolve_by_transforms(c, x, context);
        } else {
            sf_prefetch(&context->prefetcher, c->half * LANES * sizeof(real), TUNED_FOR_ZEN3);
            convolve_directly(c, x);
        }
    }
    mix(&g->scatter, slots, slots, g->slots);
}

SF_INLINE void scale_row(const real *from, real factor, real *to) {
    v_store(to, v_mul(v_splat(factor), v_load(from)));
}

static void rows_form(const sf_call *call, const real *in, real *out, sf_context *context) {
    const sf_general *g = call->general;
    const size_t slots = g->slots;
    const real *gain = call->constants;
    const int32_t *in_rows = call->in.rows;
    const int32_t *out_rows = call->out.rows;
    real *x = context->scratch;
    in += call->in.lo;
    out += call->out.lo;
    for (size_t leaf = 0; leaf < call->count; leaf++, in += call->in.next, out += call->out.next) {
        for (size_t i = 0; i < slots; i++)
            v_store(row(x, i), v_load(in + in_rows[i]));
        if (g->first_is_end)
            scale_row(x, gain[slots], x);
        if (g->last_is_end)
            scale_row(row(x, slots - 1), gain[slots], row(x, slots - 1));
        butterfly(g, context);
        for (size_t k = 0; k < slots; k++)
            scale_row(row(x, k), gain[k], out + out_rows[k]);
    }
}

/* Copies between a port and the scratch: towards the scratch if `inward`. */
SF_INLINE void exchange(bool inward, const real *in, real *out, ptrdiff_t offset, real *slot,
                        vec sign) {
    if (inward)
        v_store(slot, v_flip(v_load(in + offset), sign));
    else
        v_store(out + offset, v_flip(v_load(slot), sign));
}

SF_INLINE void exchange_strided(bool inward, const real *in, real *out, ptrdiff_t offset,
                                ptrdiff_t stride, real *slot, size_t count) {
    for (; count; count--, offset += stride, slot += LANES)
        exchange(inward, in, out, offset, slot, v_zero());
}

SF_INLINE void leaf_samples(const sf_call *call, bool inward, const real *in, real *out, real *x,
                            ptrdiff_t leaf) {
    const sf_port *port = inward ? &call->in : &call->out;
    const sf_node node = call->general->node;
    const size_t p = (size_t)node.length;
    const ptrdiff_t first = leaf * node.length * LANES;
    const ptrdiff_t zero = sf_has_mirror(node) && !node.a ? port->lone : 0;
    exchange(inward, in, out, port->lo + first + zero, x, v_zero());
    exchange_strided(inward, in, out, port->lo + first + LANES, LANES, row(x, 1), p - 1);
    if (!sf_has_mirror(node))
        exchange_strided(inward, in, out, port->hi + first, LANES, row(x, p), p);
}

SF_INLINE void leaf_coefficients(const sf_call *call, bool inward, const real *in, real *out,
                                 real *x, ptrdiff_t leaf) {
    const sf_port *port = inward ? &call->in : &call->out;
    const sf_node node = call->general->node;
    const size_t p = (size_t)node.length;
    const real *signs = call->constants;
    for (int part = 0; part < (sf_has_mirror(node) ? 1 : 2); part++, x = row(x, p)) {
        const bool flips = sf_has_mirror(node) || part != node.a;
        const vec upper = flips ? v_splat(signs[0]) : v_zero();
        const vec middle = flips ? v_splat(signs[1 + leaf]) : v_zero();
        const int32_t *rows = (part ? port->hi_rows : port->rows) + leaf * port->step;
        const ptrdiff_t first = (part ? port->hi : port->lo) + leaf * port->next;
        for (size_t k = 0; k < p / 2; k++) {
            exchange(inward, in, out, first + rows[2 * k], row(x, k), v_zero());
            exchange(inward, in, out, first + rows[2 * k + 1], row(x, p - 1 - k), upper);
        }
        exchange(inward, in, out, first + rows[p - 1], row(x, p / 2), middle);
    }
}

static void leaf_form(const sf_call *call, const real *in, real *out, sf_context *context) {
    real *x = context->scratch;
    for (ptrdiff_t leaf = 0; leaf < (ptrdiff_t)call->count; leaf++) {
        if (call->general->inverse) {
            leaf_coefficients(call, true, in, out, x, leaf);
            butterfly(call->general, context);
            leaf_samples(call, false, in, out, x, leaf);
        } else {
            leaf_samples(call, true, in, out, x, leaf);
            butterfly(call->general, context);
            leaf_coefficients(call, false, in, out, x, leaf);
        }
    }
}

/* The rows of butterfly `index`, in a node at `origin`: those of lo, then those of hi. */
SF_INLINE void pass_samples(const sf_call *call, bool inward, const real *in, real *out, real *x,
                            ptrdiff_t origin, ptrdiff_t index) {
    const sf_port *port = inward ? &call->in : &call->out;
    const sf_node node = call->general->node;
    const size_t slots = call->general->slots;
    const ptrdiff_t moved = index * (sf_is_real(node) ? port->step : LANES);
    const ptrdiff_t hi = origin + port->hi + (sf_has_mirror(node) ? -moved : moved);
    const size_t lower = (slots + 1) / 2;
    exchange_strided(inward, in, out, origin + port->lo + moved, port->stride, x, lower);
    exchange_strided(inward, in, out, hi, port->stride, row(x, lower), slots - lower);
}

/* The same for the children: Re of each, Im of each, then the real one. */
SF_INLINE void pass_children(const sf_call *call, bool inward, const real *in, real *out, real *x,
                             ptrdiff_t origin, ptrdiff_t index) {
    const sf_port *port = inward ? &call->in : &call->out;
    const sf_node node = call->general->node;
    const size_t children = call->general->slots / 2;
    const bool is_real = sf_is_real(node);
    const real *w = (const real *)call->constants +
                    index * (is_real ? node.length : 2 * (ptrdiff_t)node.length - 2);
    ptrdiff_t lo = origin + port->lo + index * LANES;
    ptrdiff_t hi = origin + port->hi + (sf_has_mirror(node) ? -index : index) * LANES;
    if (is_real) {
        const ptrdiff_t lone = port->lone + index * port->step;
        real *slot = row(x, 2 * children);
        scale_row(inward ? in + lone : slot, *w++, inward ? slot : out + lone);
    }
    for (size_t c = 0; c < children; c++, lo += port->stride, hi += port->stride) {
        vec re = v_load(inward ? in + lo : row(x, c));
        vec im = v_load(inward ? in + hi : row(x, children + c));
        if (is_real || c) {
            const vec cosine = v_splat(w[0]);
            const vec sine = v_splat(inward ? -w[1] : w[1]);
            const vec turned = v_fnma(im, sine, v_mul(re, cosine));
            im = v_fma(re, sine, v_mul(im, cosine));
            re = turned;
            w += 2;
        }
        v_store(inward ? row(x, c) : out + lo, re);
        v_store(inward ? row(x, children + c) : out + hi, im);
    }
}

static void pass_form(const sf_call *call, const real *in, real *out, sf_context *context) {
    real *x = context->scratch;
    for (ptrdiff_t node = 0; node < (ptrdiff_t)call->nodes; node++) {
        const ptrdiff_t origin = node * call->out.next;
        for (ptrdiff_t index = 0; index < (ptrdiff_t)call->count; index++) {
            if (call->general->inverse) {
                pass_children(call, true, in, out, x, origin, index);
                butterfly(call->general, context);
                pass_samples(call, false, in, out, x, origin, index);
            } else {
                pass_samples(call, true, in, out, x, origin, index);
                butterfly(call->general, context);
                pass_children(call, false, in, out, x, origin, index);
            }
        }
    }
}

void SF_NAME(sf_general_kernel)(const sf_call *call, const void *from, void *to,
                                sf_context *context) {
    const sf_form form = call->general->form;
    const size_t tiles = context->tiles; /* a convolution runs calls of its own */
    const ptrdiff_t in_step = context->in_step;
    const ptrdiff_t out_step = context->out_step;
    for (ptrdiff_t i = 0; i < (ptrdiff_t)tiles; i++) {
        const void *in = (const char *)from + i * in_step;
        void *out = (char *)to + i * out_step;
        (form == SF_PASS   ? pass_form
         : form == SF_ROWS ? rows_form
                           : leaf_form)(call, in, out, context);
    }
    context->tiles = tiles;
    context->in_step = in_step;
    context->out_step = out_step;
}
