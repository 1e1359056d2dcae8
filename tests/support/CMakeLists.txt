add_library(test_support STATIC random_problems.cc small_models.cc)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(test_support PUBLIC lp_solve_model)

add_library(test_enumeration STATIC enumeration.cc)
target_link_libraries(test_enumeration PUBLIC test_support lp_solve_mip)
