# Makes the man page and the completions from the table of commands (see describe.h).
add_executable(describe completions.c main.c man_page.c)
target_compile_definitions(describe PRIVATE CALF_DESCRIPTION="${PROJECT_DESCRIPTION}")
target_link_libraries(describe PRIVATE calf_commands)
set_target_properties(describe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# describe(KIND TEMPLATE FOLDER NAME) fills in a template, to be installed as FOLDER/NAME.
function(describe kind template folder name)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${template})
  add_custom_command(OUTPUT ${output} DEPENDS describe ${template} VERBATIM
    COMMAND describe ${kind} < ${CMAKE_CURRENT_SOURCE_DIR}/${template} > ${output})
  target_sources(descriptions PRIVATE ${output})
  install(FILES ${output} DESTINATION ${folder} RENAME ${name})
endfunction()

add_custom_target(descriptions)
describe(man calf.1 ${CMAKE_INSTALL_MANDIR}/man1 calf.1)
describe(completions calf.bash ${CMAKE_INSTALL_DATADIR}/bash-completion/completions calf)
describe(completions _calf ${CMAKE_INSTALL_DATADIR}/zsh/site-functions _calf)
describe(completions calf.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d calf.fish)

# Whoever has built calf can install it.
add_dependencies(calf descriptions)
