symfft_add_sources(core
  apply.c arena.c bind.c census.c constants.c convolution.c cpu.c describe.c error.c general.c
  kinds.c layout.c lookahead.c memory.c node.c options.c overlap.c panels.c plan.c planner.c
  program.c query.c roots.c run.c sides.c threads.c tiling.c transform.c tree.c walk.c)
target_link_libraries(symfft_core PRIVATE symfft_system)
target_compile_definitions(symfft_core PRIVATE SF_VERSION="${PROJECT_VERSION}")
