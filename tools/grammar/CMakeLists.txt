file(GLOB sources CONFIGURE_DEPENDS *.c)
calf_library(grammar ${sources})
target_link_libraries(calf_grammar PUBLIC calf_base)
