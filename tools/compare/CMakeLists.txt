file(GLOB sources CONFIGURE_DEPENDS *.c)
calf_library(compare ${sources})
target_link_libraries(calf_compare PUBLIC calf_eval calf_explain calf_repair calf_handwritten)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/random/CMakeLists.txt)
  add_subdirectory(random)
  target_link_libraries(calf_compare PUBLIC calf_random)
endif()
