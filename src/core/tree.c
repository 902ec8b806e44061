/* Lays the splitting tree out on the rows of a tile, depth first. Every butterfly writes exactly
 * the rows that it reads; docs/architecture.md draws the layouts.
 *
 * Until a complex node is finished, the order of its first row holds its lowest frequency in the
 * root, doubled. */
#include "core/builder.h"
#include "core/memory.h"
#include "kernels/catalogue.h"
#include "kernels/general.h"

#include <string.h>

/* Siblings go through all their passes together while they fit in this much of the L1 cache. */
enum { GROUP_BYTES = 16384, MOST_GROUPS = 1024 };

/* One real node, or `count` adjacent complex ones. */
typedef struct group {
    sf_node node;
    int level;
    ptrdiff_t count;
    ptrdiff_t origin;    /* position t is in row origin + direction t - a */
    ptrdiff_t direction; /* -1 only for some mirrored real nodes */
    ptrdiff_t imaginary; /* a plain complex node's origin for Im */
    ptrdiff_t zero;      /* 1 if a mirrored complex node keeps x(0) at position N, else 0 */
} group;

static ptrdiff_t row_at(const group *g, int64_t position) {
    return g->origin + (g->direction * position - g->node.a) / 2;
}

static ptrdiff_t sample_row(const group *g, int32_t index) {
    return row_at(g, sf_sample_slot(g->node, index).position);
}

/* The root's frequencies between two of this group's. */
static int64_t spacing(const sf_builder *b, const group *g) {
    return b->program->recipe.root.length / g->node.length;
}

/* Where the natural order has a coefficient at any frequency of the period, or else its dual. */
static int32_t natural_index(sf_node root, int64_t position, int phase) {
    if (!sf_is_real(root))
        return (int32_t)(position + phase);
    if (position > root.length)
        position = 2 * (int64_t)root.length - position;
    if (sf_has_mirror(root))
        return (int32_t)((position - sf_coefficient_slot(root, 0).position) / 2);
    return (int32_t)(phase ? root.length - (position + root.b) / 2 : position / 2);
}

static bool append(sf_builder *b, const group *g, sf_step step) {
    sf_program *program = b->program;
    step.node_length = g->node.length;
    step.at_root = g->level == 0;
    for (int inverse = 0; inverse < 2 && sf_find_kernel(step.form, step.butterfly, 0) < 0;
         inverse++) {
        step.general[inverse] = sf_general_tables(b, step.form, step.butterfly, inverse);
        if (!step.general[inverse])
            return false;
        if (step.general[inverse]->rows > program->scratch_rows)
            program->scratch_rows = step.general[inverse]->rows;
    }
    if (!(step.form == SF_PASS   ? sf_set_twiddles(b, &step)
          : step.form == SF_ROWS ? sf_set_gains(b, &step)
                                 : sf_set_signs(b, &step)))
        return false;
    if (program->step_count == b->step_capacity) {
        b->step_capacity = 2 * b->step_capacity + 16;
        sf_step *steps = sf_alloc(b->step_capacity, sizeof *steps);
        if (!steps)
            return false;
        if (program->steps)
            memcpy(steps, program->steps, program->step_count * sizeof *steps);
        sf_free(program->steps);
        program->steps = steps;
    }
    program->steps[program->step_count++] = step;
    return true;
}

static bool add_real_leaf(sf_builder *b, const group *g) {
    const int32_t slots = sf_node_rows(g->node);
    const ptrdiff_t first = sample_row(g, g->direction > 0 ? 0 : slots - 1);
    int32_t *rows = sf_arena_alloc(b->arena, (size_t)slots, sizeof *rows);
    if (!rows)
        return false;
    for (int32_t i = 0; i < slots; i++) {
        const sf_slot c = sf_coefficient_slot(g->node, i);
        rows[i] = (int32_t)sample_row(g, i);
        b->program->order[first + i] =
            natural_index(b->program->recipe.root, c.position * spacing(b, g), c.phase);
    }
    return append(b, g,
                  (sf_step){.form = SF_ROWS,
                            .butterfly = g->node,
                            .at_leaf = true,
                            .count = 1,
                            .node = {.rows = rows},
                            .children = {.lo = first}});
}

