/* Creates and destroys plans. */
#include "core/plan.h"

#include "core/error.h"
#include "core/kinds.h"
#include "core/options.h"
#include "core/sides.h"
#include "core/variants.h"

#include <math.h>

/* Past this length a tile is far out of the L1 cache, and fusion gains nothing. The stores then do
 * the scaling, so that both directions share the root's twiddles. */
enum { LONGEST_FUSED = 1 << 16 };

/* Past this length an interleaved kernel gains nothing, and a twin's tables would be large. */
enum { LONGEST_TUNED = 4097 };

static void run_compact(const symfft_plan *plan, symfft_direction direction, bool wide, char *tiles,
                        size_t count, size_t step, sf_context *context) {
    const sf_program *program = &plan->program;
    const size_t group = program->groups[wide];
    for (size_t i = 0; i < count; i += group)
        sf_run_tiles(program->calls[wide][direction], program->step_count,
                     (sf_span){tiles + i * step, (ptrdiff_t)step},
                     count - i < group ? count - i : group, context);
}

const char *sf_method_name(symfft_method method) {
    static const char *const names[] = {"compact", "prepost real", "prepost complex",
                                        "prepost paired"};
    return names[method];
}

long double sf_norm_scale(sf_node root, symfft_norm norm, symfft_direction direction) {
    const long double period = root.length;
    if (norm == SYMFFT_NORM_ORTHO)
        return 1 / sqrtl(period);
    const bool forward = direction == SYMFFT_FORWARD;
    return norm == (forward ? SYMFFT_NORM_FORWARD : SYMFFT_NORM_BACKWARD) ? 1 / period : 1;
}

/* An input that is stored for itself and its mirror image counts twice. */
static sf_scaling scaling_of(sf_node root, symfft_norm norm, symfft_direction direction) {
    const long double scale = sf_norm_scale(root, norm, direction);
    if (norm == SYMFFT_NORM_ORTHO && sf_has_mirror(root))
        return (sf_scaling){2 * scale, sqrtl(0.5L), sqrtl(0.5L)};
    if (direction == SYMFFT_FORWARD)
        return sf_has_mirror(root) ? (sf_scaling){2 * scale, 0.5L, 1} : (sf_scaling){scale, 1, 1};
    return sf_is_real(root) ? (sf_scaling){2 * scale, 1, 0.5L} : (sf_scaling){scale, 1, 1};
}

static bool prepare_fusion(symfft_plan *plan) {
    const sf_program *program = &plan->program;
    plan->fusion_bytes = sf_bind_bytes(program) + (plan->n + 4) * sizeof *plan->places;
    if (plan->kind == SYMFFT_R2C)
        return true;
    plan->places = plan->coefficients.places;
    if (!plan->places) {
        int32_t *places = sf_arena_alloc(&plan->arena, plan->n, sizeof *places);
        if (!places)
            return false;
        for (size_t row = 0; row < plan->n; row++)
            places[row] = (int32_t)row;
        plan->places = places;
    }
    if (!sf_is_real(program->recipe.root))
        return true;
    const sf_fusion contiguous = {.sample_stride = 1, .places = plan->places};
    for (int d = 0; d < sf_directions(&program->recipe); d++) {
        plan->single_calls[d] = sf_bind(program, program->recipe.narrow, (symfft_direction)d,
                                        &contiguous, &plan->arena);
        if (!plan->single_calls[d])
            return false;
    }
    return true;
}

/* The inverse DFT is the forward one with its frequencies negated. */
static void negate_frequencies(const sf_program *program) {
    const int32_t rows = (int32_t)program->rows;
    for (int32_t *index = program->order; index != program->order + rows; index++)
        *index = *index < 2 ? *index : rows - *index + 2 * (*index % 2);
}

static bool build_compact(symfft_plan *plan, sf_recipe recipe, bool negates) {
    const bool carries_scale = sf_is_real(recipe.root) && plan->n <= LONGEST_FUSED;
    for (symfft_direction d = SYMFFT_FORWARD; d <= SYMFFT_INVERSE; d++) {
        recipe.scaling[d] = scaling_of(recipe.root, plan->options.norm, d);
        plan->store_scale[d] = carries_scale ? 1 : (double)recipe.scaling[d].all;
        if (!carries_scale)
            recipe.scaling[d].all = 1;
    }
    if (!sf_program_build(&plan->program, &recipe, &plan->arena))
        return false;
    if (negates)
        negate_frequencies(&plan->program);
    plan->method = run_compact;
    plan->scratch_rows = plan->program.scratch_rows;
    const bool fuses =
        carries_scale || (plan->n <= LONGEST_TUNED && sf_can_interleave(&plan->program));
    return sf_map_sides(plan) && (!fuses || prepare_fusion(plan));
}

/* Forward kernels run faster than their transposes, and their load does not scatter. But a twin
 * with a = 1/2 has dearer leaves than a plan with a = 0, which pay only if the scattered rows would
 * crowd into a few cache sets. A large prime takes too long to plan twice. */
