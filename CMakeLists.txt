cmake_minimum_required(VERSION 3.21)
project(calf VERSION 0.1.0 LANGUAGES C
  DESCRIPTION "Four small languages through a flex scanner and a bison parser")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Options.cmake)
include(cmake/Embed.cmake)
include(cmake/Libraries.cmake)

# The generated front end. Its C files stay in the build folder.
find_package(FLEX 2.6 REQUIRED)
find_package(BISON 3.8 REQUIRED)
bison_target(Parser parser.y ${PROJECT_BINARY_DIR}/parser.c
  DEFINES_FILE ${PROJECT_BINARY_DIR}/parser.h COMPILE_FLAGS -Wall)
flex_target(Lexer lexer.l ${PROJECT_BINARY_DIR}/lexer.c)
add_flex_bison_dependency(Lexer Parser)
calf_library(generated ${BISON_Parser_OUTPUTS} ${FLEX_Lexer_OUTPUTS})
# flex writes the rules that share an action as cases that fall through.
set_source_files_properties(${FLEX_Lexer_OUTPUTS} PROPERTIES
  COMPILE_OPTIONS -Wno-implicit-fallthrough)
target_include_directories(calf_generated PRIVATE ${PROJECT_BINARY_DIR})
target_link_libraries(calf_generated PUBLIC calf_front)

add_subdirectory(base)
add_subdirectory(ast)
add_subdirectory(front)
add_subdirectory(repair)
add_subdirectory(handwritten)
add_subdirectory(eval)
add_subdirectory(tools/grammar)
add_subdirectory(tools/explain)
if(EMSCRIPTEN)
  add_subdirectory(tools/playground)
  return()
endif()
add_subdirectory(tools/compare)
add_subdirectory(tools/codegen)
add_subdirectory(cli)
include(cmake/Package.cmake)

enable_testing()
add_subdirectory(tests)
