calf_library(random
  calc.c expression.c function.c generate.c mc.c mistake.c slp.c statement.c teeny.c writer.c)
target_link_libraries(calf_random PUBLIC calf_generated)
