#include "core/builder.h"
#include "core/memory.h"
#include "core/tiling.h"

#include <string.h>

const void *sf_table_find(const sf_builder *builder, int kind, sf_node node) {
    for (const sf_table *t = builder->tables; t; t = t->next)
        if (t->kind == kind && t->node.length == node.length && t->node.symmetry == node.symmetry &&
            t->node.a == node.a && t->node.b == node.b)
            return t->data;
    return NULL;
}

const void *sf_table_keep(sf_builder *builder, int kind, sf_node node, const void *data) {
    sf_table *table = data ? sf_arena_alloc(&builder->temporary, 1, sizeof *table) : NULL;
    if (!table)
        return NULL;
    *table = (sf_table){builder->tables, kind, node, data};
    builder->tables = table;
    return data;
}

/* Tiles that go through a call together share the cost of entering it, but must last in the L1
 * cache until the next. */
static size_t cached_group(const sf_program *program, const sf_backend *backend) {
    const size_t tiles = SF_SHORT_PANEL / sf_vector_bytes(backend) / program->rows;
    return tiles && backend->lanes > 1 ? tiles : 1;
}

static size_t group_of(const sf_program *program, const sf_backend *backend) {
    const bool takes_many = backend->lanes > 1 || program->steps->form == SF_ROWS;
    return program->step_count == 1 && takes_many ? PTRDIFF_MAX : cached_group(program, backend);
}

static bool build_steps(sf_program *program, sf_arena *arena) {
    const sf_recipe *recipe = &program->recipe;
    sf_builder builder = {.program = program, .arena = arena, .real_size = recipe->wide->real_size};
    program->order = sf_arena_alloc(arena, program->rows, sizeof *program->order);
    sf_step *kept = NULL;
    if (program->order && sf_roots_init(&builder.roots, recipe->root.length, &builder.temporary) &&
        sf_planner_init(&builder.planner, recipe->root.length, recipe->wide->machine,
                        recipe->max_radix, cached_group(program, recipe->wide),
                        &builder.temporary) &&
        sf_build_tree(&builder)) {
        program->cost = sf_planner_choose(&builder.planner, recipe->root).cost;
        kept = sf_arena_alloc(arena, program->step_count, sizeof *kept);
    }
    if (kept)
        memcpy(kept, program->steps, program->step_count * sizeof *kept);
    sf_free(program->steps);
    program->steps = kept;
    sf_arena_release(&builder.temporary);
    return kept;
}

bool sf_program_build(sf_program *program, const sf_recipe *recipe, sf_arena *arena) {
    *program = (sf_program){.recipe = *recipe, .rows = (size_t)sf_node_rows(recipe->root)};
    if (!build_steps(program, arena))
        return false;
    for (const sf_step *step = program->steps; step != program->steps + program->step_count; step++)
        program->trips += (double)sf_step_butterflies(step) *
                          sf_butterfly_rows(step->form, step->butterfly) / (double)program->rows;
    const size_t lanes = recipe->wide->lanes;
    const bool has_wide = lanes > 1 && program->rows + program->scratch_rows < INT32_MAX / lanes;
    program->groups[0] = group_of(program, recipe->narrow);
    program->groups[1] = group_of(program, recipe->wide);
    for (int wide = 0; wide <= has_wide; wide++)
        for (int d = 0; d < sf_directions(recipe); d++) {
            program->calls[wide][d] = sf_bind(program, wide ? recipe->wide : recipe->narrow,
                                              (symfft_direction)d, NULL, arena);
            if (!program->calls[wide][d])
                return false;
        }
    return true;
}
