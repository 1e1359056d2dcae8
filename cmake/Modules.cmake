# How every part of the project is compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# No contraction into FMA: results must have the same bits on every processor.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wshadow)
if(LP_SOLVE_WERROR)
  add_compile_options(-Werror)
endif()

# lp_solve_module(name SOURCES file... USES target...) makes the static library lp_solve_<name>.
function(lp_solve_module name)
  cmake_parse_arguments(PARSE_ARGV 1 module "" "" "SOURCES;USES")
  add_library(lp_solve_${name} STATIC ${module_SOURCES})
  target_include_directories(lp_solve_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(lp_solve_${name} PUBLIC ${module_USES})
endfunction()
