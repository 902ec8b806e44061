/* Every load and store of every back end against plain indexing, with guards in all the gaps. */
#include "kernels/backends.h"
#include "support/check.h"
#include "support/guard.h"
#include "support/numbers.h"

#include <stdlib.h>

enum { LONGEST = 67, SPARE = 3 };

typedef struct trial {
    const tested_backend *b;
    sf_access access;
    sf_move move;
    ptrdiff_t lanes, tiles, dist;
    size_t array_reals, tile_reals;
} trial;

/* Calls `visit` with the two places of each real. */
typedef void visitor(const trial *t, void *array, ptrdiff_t element, void *tiles, ptrdiff_t cell);

static void for_each_real(const trial *t, visitor *visit, void *array, void *tiles) {
    const sf_move *m = &t->move;
    for (ptrdiff_t tile = 0; tile < t->tiles; tile++)
        for (ptrdiff_t lane = 0; lane < t->lanes; lane++)
            for (ptrdiff_t i = 0; i < (ptrdiff_t)m->length * m->parts; i++) {
                const ptrdiff_t first =
                    tile + 1 < t->tiles ? tile * t->lanes : (ptrdiff_t)m->width - t->lanes;
                visit(t, array, (first + lane) * t->dist + i / m->parts * m->stride + i % m->parts,
                      tiles,
                      tile * m->tile_step + (m->rows ? m->rows[i] / SF_ROW_UNIT : i) * t->lanes +
                          lane);
            }
}

static void number(const trial *t, void *array, ptrdiff_t element, void *tiles, ptrdiff_t cell) {
    (void)tiles;
    (void)cell;
    real_set(t->b->precision, array, element, (double)element + 1);
}

static void expect_loaded(const trial *t, void *array, ptrdiff_t element, void *tiles,
                          ptrdiff_t cell) {
    (void)array;
    CHECK(real_get(t->b->precision, tiles, cell) == (double)element + 1,
          "%s, access %d: element %td was not loaded", t->b->name, t->access, element);
}

static void expect_stored(const trial *t, void *array, ptrdiff_t element, void *tiles,
                          ptrdiff_t cell) {
    (void)tiles;
    (void)cell;
    CHECK(real_get(t->b->precision, array, element) == t->move.scale * ((double)element + 1),
          "%s, access %d: element %td was not stored", t->b->name, t->access, element);
}

static size_t written(symfft_precision precision, const void *reals, size_t count) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += !is_poison(precision, reals, (ptrdiff_t)i);
    return found;
}

static void check(const trial *t, guard_side side) {
    const symfft_precision precision = t->b->precision;
    const size_t reals = t->move.length * (size_t)t->move.parts;
    const guarded array = guarded_create(t->array_reals * real_size(precision), side);
    const guarded tiles = guarded_create(t->tile_reals * real_size(precision), side);
    poison(precision, array.data, t->array_reals);
    poison(precision, tiles.data, t->tile_reals);
    for_each_real(t, number, array.data, NULL);
    t->b->backend->movers->load[t->access](&t->move, array.data, tiles.data);
    for_each_real(t, expect_loaded, NULL, tiles.data);
    assert_int_equal(written(precision, tiles.data, t->tile_reals), reals * t->tiles * t->lanes);
    poison(precision, array.data, t->array_reals);
    t->b->backend->movers->store[t->access](&t->move, tiles.data, array.data);
    for_each_real(t, expect_stored, array.data, NULL);
    assert_int_equal(written(precision, array.data, t->array_reals), reals * t->move.width);
    guarded_destroy(array);
    guarded_destroy(tiles);
}

static void shuffle(int32_t *places, uint32_t *rows, ptrdiff_t count, rng *random) {
    for (int32_t i = 0; i < count; i++) {
        const size_t j = random_below(random, (size_t)i + 1);
        places[i] = places[j];
        places[j] = i;
    }
    for (ptrdiff_t row = 0; row < count; row++)
        rows[places[row]] = sf_row_entry((size_t)row);
}

/* Rows for complex elements in the order of `places`, or in their own if that is null. */
static void split_parts(const int32_t *places, uint32_t *rows, ptrdiff_t length) {
    for (ptrdiff_t row = 0; row < 2 * length; row++)
        rows[2 * (places ? places[row % length] : row % length) + row / length] =
            sf_row_entry((size_t)row);
}

