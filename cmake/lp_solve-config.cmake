# find_package(lp_solve) defines the target lp_solve::lp_solve.

include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(ZLIB)

include(${CMAKE_CURRENT_LIST_DIR}/lp_solve-targets.cmake)