static bool add_complex_leaves(sf_builder *b, const group *g) {
    const sf_node root = b->program->recipe.root;
    const ptrdiff_t length = g->node.length;
    const ptrdiff_t first = g->origin + g->zero;
    const sf_step step = {.form = SF_LEAF,
                          .butterfly = g->node,
                          .at_leaf = true,
                          .count = (size_t)g->count,
                          .node = {.lo = g->origin, .hi = g->imaginary, .lone = g->zero * length},
                          .children = {.lo = first, .hi = g->imaginary, .next = length}};
    if (!append(b, g, step))
        return false;
    int32_t *order = b->program->order;
    const int64_t apart = 2 * spacing(b, g);
    for (ptrdiff_t row = 0; row < g->count * length; row += length) {
        const int64_t lowest = order[first + row];
        for (ptrdiff_t k = 0; k < length; k++) {
            const ptrdiff_t entry = row + sf_leaf_entry(length, k);
            order[first + entry] = natural_index(root, lowest + k * apart, 0);
            if (!sf_has_mirror(root))
                order[g->imaginary + entry] = natural_index(root, lowest + k * apart, 1);
        }
    }
    return true;
}

/* Where the children of a split lie. */
typedef struct family {
    int32_t radix;
    sf_children children;
    group complex_group, real_groups[2];
    ptrdiff_t first_complex; /* the origin of the first complex child, which may be the highest */
} family;

/* A mirrored node is cut into blocks of M positions. The complex children take the first blocks,
 * and the real ones the rest: one from each end of the last block, or half a block for one alone.
 * Points on the mirrors decide which end of its block a complex child owns. */
static family place_children(const group *g, int32_t radix) {
    family f = {.radix = radix, .children = sf_node_children(g->node, radix)};
    const ptrdiff_t step = g->node.length / radix;
    const ptrdiff_t complex_rows = f.children.complex_count * step;
    const ptrdiff_t half = radix / 2 * step;
    group *complex_group = &f.complex_group;
    *complex_group = *g;
    complex_group->node = f.children.complex_node;
    complex_group->level++;
    complex_group->count *= f.children.complex_count;
    complex_group->direction = 1;
    f.first_complex = g->direction > 0 ? g->origin : g->origin - step;
    if (!sf_is_real(g->node))
        return f;
    complex_group->origin = g->direction > 0 ? g->origin : g->origin - complex_rows;
    complex_group->imaginary = sf_has_mirror(g->node) ? 0 : g->origin + half;
    complex_group->zero = sf_has_mirror(g->node) && !g->node.a &&
                          (g->node.symmetry == SF_REAL_EVEN) != (g->direction > 0);
    for (int i = 0; i < f.children.real_count; i++) {
        group *child = &f.real_groups[i];
        *child = (group){f.children.real_nodes[i], g->level + 1, 1, 0, g->direction, 0, 0};
        if (sf_has_mirror(g->node)) {
            child->origin = g->origin + g->direction * (complex_rows + i * step);
            child->direction = i ? -g->direction : g->direction;
        } else {
            child->origin = g->origin + complex_rows + (i || radix % 2 ? half : 0);
        }
    }
    return f;
}

static bool add_pass(sf_builder *b, const group *g, const family *f) {
    const ptrdiff_t step = g->node.length / f->radix;
    const ptrdiff_t t = sf_first_butterfly(g->node);
    const bool mirror = sf_has_mirror(g->node);
    sf_step pass = {.form = SF_PASS,
                    .butterfly = sf_with_length(g->node, f->radix),
                    .count = (size_t)sf_inner_butterflies(g->node, f->radix),
                    .nodes = (size_t)g->count};
    const ptrdiff_t plain_hi =
        sf_is_real(g->node) ? g->origin + (f->radix + 1) / 2 * step : g->imaginary;
    pass.node = (sf_port){.lo = row_at(g, t),
                          .hi = mirror ? row_at(g, 2 * step - t) : plain_hi,
                          .stride = g->direction * step,
                          .step = g->direction,
                          .next = sf_is_real(g->node) ? 0 : g->node.length};
    pass.children = pass.node;
    pass.children.lo = f->first_complex + t / 2;
    pass.children.hi =
        mirror ? f->first_complex + (2 * step - t - g->node.a) / 2 : f->complex_group.imaginary;
    if (sf_is_real(g->node) && f->radix % 2)
        pass.children.lone = row_at(&f->real_groups[0], t);
    return !pass.count || append(b, g, pass);
}

/* The row of a position that lies on a mirror of the child with the given residue, 2 (q + b). */
static ptrdiff_t child_row(const group *g, const family *f, int64_t residue, int64_t position) {
    const ptrdiff_t step = g->node.length / f->radix;
    if (sf_is_real(g->node) && residue % f->radix == 0)
        return row_at(&f->real_groups[residue ? f->children.real_count - 1 : 0], position);
    const ptrdiff_t index = (residue - f->children.first_residue) / 2;
    return f->first_complex + g->direction * index * step +
           (position ? position / 2 : f->complex_group.zero * step);
}

