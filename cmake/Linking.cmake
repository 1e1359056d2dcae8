# How the program is linked. Loading shared libraries takes longer than solving a small model, so it
# is linked statically unless a static library is missing or the sanitizers are on.

include(CheckCXXSourceCompiles)
include(CheckLinkerFlag)
include(CMakePushCheckState)

set(link_statically OFF)
if(LP_SOLVE_STATIC AND NOT LP_SOLVE_SANITIZE AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  cmake_push_check_state(RESET)
  set(CMAKE_REQUIRED_LINK_OPTIONS -static)
  set(CMAKE_REQUIRED_LIBRARIES gmp z)
  check_cxx_source_compiles("#include <zlib.h>\nint main() { throw zlibVersion(); }" HAVE_STATIC_LIBRARIES)
  cmake_pop_check_state()
  set(link_statically ${HAVE_STATIC_LIBRARIES})
  if(NOT link_statically)
    unset(HAVE_STATIC_LIBRARIES CACHE)  # they may be installed by the next time
  endif()
endif()

if(link_statically)
  set(GMP_USE_STATIC_LIBS ON)
  set(ZLIB_USE_STATIC_LIBS ON)
endif()
list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_package(GMP REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)

check_linker_flag(CXX LINKER:--gc-sections HAVE_GC_SECTIONS)

# Makes an executable start quickly, and puts it at the top of the build tree.
function(lp_solve_program target)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(link_statically)
    target_link_options(${target} PRIVATE -static)
  endif()
  if(HAVE_GC_SECTIONS)
    target_link_options(${target} PRIVATE LINKER:--gc-sections)
  endif()
endfunction()
