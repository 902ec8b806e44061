# The generator has ordered the statements and done the algebra, so the compiler need only allocate
# registers. GCC's later passes undo that order, and take twice as long.
set(gnu_flags -O1 -fgcse -fcaller-saves -fno-tree-ter -fno-tree-slsr -fno-schedule-insns
              -fno-var-tracking-assignments)

# This work finds nothing in the kernels, and takes a fifth of GCC's time.
list(APPEND gnu_flags -ftrack-macro-expansion=0 --param=ggc-min-heapsize=524288
     -fno-ipa-pure-const -fno-ipa-reference -fno-tree-bit-ccp -fno-tree-copy-prop
     -fno-tree-dominator-opts -fno-tree-dse -fno-tree-pta -fno-tree-reassoc -fno-tree-sink
     -fno-tree-sra)
if(CMAKE_C_COMPILER_VERSION VERSION_GREATER_EQUAL 11)
  list(APPEND gnu_flags -fno-ipa-modref)
endif()

set(clang_flags -Os -fno-vectorize -fno-slp-vectorize)
set(pad_branches "")
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  include(CheckCCompilerFlag)
  # On Skylake, a loop whose branch touches a 32-byte boundary falls out of the decoded cache.
  set(padding -mbranches-within-32B-boundaries)
  if(CMAKE_C_COMPILER_ID STREQUAL GNU)
    set(padding -Wa,${padding})
  endif()
  check_c_compiler_flag(${padding} SYMFFT_PADS_BRANCHES)
  if(SYMFFT_PADS_BRANCHES)
    set(pad_branches ${padding})
  endif()
  # Clang would reorder the statements, and hoist constants only to spill them.
  if(CMAKE_C_COMPILER_ID MATCHES Clang)
    check_c_compiler_flag("-mllvm -enable-misched=false -mllvm -disable-machine-licm"
                          SYMFFT_KEEPS_ORDER)
    if(SYMFFT_KEEPS_ORDER)
      list(APPEND clang_flags -mllvm -enable-misched=false -mllvm -disable-machine-licm)
    endif()
  endif()
else()
  # These pair loads and stores, and spare an in-order core its stalls. Neither adds a spill.
  list(APPEND gnu_flags -fpeephole2 -fschedule-insns2)
endif()

set(SYMFFT_PADDING_FLAGS "${pad_branches}" CACHE INTERNAL "")
set(SYMFFT_KERNEL_FLAGS
    "$<$<C_COMPILER_ID:GNU>:${gnu_flags}>"
    "$<$<C_COMPILER_ID:Clang,AppleClang>:${clang_flags}>"
    -fno-asynchronous-unwind-tables -fno-unwind-tables # kernels call nothing
    ${pad_branches} CACHE INTERNAL "")

# The sources of one back end, as the library and the emulated builds of the tests compile them.
function(symfft_kernel_objects target backend precision)
  set(folder ${backend})
  if(backend STREQUAL sse2)
    set(folder sse)
  elseif(backend STREQUAL fused)
    set(folder scalar)
  endif()
  set(here ${PROJECT_SOURCE_DIR}/src/kernels)
  symfft_backend_objects(${target} ${backend} ${precision} ${ARGN} ${here}/generated/kernels.c
                         ${here}/general.c ${here}/movers.c ${here}/../${folder}/backend.c)
  set_source_files_properties(${here}/generated/kernels.c PROPERTIES
                              COMPILE_OPTIONS "${SYMFFT_KERNEL_FLAGS}")
  set_source_files_properties(${here}/movers.c PROPERTIES COMPILE_OPTIONS "${SYMFFT_PADDING_FLAGS}")
endfunction()

symfft_add_sources(catalogue generated/catalogue.c)
foreach(backend IN LISTS SYMFFT_BACKENDS)
  foreach(precision f64 f32)
    set(target symfft_kernels_${backend}_${precision})
    symfft_kernel_objects(${target} ${backend} ${precision})
    set_property(GLOBAL APPEND PROPERTY SYMFFT_OBJECTS $<TARGET_OBJECTS:${target}>)
  endforeach()
endforeach()
