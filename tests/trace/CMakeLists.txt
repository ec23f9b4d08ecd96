# This Check suite includes the generated parser, to compile it with bison's debug trace.
if(TARGET test_support)
  add_executable(record_test record_test.c)
  target_include_directories(record_test PRIVATE ${PROJECT_BINARY_DIR})
  target_compile_definitions(record_test PRIVATE EXAMPLES="${PROJECT_SOURCE_DIR}/examples")
  target_link_libraries(record_test PRIVATE test_support)
  calf_test(trace/record record_test)
endif()
