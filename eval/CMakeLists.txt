include(checks/sources.cmake OPTIONAL)

calf_library(eval builtin.c code.c format.c program.c ${CHECK_SOURCES})
target_link_libraries(calf_eval PUBLIC calf_ast m)
