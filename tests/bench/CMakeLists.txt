# The benchmarks (see docs/performance.md). `./dev bench` times them; the test only compares output.
add_executable(measure measure.c)
set_target_properties(measure PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

calf_test(bench/twins bash ${CMAKE_CURRENT_SOURCE_DIR}/twins.sh)
