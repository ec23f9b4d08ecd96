calf_library(front fault.c foreign.c habit.c language.c literal.c syntax_error.c)
target_link_libraries(calf_front PUBLIC calf_ast)
