add_executable(calf
  arguments.c command.c commands.c help.c load.c main.c options.c output.c usage.c
  # One file a command:
  ast.c
  check.c
  run.c
  stats.c)
target_compile_definitions(calf PRIVATE CALF_VERSION="${PROJECT_VERSION}")
target_link_libraries(calf PRIVATE calf_eval calf_explain calf_repair)
set_target_properties(calf PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
