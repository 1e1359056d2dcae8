# find_package(lp_solve) defines the target lp_solve::lp_solve.

include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(ZLIB)
list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_dependency(GMP)
list(POP_FRONT CMAKE_MODULE_PATH)

include(${CMAKE_CURRENT_LIST_DIR}/lp_solve-targets.cmake)
