cmake_minimum_required(VERSION 3.25)
project(knapsack LANGUAGES CXX)

find_package(lp_solve 1.0 REQUIRED)

add_executable(knapsack knapsack.cc)
target_link_libraries(knapsack PRIVATE lp_solve::lp_solve)
