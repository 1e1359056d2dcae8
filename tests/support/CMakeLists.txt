add_library(test_support STATIC random_problems.cc small_models.cc)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(test_support PUBLIC lp_solve_model)