static bool wants_twin(const symfft_plan *plan, sf_node root) {
    const bool pays = root.a >= root.b || plan->n % 64 == 0;
    return plan->options.order == SYMFFT_ORDER_NATURAL && plan->n <= LONGEST_TUNED &&
           (sf_has_mirror(root) || plan->kind == SYMFFT_CDFT) && pays &&
           symfft_fast_length(plan->kind, plan->n) == plan->n;
}

/* It lives in the plan's arena. */
static bool build_twin(symfft_plan *plan, sf_recipe recipe) {
    symfft_options options = plan->options;
    if (options.norm == SYMFFT_NORM_BACKWARD || options.norm == SYMFFT_NORM_FORWARD)
        options.norm =
            options.norm == SYMFFT_NORM_FORWARD ? SYMFFT_NORM_BACKWARD : SYMFFT_NORM_FORWARD;
    const symfft_kind kind = sf_kind_transposed(plan->kind);
    const bool negates = kind == SYMFFT_CDFT;
    plan->twin = plan;
    if (kind == plan->kind && options.norm == plan->options.norm && !negates)
        return true;
    symfft_plan *twin = sf_arena_alloc(&plan->arena, 1, sizeof *twin);
    if (!twin)
        return false;
    *twin = (symfft_plan){.kind = kind, .n = plan->n, .options = options, .arena = plan->arena};
    recipe.root = sf_kind_root(kind, plan->n);
    const bool built = build_compact(twin, recipe, negates);
    plan->arena = twin->arena;
    plan->twin = twin;
    return built;
}

static bool build(symfft_plan *plan) {
    const symfft_options *options = &plan->options;
    sf_recipe recipe = {.root = sf_kind_root(plan->kind, plan->n),
                        .wide = sf_backend_of((int)options->isa, options->precision),
                        .max_radix = options->max_radix};
    recipe.narrow = sf_backend_of(recipe.wide->machine.fma ? SF_ISA_FUSED : SYMFFT_ISA_SCALAR,
                                  options->precision);
    /* Around a real FFT, RDFT has nothing to do before or after. */
    const bool bare = plan->kind == SYMFFT_RDFT && options->method == SYMFFT_METHOD_PREPOST_REAL;
    if (options->method != SYMFFT_METHOD_COMPACT && !bare)
        return sf_prepost_build(plan, recipe);
    recipe.forward_only = wants_twin(plan, recipe.root);
    return build_compact(plan, recipe, false) && (!recipe.forward_only || build_twin(plan, recipe));
}

static symfft_status check_request(symfft_kind kind, size_t n, const symfft_options *given,
                                   symfft_options *options) {
    if (!sf_kind_is_valid(kind))
        return sf_fail(SYMFFT_ERROR_ARGUMENT,
                       "kind is %d; valid: %d (SYMFFT_DCT1) to %d (SYMFFT_R2C)", (int)kind,
                       SYMFFT_DCT1, SYMFFT_R2C);
    const size_t least = sf_kind_least_length(kind);
    if (n < least || n > SYMFFT_MAX_LENGTH)
        return sf_fail(n < least ? SYMFFT_ERROR_ARGUMENT : SYMFFT_ERROR_LIMIT,
                       "n is %zu; valid for %s: %zu to %zu", n, sf_kind_name(kind), least,
                       SYMFFT_MAX_LENGTH);
    const symfft_status status = sf_options_resolve(given, options);
    if (status)
        return status;
    if (kind == SYMFFT_R2C && options->order != SYMFFT_ORDER_NATURAL)
        return sf_fail(SYMFFT_ERROR_UNSUPPORTED,
                       "options.order is %d (permuted); R2C has only 0 (natural)", options->order);
    if (options->method != SYMFFT_METHOD_COMPACT)
        return sf_prepost_check(kind, n, options->method);
    return SYMFFT_OK;
}

symfft_status symfft_plan_create(symfft_plan **plan, symfft_kind kind, size_t n,
                                 const symfft_options *options) {
    if (!plan)
        return sf_fail(SYMFFT_ERROR_ARGUMENT, "plan is null; it must point to a symfft_plan *");
    *plan = NULL;
    symfft_options resolved;
    const symfft_status status = check_request(kind, n, options, &resolved);
    if (status)
        return status;
    sf_arena arena = {0};
    symfft_plan *made = sf_arena_alloc(&arena, 1, sizeof *made);
    if (!made)
        return SYMFFT_ERROR_MEMORY;
    *made = (symfft_plan){.kind = kind, .n = n, .options = resolved, .arena = arena};
    if (!build(made)) {
        symfft_plan_destroy(made);
        return SYMFFT_ERROR_MEMORY;
    }
    *plan = made;
    return SYMFFT_OK;
}

void symfft_plan_destroy(symfft_plan *plan) {
    if (plan) {
        sf_arena arena = plan->arena;
        sf_arena_release(&arena);
    }
}
