calf_library(repair expected.c explain.c leap.c parse.c recover.c search.c skip.c stack.c
  symbols.c window.c)
target_link_libraries(calf_repair PUBLIC calf_generated)
