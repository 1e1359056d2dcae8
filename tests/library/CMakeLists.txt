lp_solve_test(library SOURCES editing_test.cc c_api_test.cc USES lp_solve_c_api)

add_executable(random_calls call_session.cc random_calls.cc)
target_link_libraries(random_calls PRIVATE lp_solve_util ${CMAKE_DL_LIBS})
target_compile_options(random_calls PRIVATE -O0)
add_dependencies(random_calls lpsolve55)
add_test(NAME random_calls COMMAND random_calls 0 100 $<TARGET_FILE:lpsolve55>)

# A sanitizer would only find the old library's own faults.
find_file(OLD_LIBRARY liblpsolve55.so PATHS /usr/lib/lp_solve NO_DEFAULT_PATH)
if(OLD_LIBRARY AND NOT LP_SOLVE_SANITIZE)
  add_test(NAME random_calls.beside_5_5
    COMMAND random_calls 0 100 $<TARGET_FILE:lpsolve55> ${OLD_LIBRARY})
endif()
