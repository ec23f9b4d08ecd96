add_executable(calf
  arguments.c command.c commands.c engine.c frontend.c help.c load.c main.c options.c output.c usage.c
  prompt/colon.c prompt/complete.c prompt/entry.c prompt/piped.c prompt/prompt.c
  prompt/reader.c prompt/session.c progress.c against.c save.c
  # One file a command:
  ast.c
  check.c
  compare.c
  compile.c
  derive.c
  explain.c
  fmt.c
  run.c
  tokens.c
  stats.c
  test.c
  trace.c)
file(GLOB grammar_commands CONFIGURE_DEPENDS grammar/*.c)
target_sources(calf PRIVATE ${grammar_commands})
target_compile_definitions(calf PRIVATE CALF_VERSION="${PROJECT_VERSION}")
target_link_libraries(calf PRIVATE
  calf_codegen calf_compare calf_handwritten calf_eval calf_explain calf_repair)
set_target_properties(calf PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The prompt edits its lines with libedit.
find_path(LIBEDIT_INCLUDE_DIR histedit.h REQUIRED)
calf_find_library(LIBEDIT_LIBRARIES el_init edit tinfo bsd md)
target_include_directories(calf SYSTEM PRIVATE ${LIBEDIT_INCLUDE_DIR})
target_link_libraries(calf PRIVATE ${LIBEDIT_LIBRARIES})
