calf_library(ast build.c operator.c tree.c walk.c)
target_link_libraries(calf_ast PUBLIC calf_base)
