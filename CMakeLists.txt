cmake_minimum_required(VERSION 3.25)
project(lp_solve VERSION 1.0.0 DESCRIPTION "A solver for linear and mixed-integer programs" LANGUAGES CXX)

option(LP_SOLVE_TESTS "Build the tests" OFF)
option(LP_SOLVE_WERROR "Treat warnings as errors" OFF)
option(LP_SOLVE_SANITIZE "Build with AddressSanitizer, UBSan and asserts" OFF)
option(LP_SOLVE_MPI "Also build lp_solve_mpi, which needs an MPI library" OFF)
option(LP_SOLVE_STATIC "Link the program statically, where the libraries allow it" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Modules.cmake)
include(cmake/Linking.cmake)

# In dependency order. A module may use only those that its own CMakeLists.txt names.
foreach(module util model formats verify linalg lp presolve exact mip certificate analysis solve editing
    report cli c_api)
  add_subdirectory(src/${module})
endforeach()

# The tests spend little time in these, and to optimise them with the sanitizers takes far longer.
if(LP_SOLVE_SANITIZE)
  foreach(module certificate analysis solve editing report cli c_api)
    target_compile_options(lp_solve_${module} PRIVATE -O0)
  endforeach()
endif()

if(LP_SOLVE_MPI)
  add_subdirectory(src/mpi)
endif()

lp_solve_program(lp_solve)
include(cmake/Install.cmake)
include(cmake/CLibrary.cmake)
include(cmake/Package.cmake)

if(LP_SOLVE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
