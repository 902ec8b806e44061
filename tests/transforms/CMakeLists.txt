find_package(Threads REQUIRED)

# It names no libsymfft, so that a test may link the shared one or test_allocation.
add_library(transform_harness STATIC examples.c harness.c trial.c)
target_link_libraries(transform_harness PUBLIC test_support ${SYMFFT_CMOCKA})

function(add_transform_test name)
  symfft_add_test(transform_${name} SOURCES test_${name}.c LIBRARIES transform_harness ${ARGN})
endfunction()

foreach(name arrays definition dispatch large_arrays lengths plans properties values)
  add_transform_test(${name} symfft)
endforeach()
foreach(step 1 2 3)
  set(name transform_large_arrays_other_core_${step})
  symfft_add_test(${name} SOURCES test_large_arrays.c other_core.c
                  LIBRARIES transform_harness symfft_internal)
  target_compile_definitions(test_${name} PRIVATE CORE_STEP=${step})
  target_link_options(test_${name} PRIVATE LINKER:--wrap=sf_cpu_core)
endforeach()
add_transform_test(errors test_allocation)
add_transform_test(growth test_allocation)
add_transform_test(memory test_allocation)
add_transform_test(overlap symfft_internal)
add_transform_test(threads symfft Threads::Threads LABELS threads)
add_transform_test(openmp symfft symfft_system LABELS threads)
# The hand-written code leaves the clearing to the compiler, and GCC does it only from -O2.
if("avx2" IN_LIST SYMFFT_BACKENDS AND CMAKE_BUILD_TYPE STREQUAL Release)
  add_transform_test(vector_state symfft)
endif()
# These start more threads than there may be cores, where spinning would take most of the time.
set_tests_properties(transform_memory transform_openmp PROPERTIES
                     ENVIRONMENT OMP_WAIT_POLICY=passive)
target_compile_definitions(test_transform_arrays
                           PRIVATE EMULATED=$<BOOL:${CMAKE_CROSSCOMPILING_EMULATOR}>)
target_compile_definitions(test_transform_plans PRIVATE EXPECTED_VERSION="${PROJECT_VERSION}")
# The longest test starts first, so that no core idles at the end.
set_tests_properties(transform_definition PROPERTIES COST 1000)

add_executable(print_bits print_bits.c)
target_link_libraries(print_bits PRIVATE transform_harness symfft)
set(command ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:print_bits>)
add_test(NAME transform_two_processes
         COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${command}"
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/two_processes.cmake)

find_library(SYMFFT_FFTW_LONG fftw3l)
if(SYMFFT_FFTW_LONG)
  add_transform_test(against_fftw symfft ${SYMFFT_FFTW_LONG})
else()
  message(STATUS "symfft: skipping the transforms' comparison with FFTW (libfftw3-dev)")
endif()

# AVX2 needs FMA too, and an operating system that saves its registers.
find_program(SYMFFT_QEMU_X86 qemu-x86_64)
if(SYMFFT_QEMU_X86 AND "sse2" IN_LIST SYMFFT_BACKENDS AND "avx2" IN_LIST SYMFFT_BACKENDS)
  set(cpus Conroe SandyBridge Haswell,-fma Haswell,-xsave Haswell)
  set(backends sse2 sse2 sse2 sse2 avx2)
  foreach(cpu backend IN ZIP_LISTS cpus backends)
    string(REPLACE ",-" "_without_" name transform_dispatch_${cpu})
    add_test(NAME ${name} COMMAND ${SYMFFT_QEMU_X86} -cpu ${cpu}
                                  $<TARGET_FILE:test_transform_dispatch> ${backend})
    set_tests_properties(${name} PROPERTIES LABELS native)
  endforeach()
elseif("sse2" IN_LIST SYMFFT_BACKENDS AND NOT SYMFFT_QEMU_X86)
  message(STATUS "symfft: skipping dispatch on older CPUs (qemu-user)")
endif()
