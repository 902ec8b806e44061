/* Turns a program's steps, which count rows, into calls for one back end and direction. */
#include "core/node.h"
#include "core/program.h"
#include "kernels/catalogue.h"

static size_t table_length(const sf_step *step) {
    return (size_t)(step->form == SF_ROWS   ? sf_node_rows(step->butterfly)
                    : step->form == SF_LEAF ? step->butterfly.length
                                            : 0);
}

static sf_port scaled_port(const sf_port *port, ptrdiff_t unit) {
    return (sf_port){.lo = port->lo * unit,
                     .hi = port->hi * unit,
                     .lone = port->lone * unit,
                     .stride = port->stride * unit,
                     .step = port->step * unit,
                     .next = port->next * unit};
}

/* Null `rows` are 0, 1, 2 and so on. */
static int32_t *scaled_rows(const int32_t *rows, size_t length, ptrdiff_t unit, sf_arena *arena) {
    int32_t *table = sf_arena_alloc(arena, length, sizeof *table);
    for (size_t i = 0; table && i < length; i++)
        table[i] = (int32_t)((rows ? rows[i] : (ptrdiff_t)i) * unit);
    return table;
}

static bool has_samples(const sf_step *step, const sf_fusion *fusion) {
    return fusion && fusion->sample_stride && step->at_root;
}

static bool has_coefficients(const sf_step *step, const sf_fusion *fusion) {
    return fusion && fusion->places && step->at_leaf;
}

static bool bind_ports(const sf_step *step, ptrdiff_t lanes, const sf_fusion *fusion, sf_port *node,
                       sf_port *children, sf_arena *arena) {
    const size_t length = table_length(step);
    const ptrdiff_t unit = has_samples(step, fusion) ? fusion->sample_stride : lanes;
    *node = scaled_port(&step->node, unit);
    if (step->form == SF_ROWS) {
        node->rows = scaled_rows(step->node.rows, length, unit, arena);
        if (!node->rows)
            return false;
    }
    if (has_coefficients(step, fusion)) {
        *children = (sf_port){.step = (ptrdiff_t)length,
                              .rows = fusion->places + step->children.lo,
                              .hi_rows = fusion->places + step->children.hi};
        return true;
    }
    *children = scaled_port(&step->children, lanes);
    if (step->form == SF_PASS)
        return true;
    children->rows = children->hi_rows = scaled_rows(step->children.rows, length, lanes, arena);
    return children->rows;
}

static sf_kernel *interleaved_kernel(const sf_backend *backend, const sf_step *step) {
    const sf_role role = !step->at_leaf ? SF_FIRST : step->at_root ? SF_ONLY : SF_LAST;
    return backend->interleaved(role, step->butterfly.length);
}

/* All the leaves of a complex root have one length. */
bool sf_can_interleave(const sf_program *program) {
    const sf_backend *wide = program->recipe.wide;
    const sf_node root = program->recipe.root;
    return wide->interleaved && root.symmetry == SF_COMPLEX_PLAIN && !root.a &&
           interleaved_kernel(wide, program->steps) &&
           interleaved_kernel(wide, program->steps + program->step_count - 1);
}

static void interleave(sf_call *call, const sf_backend *backend, const sf_step *step,
                       const sf_fusion *fusion) {
    call->kernel = interleaved_kernel(backend, step);
    call->in.dist = fusion->in_dist;
    call->out.dist = fusion->out_dist;
    if (step->at_root && step->at_leaf) {
        call->in.stride = fusion->sample_stride;
        call->constants = fusion->scale;
    }
}

sf_call *sf_bind(const sf_program *program, const sf_backend *backend, symfft_direction direction,
                 const sf_fusion *fusion, sf_arena *arena) {
    const bool inverse = direction == SYMFFT_INVERSE;
    sf_call *calls = sf_arena_alloc(arena, program->step_count, sizeof *calls);
    for (size_t i = 0; calls && i < program->step_count; i++) {
        const sf_step *step = &program->steps[i];
        sf_call *call = &calls[inverse ? program->step_count - 1 - i : i];
        call->general = step->general[inverse];
        call->kernel =
            call->general
                ? backend->general
                : backend->kernel_at(sf_find_kernel(step->form, step->butterfly, inverse));
        call->constants = step->constants[inverse];
        call->count = step->count;
        call->nodes = step->nodes;
        call->reads_array = (inverse ? has_coefficients : has_samples)(step, fusion);
        call->writes_array = (inverse ? has_samples : has_coefficients)(step, fusion);
        if (!bind_ports(step, (ptrdiff_t)backend->lanes, fusion, inverse ? &call->out : &call->in,
                        inverse ? &call->in : &call->out, arena))
            return NULL;
        if ((call->reads_array || call->writes_array) && !sf_is_real(program->recipe.root))
            interleave(call, backend, step, fusion);
    }
    return calls;
}

size_t sf_bind_bytes(const sf_program *program) {
    const size_t padding = 16; /* the arena's, for each allocation */
    size_t bytes = program->step_count * sizeof(sf_call) + padding;
    for (size_t i = 0; i < program->step_count; i++)
        bytes += 2 * (table_length(&program->steps[i]) * sizeof(int32_t) + padding);
    return bytes;
}
