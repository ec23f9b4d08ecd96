calf_library(explain layout.c unparse.c unparse_c.c unparse_teeny.c
  label.c stats.c tree_view.c
  token_view.c view_dot.c view_postfix.c
  view_appel.c view_json.c view_outline.c view_sexp.c)
target_link_libraries(calf_explain PUBLIC calf_eval calf_generated)
include(own_grammar.cmake)
include(page.cmake)

# The text of lexer.l, and where each of its rules stands, as flex itself tells.
calf_embed(calf_explain scanner_file ${PROJECT_SOURCE_DIR}/lexer.l)
add_custom_command(OUTPUT scanner_rules.inc
  COMMAND ${CMAKE_COMMAND} -DFLEX=${FLEX_EXECUTABLE} -DINPUT=${PROJECT_SOURCE_DIR}/lexer.l
    -DOUTPUT=scanner_rules.inc -P ${PROJECT_SOURCE_DIR}/cmake/ScannerRules.cmake
  DEPENDS ${PROJECT_SOURCE_DIR}/lexer.l ${PROJECT_SOURCE_DIR}/cmake/ScannerRules.cmake VERBATIM)
target_sources(calf_explain PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/scanner_rules.inc)
target_include_directories(calf_explain PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

# record.c includes the generated parser, so it is compiled after calf_generated.
target_sources(calf_explain PRIVATE feed.c record.c trace.c)
set_source_files_properties(record.c PROPERTIES INCLUDE_DIRECTORIES ${PROJECT_BINARY_DIR})
target_link_libraries(calf_explain PUBLIC calf_repair)
add_dependencies(calf_explain calf_generated)
