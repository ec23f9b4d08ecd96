# Interpreters with planted mistakes, which calf compare must find. Each test starts thousands of
# processes, which the sanitizers make slow.
if(CALF_SANITIZE)
  return()
endif()

foreach(language slp mc)
  add_executable(mistaken_${language} ${language}.c reader.c)
  calf_test(mistakes/${language} bash ${CMAKE_CURRENT_SOURCE_DIR}/find.sh
    ${language} $<TARGET_FILE:mistaken_${language}>)
endforeach()

# The example of docs/compare.md. Like many a student's program, it frees nothing.
add_executable(example_slp ${PROJECT_SOURCE_DIR}/docs/slp.c)
calf_test(mistakes/example bash ${CMAKE_CURRENT_SOURCE_DIR}/example.sh $<TARGET_FILE:example_slp>)
