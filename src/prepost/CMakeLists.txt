symfft_add_sources(prepost build.c operations.c run.c)
symfft_add_backend_sources(prepost_passes passes.c)

# Unrolling, and vectorising along a sequence, would add code and give these passes what the
# kernels do not get. Like the kernels, they call nothing and need no unwind tables.
set_source_files_properties(passes.c PROPERTIES COMPILE_OPTIONS
  "-O2;-fno-tree-vectorize;-fno-asynchronous-unwind-tables;-fno-unwind-tables")
set_property(SOURCE passes.c APPEND PROPERTY COMPILE_OPTIONS ${SYMFFT_PADDING_FLAGS})
