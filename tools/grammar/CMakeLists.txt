file(GLOB sources CONFIGURE_DEPENDS *.c)
if(EMSCRIPTEN)
  # A browser cannot run bison, so it has no report to read.
  list(FILTER sources EXCLUDE REGEX "/bison_report\\.c$")
endif()
calf_library(grammar ${sources})
target_link_libraries(calf_grammar PUBLIC calf_base)

if(NOT EMSCRIPTEN)
  find_path(EXPAT_INCLUDE_DIR expat.h REQUIRED)
  calf_find_library(EXPAT_LIBRARIES XML_ParserCreate expat)
  target_include_directories(calf_grammar SYSTEM PRIVATE ${EXPAT_INCLUDE_DIR})
  target_link_libraries(calf_grammar PRIVATE ${EXPAT_LIBRARIES})

  add_executable(pack_automaton pack/main.c)
  target_link_libraries(pack_automaton PRIVATE calf_grammar)
  set_target_properties(pack_automaton PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endif()
