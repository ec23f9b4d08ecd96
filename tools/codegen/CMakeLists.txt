file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
calf_library(codegen ${sources})
target_link_libraries(calf_codegen PUBLIC calf_eval)
calf_embed(calf_codegen jasmin_runtime jasmin/runtime.j)
