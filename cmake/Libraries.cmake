# Finds the libraries of others. Loading a shared one takes longer than running a small program, and
# most runs never call it. So its archive is linked where the system has one that works.

include(CheckFunctionExists)
include(CMakeDependentOption)

cmake_dependent_option(CALF_STATIC_LIBRARIES "Link libraries statically where possible" ON
  "NOT CALF_SANITIZE" OFF)

# calf_find_library(RESULT FUNCTION NAME [DEPENDENCY...]) sets RESULT to what links the library NAME,
# which defines FUNCTION. The dependencies are the libraries that its archive may need.
function(calf_find_library result function name)
  find_library(${result}_SHARED ${name} REQUIRED)
  set(${result} ${${result}_SHARED} PARENT_SCOPE)
  if(NOT CALF_STATIC_LIBRARIES)
    return()
  endif()

  set(archives)
  foreach(library ${name} ${ARGN})
    find_library(ARCHIVE_OF_${library} lib${library}.a)
    if(ARCHIVE_OF_${library})
      list(APPEND archives ${ARCHIVE_OF_${library}})
    endif()
  endforeach()
  set(CMAKE_REQUIRED_LIBRARIES ${archives})
  check_function_exists(${function} ${result}_LINK_STATICALLY)
  if(${result}_LINK_STATICALLY)
    set(${result} ${archives} PARENT_SCOPE)
  endif()
endfunction()
