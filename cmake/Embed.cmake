# calf_embed(TARGET NAME FILE) compiles the bytes of FILE into TARGET, and again when FILE changes.
# Call it in the folder that makes TARGET. A NUL follows the bytes, so a text is also a C string:
#
#   extern const unsigned char NAME[];
#   extern const size_t NAME_size; /* without the NUL */

if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(calf_embed target name file)
    cmake_path(ABSOLUTE_PATH file)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.c)
    add_custom_command(OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${output}
        -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${file} ${CMAKE_CURRENT_FUNCTION_LIST_FILE} VERBATIM)
    target_sources(${target} PRIVATE ${output})
  endfunction()
  return()
endif()

# The build runs this file as a script, to write the C.
file(READ "${INPUT}" digits HEX)
string(REPEAT "." 32 one_line)
string(REGEX REPLACE "${one_line}" "\\0\n" lines "${digits}")
string(REGEX REPLACE "[0-9a-f][0-9a-f]" "0x\\0," bytes "${lines}")
file(WRITE "${OUTPUT}" "#include <stddef.h>
const unsigned char ${NAME}[] = {
${bytes}0};
const size_t ${NAME}_size = sizeof ${NAME} - 1;
")
