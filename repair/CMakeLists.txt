calf_library(repair parse.c)
target_link_libraries(calf_repair PUBLIC calf_generated)
