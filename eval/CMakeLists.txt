include(checks/sources.cmake OPTIONAL)

calf_library(eval
  builtin.c code.c evaluate.c format.c input.c machine.c program.c run.c specialise.c textbook.c
  ${CHECK_SOURCES})
target_link_libraries(calf_eval PUBLIC calf_ast m)

# AddressSanitizer complains of a longjmp over more than 64 MiB of stack. Unoptimised, the frames of
# a runaway recursion take more than that.
if(CALF_SANITIZE)
  set_source_files_properties(evaluate.c PROPERTIES COMPILE_OPTIONS -O2)
endif()
