include(checks/sources.cmake OPTIONAL)

calf_library(eval
  builtin.c code.c evaluate.c format.c input.c machine.c program.c run.c specialise.c
  ${CHECK_SOURCES})
target_link_libraries(calf_eval PUBLIC calf_ast m)
