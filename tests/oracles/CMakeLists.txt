# Each script here compares calf with another compiler. The sanitizers see the same programs in
# other tests, so these run in the plain build only.
if(NOT CALF_SANITIZE)
  file(GLOB scripts CONFIGURE_DEPENDS *.sh)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    calf_test(oracles/${name} bash ${script})
  endforeach()
endif()
