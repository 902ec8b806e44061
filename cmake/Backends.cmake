# The back ends of this build, and the functions that compile a source once for each.

find_path(SYMFFT_SIMDE_DIR simde/simde-common.h)
if(NOT SYMFFT_SIMDE_DIR)
  message(FATAL_ERROR "SIMDe was not found. Install it (Debian: libsimde-dev), "
                      "or set SYMFFT_SIMDE_DIR to the folder that holds simde/.")
endif()

# "fused" is the scalar back end with FMA. It takes the short batches of the back ends that have
# FMA, so that a sequence gives the same bits alone as in a full tile.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set(native_backends scalar sse2 fused avx2 avx512)
  set(SYMFFT_FLAGS_fused -mavx2 -mfma)
  set(SYMFFT_FLAGS_avx2 -mavx2 -mfma)
  set(SYMFFT_FLAGS_avx512 -mavx512f -mavx2 -mfma)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  set(native_backends scalar fused neon)
else()
  set(native_backends scalar)
endif()

set(SYMFFT_OMIT_BACKENDS "" CACHE STRING "Vector back ends to leave out: sse2, avx2, avx512, neon")
set(SYMFFT_BACKENDS ${native_backends})
foreach(backend IN LISTS SYMFFT_OMIT_BACKENDS)
  if(NOT backend MATCHES "^(sse2|avx2|avx512|neon)$")
    message(FATAL_ERROR "SYMFFT_OMIT_BACKENDS names ${backend}; valid: sse2, avx2, avx512, neon")
  endif()
  list(REMOVE_ITEM SYMFFT_BACKENDS ${backend})
endforeach()

# Settings of every C source that goes into a library of this project.
function(symfft_source_settings target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include
                                               ${PROJECT_SOURCE_DIR}/src)
  target_compile_options(${target} PRIVATE
    "$<$<COMPILE_LANGUAGE:C>:-ffp-contract=off;-Wall;-Wextra;-Wconversion>"
    "$<$<AND:$<COMPILE_LANGUAGE:C>,$<BOOL:${SYMFFT_WERROR}>>:-Werror>")
  foreach(backend IN LISTS SYMFFT_BACKENDS)
    string(TOUPPER ${backend} name)
    set_property(TARGET ${target} APPEND PROPERTY COMPILE_DEFINITIONS SF_HAVE_${name})
  endforeach()
endfunction()

# An object library of sources for one back end and one precision (f64 or f32).
# With EMULATED, SIMDe stands in for the instructions and the symbols get a name of their own.
function(symfft_backend_objects target backend precision)
  cmake_parse_arguments(arg EMULATED "" "" ${ARGN})
  add_library(${target} OBJECT ${arg_UNPARSED_ARGUMENTS})
  symfft_source_settings(${target})
  target_include_directories(${target} SYSTEM PRIVATE ${SYMFFT_SIMDE_DIR})
  string(TOUPPER ${backend} name)
  target_compile_definitions(${target} PRIVATE SF_TARGET_${name}
                             SF_FLOAT=$<STREQUAL:${precision},f32>)
  if(arg_EMULATED)
    # Inlined, the emulation of AVX-512 takes the compiler ten times as long.
    target_compile_definitions(${target} PRIVATE SF_EMULATED SIMDE_NO_INLINE
                               SF_VARIANT=emulated_${backend}_${precision})
    target_compile_options(${target} PRIVATE -Wno-psabi -fno-inline)
  else()
    target_compile_definitions(${target} PRIVATE SF_VARIANT=${backend}_${precision})
    target_compile_options(${target} PRIVATE ${SYMFFT_FLAGS_${backend}})
  endif()
endfunction()

# Adds sources to libsymfft, compiled at the baseline instruction set.
function(symfft_add_sources name)
  add_library(symfft_${name} OBJECT ${ARGN})
  symfft_source_settings(symfft_${name})
  set_property(GLOBAL APPEND PROPERTY SYMFFT_OBJECTS $<TARGET_OBJECTS:symfft_${name}>)
endfunction()

# Adds sources to libsymfft, compiled once for each back end and precision.
function(symfft_add_backend_sources name)
  foreach(backend IN LISTS SYMFFT_BACKENDS)
    foreach(precision f64 f32)
      set(target symfft_${name}_${backend}_${precision})
      symfft_backend_objects(${target} ${backend} ${precision} ${ARGN})
      set_property(GLOBAL APPEND PROPERTY SYMFFT_OBJECTS $<TARGET_OBJECTS:${target}>)
    endforeach()
  endforeach()
endfunction()
