/* The twiddles, gains and signs that the kernels read, laid out as kernels/kernel.h says. */
#include "core/builder.h"
#include "kernels/catalogue.h"

static long double root_scale(const sf_builder *b, const sf_step *step, int direction) {
    return step->at_root ? b->program->recipe.scaling[direction].all : 1;
}

static const void *twiddles(sf_builder *b, const sf_step *step, long double scale) {
    const sf_node node = sf_with_length(step->butterfly, step->node_length);
    const sf_children children = sf_node_children(node, step->butterfly.length);
    const int32_t first = !sf_is_real(node); /* child q = 0 has no twiddle */
    const size_t each = (children.real_count > 0) + 2 * (size_t)(children.complex_count - first);
    void *table = sf_arena_alloc(b->arena, step->count * each, b->real_size);
    const int64_t spacing = b->program->recipe.root.length / node.length;
    size_t at = 0;
    for (size_t i = 0; table && i < step->count; i++) {
        const int64_t t = sf_first_butterfly(node) + 2 * (int64_t)i;
        if (children.real_count)
            sf_put_real(table, b->real_size, at++, scale);
        for (int64_t c = first; c < children.complex_count; c++) {
            sf_root w = sf_roots_at(&b->roots, (children.first_residue + 2 * c) * t * spacing);
            if (node.symmetry == SF_REAL_ODD) /* times i, for an even mirror */
                w = (sf_root){-w.im, w.re};
            sf_put_real(table, b->real_size, at++, scale * w.re);
            sf_put_real(table, b->real_size, at++, scale * w.im);
        }
    }
    return table;
}

bool sf_set_twiddles(sf_builder *b, sf_step *step) {
    const sf_node node = sf_with_length(step->butterfly, step->node_length);
    const long double scales[2] = {root_scale(b, step, 0), root_scale(b, step, 1)};
    const void *table = sf_table_find(b, SF_TABLE_TWIDDLES, node);
    if (!table)
        table = sf_table_keep(b, SF_TABLE_TWIDDLES, node, twiddles(b, step, scales[0]));
    step->constants[0] = table;
    if (b->program->recipe.forward_only)
        return table;
    step->constants[1] = !table || scales[0] == scales[1] ? table : twiddles(b, step, scales[1]);
    return step->constants[1];
}

bool sf_set_gains(sf_builder *b, sf_step *step) {
    const sf_node leaf = step->butterfly;
    const int32_t slots = sf_node_rows(leaf);
    for (int inverse = 0; inverse < sf_directions(&b->program->recipe); inverse++) {
        const sf_scaling *scaling = &b->program->recipe.scaling[inverse];
        const long double sample_ends = step->at_root ? scaling->sample_ends : 1;
        const long double coefficient_ends = step->at_leaf ? scaling->coefficient_ends : 1;
        const int kernel = sf_find_kernel(SF_ROWS, leaf, inverse);
        const bool on_samples = (kernel >= 0 && sf_catalogue[kernel].gains_inputs) != inverse;
        void *gains = sf_arena_alloc(b->arena, (size_t)slots + 1, b->real_size);
        if (!gains)
            return false;
        for (int32_t i = 0; i < slots; i++) {
            long double gain = root_scale(b, step, inverse);
            if (kernel >= 0)
                gain *= sf_pending_factors[sf_catalogue[kernel].factors + i];
            if (on_samples ? sf_sample_is_end(leaf, i) : sf_coefficient_is_end(leaf, i))
                gain *= on_samples ? sample_ends : coefficient_ends;
            sf_put_real(gains, b->real_size, (size_t)i, gain);
        }
        sf_put_real(gains, b->real_size, (size_t)slots, inverse ? coefficient_ends : sample_ends);
        step->constants[inverse] = gains;
    }
    return true;
}

bool sf_set_signs(sf_builder *b, sf_step *step) {
    const sf_node root = b->program->recipe.root;
    const int64_t length = step->butterfly.length;
    const size_t middles = length % 2 ? step->count : 0;
    void *signs = sf_arena_alloc(b->arena, 1 + middles, b->real_size);
    if (!signs)
        return false;
    const bool negated = sf_has_mirror(root) ? (root.symmetry == SF_REAL_ODD) != root.a
                                             : root.symmetry == SF_REAL_PLAIN;
    sf_put_real(signs, b->real_size, 0, negated ? -0.0L : 0.0L);
    for (size_t leaf = 0; leaf < middles; leaf++) {
        const int64_t lowest = b->program->order[step->children.lo + (int64_t)leaf * length];
        const bool past_middle = lowest > root.length / length;
        sf_put_real(signs, b->real_size, 1 + leaf, negated && past_middle ? -0.0L : 0.0L);
    }
    step->constants[0] = step->constants[1] = signs;
    return true;
}