static bool add_mirror_butterflies(sf_builder *b, const group *g, const family *f, bool upper) {
    sf_node leaf;
    if (!sf_mirror_butterfly(g->node, f->radix, upper, &leaf))
        return true;
    const int64_t step = g->node.length / f->radix;
    const int32_t slots = sf_node_rows(leaf);
    int32_t *rows = sf_arena_alloc(b->arena, 2 * (size_t)slots, sizeof *rows);
    if (!rows)
        return false;
    for (int32_t i = 0; i < slots; i++) {
        const int64_t t = sf_is_real(leaf) ? sf_sample_slot(leaf, i).position : 2 * i + upper;
        const int64_t residue = sf_coefficient_slot(leaf, i).position;
        rows[i] = (int32_t)(row_at(g, t * step) + (t ? 0 : g->zero * g->node.length));
        rows[slots + i] = (int32_t)child_row(g, f, residue, upper ? step : 0);
    }
    return append(b, g,
                  (sf_step){.form = SF_ROWS,
                            .butterfly = leaf,
                            .count = (size_t)g->count,
                            .node = {.next = g->node.length, .rows = rows},
                            .children = {.next = g->node.length, .rows = rows + slots}});
}

static void hand_down_frequencies(sf_builder *b, const group *g, const family *f) {
    const ptrdiff_t step = g->direction * (g->node.length / f->radix);
    const int64_t apart = spacing(b, g);
    int32_t *first = b->program->order + f->first_complex + f->complex_group.zero;
    for (ptrdiff_t node = 0; node < g->count; node++) {
        const ptrdiff_t row = node * g->node.length;
        const int64_t lowest = sf_is_real(g->node) ? 0 : first[row];
        for (ptrdiff_t c = 0; c < f->children.complex_count; c++)
            first[row + c * step] = (int32_t)(lowest + (f->children.first_residue + 2 * c) * apart);
    }
}

static bool add_group(sf_builder *b, const group *g);

static bool add_subtrees(sf_builder *b, const group *g) {
    const int32_t *given = b->program->recipe.radices;
    const sf_choice choice =
        given ? (sf_choice){given[g->level], given[g->level] == g->node.length, 0}
              : sf_planner_choose(&b->planner, g->node);
    if (choice.leaf)
        return sf_is_real(g->node) ? add_real_leaf(b, g) : add_complex_leaves(b, g);
    const family f = place_children(g, choice.radix);
    if (f.children.complex_count)
        hand_down_frequencies(b, g, &f);
    bool ok = add_mirror_butterflies(b, g, &f, false) && add_pass(b, g, &f) &&
              add_mirror_butterflies(b, g, &f, true) && add_group(b, &f.complex_group);
    for (int i = 0; ok && i < f.children.real_count; i++)
        ok = add_group(b, &f.real_groups[i]);
    return ok;
}

static bool add_group(sf_builder *b, const group *g) {
    const ptrdiff_t rows = sf_node_rows(g->node);
    if (!rows)
        return true;
    /* A very long tree has larger groups, which bounds the number of its steps. */
    const ptrdiff_t cached =
        (ptrdiff_t)(GROUP_BYTES / b->program->recipe.wide->lanes / b->real_size);
    const ptrdiff_t bounded = (ptrdiff_t)b->program->rows / MOST_GROUPS;
    const ptrdiff_t most = (cached > bounded ? cached : bounded) / rows;
    const ptrdiff_t parts = most ? (g->count + most - 1) / most : g->count;
    for (ptrdiff_t i = 0; i < parts; i++) {
        const ptrdiff_t first = g->count * i / parts;
        group part = *g;
        part.count = g->count * (i + 1) / parts - first;
        part.origin += first * g->node.length;
        part.imaginary += sf_has_mirror(g->node) ? 0 : first * g->node.length;
        if (!add_subtrees(b, &part))
            return false;
    }
    return true;
}

bool sf_build_tree(sf_builder *builder) {
    const sf_node root = builder->program->recipe.root;
    const group g = {.node = root,
                     .count = 1,
                     .origin = -(sf_sample_slot(root, 0).position / 2),
                     .direction = 1,
                     .imaginary = sf_is_real(root) ? 0 : root.length};
    builder->program->order[0] = 0;
    return add_group(builder, &g);
}
