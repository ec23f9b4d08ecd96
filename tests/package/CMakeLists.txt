# calf as it is installed: each NAME.sh here is the test package/NAME.
if(NOT CALF_SANITIZE)
  file(GLOB scripts CONFIGURE_DEPENDS *.sh)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    calf_test(package/${name} bash ${script})
  endforeach()
endif()
