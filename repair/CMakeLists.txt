calf_library(repair expected.c explain.c parse.c stack.c symbols.c window.c)
target_link_libraries(calf_repair PUBLIC calf_generated)
