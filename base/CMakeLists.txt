find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)

calf_library(base
  arena.c diagnostics.c encoding.c escape.c memory.c names.c report.c source.c spelling.c stack.c
  graphviz.c guard.c outline.c process.c scratch.c unicode.c vector.c)
target_link_libraries(calf_base PRIVATE Threads::Threads Iconv::Iconv)