static void check_random_case(const tested_backend *b, sf_access access, rng *random) {
    const ptrdiff_t lanes = (ptrdiff_t)b->backend->lanes;
    const int parts = 1 + (int)random_below(random, 2);
    const ptrdiff_t least = access == SF_SEQUENCE_CONTIGUOUS ? (lanes + parts - 1) / parts : 1;
    const ptrdiff_t length = least + (ptrdiff_t)random_below(random, LONGEST - least);
    const ptrdiff_t width = random_below(random, 2)
                                ? lanes + (ptrdiff_t)random_below(random, 9 * lanes)
                                : lanes << random_below(random, 4);
    const ptrdiff_t stride = access == SF_BATCH_CONTIGUOUS ? width + SPARE
                             : access == SF_STRIDED        ? 2
                                                           : 1;
    const ptrdiff_t dist = access == SF_BATCH_CONTIGUOUS ? 1 : length * stride + SPARE;
    int32_t places[2 * LONGEST] = {0};
    uint32_t rows[2 * LONGEST];
    const size_t tables = random_below(random, 3);
    shuffle(places, rows, tables == 2 ? length : length * parts, random);
    if (tables == 2 && parts == 2)
        split_parts(places, rows, length);
    ptrdiff_t offsets[SF_MOST_LANES];
    for (ptrdiff_t lane = 0; lane < lanes; lane++)
        offsets[lane] = lane * dist * parts;
    trial t = {.b = b,
               .access = access,
               .move = {.length = (size_t)length,
                        .parts = parts,
                        .stride = stride * parts,
                        .rows = tables ? rows : NULL,
                        .places = tables == 2 ? places : NULL,
                        .scale = random_below(random, 2) ? 1 : -0.25,
                        .width = (size_t)width,
                        .dist = dist * parts,
                        .ahead = (ptrdiff_t)random_below(random, 2) * 3,
                        .tile_step = (length * parts + SPARE) * lanes,
                        .lanes = offsets,
                        .zen3 = random_below(random, 2)},
               .lanes = lanes,
               .tiles = (width + lanes - 1) / lanes,
               .dist = dist * parts,
               .array_reals = (size_t)(((width - 1) * dist + (length - 1) * stride + 1) * parts)};
    t.tile_reals = (size_t)(t.tiles * t.move.tile_step - SPARE * lanes);
    check(&t, random_below(random, 2) ? GUARD_ABOVE : GUARD_BELOW);
}

TEST(movers_move_every_element_and_nothing_else) {
    rng random = {1991};
    for (const tested_backend *b = tested_backends(); b->backend; b++)
        for (sf_access access = 0; access < SF_ACCESSES; access++)
            for (int i = 0; i < 120; i++)
                check_random_case(b, access, &random);
}

/* The two sides have their own strides and orders, and so their own numbers in each cell. */
static void check_random_swap(const tested_backend *b, rng *random) {
    const ptrdiff_t lanes = (ptrdiff_t)b->backend->lanes;
    const size_t size = real_size(b->precision);
    const int parts = 1 + (int)random_below(random, 2);
    const size_t tiles = sf_strip_tiles(lanes * size, parts) * (1 + random_below(random, 3));
    const size_t length = 1 + random_below(random, LONGEST);
    const guard_side end = (guard_side)random_below(random, 2);
    int32_t places[2][LONGEST] = {{0}};
    uint32_t rows[2][2 * LONGEST];
    trial sides[2];
    guarded arrays[2];
    for (int i = 0; i < 2; i++) {
        const bool sorted = random_below(random, 2);
        const size_t stride = tiles * lanes + (size_t)i * SPARE;
        shuffle(places[i], rows[i], (ptrdiff_t)length, random);
        if (parts == 2)
            split_parts(sorted ? places[i] : NULL, rows[i], (ptrdiff_t)length);
        sides[i] = (trial){.b = b,
                           .move = {.length = length,
                                    .parts = parts,
                                    .stride = (ptrdiff_t)stride * parts,
                                    .rows = sorted || parts == 2 ? rows[i] : NULL,
                                    .places = sorted ? places[i] : NULL,
                                    .scale = parts == 2 && i ? -0.25 : 1,
                                    .width = tiles * lanes,
                                    .ahead = (ptrdiff_t)random_below(random, 7),
                                    .tile_step = (ptrdiff_t)(length * parts + SPARE) * lanes},
                           .lanes = lanes,
                           .tiles = (ptrdiff_t)tiles,
                           .dist = parts,
                           .array_reals = ((length - 1) * stride + tiles * lanes) * parts,
                           .tile_reals = (tiles * (length * parts + SPARE) - SPARE) * lanes};
        arrays[i] = guarded_create(sides[i].array_reals * size, end);
        poison(b->precision, arrays[i].data, sides[i].array_reals);
        for_each_real(&sides[i], number, arrays[i].data, NULL);
    }
    const guarded panel = guarded_create(sides[0].tile_reals * size, end);
    poison(b->precision, panel.data, sides[0].tile_reals);
    b->backend->movers->load[SF_BATCH_CONTIGUOUS](&sides[1].move, arrays[1].data, panel.data);
    poison(b->precision, arrays[1].data, sides[1].array_reals);
    guarded_make_read_only(arrays[0]);
    b->backend->movers->swap(&sides[0].move, &sides[1].move, arrays[0].data, panel.data,
                             arrays[1].data);
    for_each_real(&sides[0], expect_loaded, NULL, panel.data);
    for_each_real(&sides[1], expect_stored, arrays[1].data, NULL);
    const size_t reals = length * parts * tiles * lanes;
    assert_int_equal(written(b->precision, panel.data, sides[0].tile_reals), reals);
    assert_int_equal(written(b->precision, arrays[1].data, sides[1].array_reals), reals);
    guarded_destroy(arrays[0]);
    guarded_destroy(arrays[1]);
    guarded_destroy(panel);
}

TEST(a_swap_stores_one_panel_and_loads_the_next) {
    rng random = {1992};
    for (const tested_backend *b = tested_backends(); b->backend; b++)
        for (int i = 0; i < 80; i++)
            check_random_swap(b, &random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(movers_move_every_element_and_nothing_else),
        cmocka_unit_test(a_swap_stores_one_panel_and_loads_the_next),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
