# How every part of the project is compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Compiling each target as one file makes a first build several times faster, so file-local names
# must be unique within a target. With a compiler cache, file by file makes the later builds faster.
if(NOT DEFINED CMAKE_UNITY_BUILD AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
# A static library need not wait for those that it uses, so make can keep every core busy.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# No contraction into FMA: results must have the same bits on every processor.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wshadow)
if(LP_SOLVE_WERROR)
  add_compile_options(-Werror)
endif()

if(LP_SOLVE_SANITIZE)
  set(sanitizer_flags -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(${sanitizer_flags} -O1 -g1 -fno-omit-frame-pointer -UNDEBUG -D_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizer_flags})
endif()

# Runs the generators and compiles nothing, which is all that clang-tidy needs.
add_custom_target(generated_sources)

# Two scanners or parsers cannot share a file: each defines the same macros and static tables.
function(lp_solve_set_generated_sources_apart target)
  get_target_property(sources ${target} SOURCES)
  set(outputs "")
  foreach(source IN LISTS sources)
    get_source_file_property(is_generated ${source} GENERATED)
    if(is_generated)
      list(APPEND outputs ${source})
    endif()
  endforeach()
  if(outputs)
    set_source_files_properties(${outputs} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    add_custom_target(${target}_generated DEPENDS ${outputs})
    add_dependencies(generated_sources ${target}_generated)
  endif()
endfunction()

# lp_solve_module(name SOURCES file... USES target...) makes the static library lp_solve_<name>.
function(lp_solve_module name)
  cmake_parse_arguments(PARSE_ARGV 1 module "" "" "SOURCES;USES")
  add_library(lp_solve_${name} STATIC ${module_SOURCES})
  target_include_directories(lp_solve_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(lp_solve_${name} PUBLIC ${module_USES})
  # One archive serves programs and shared objects. Nobody replaces its functions at load time, so
  # the compiler may inline them as it does in a program.
  set_target_properties(lp_solve_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(lp_solve_${name} PRIVATE -fno-semantic-interposition)
  lp_solve_set_generated_sources_apart(lp_solve_${name})
endfunction()

# Lists the target and every module that it uses, directly or not.
function(lp_solve_modules_behind target result)
  set(modules ${target})
  get_target_property(used ${target} INTERFACE_LINK_LIBRARIES)
  list(FILTER used INCLUDE REGEX "^lp_solve_")
  foreach(module IN LISTS used)
    lp_solve_modules_behind(${module} deeper)
    list(APPEND modules ${deeper})
  endforeach()
  list(REMOVE_DUPLICATES modules)
  set(${result} ${modules} PARENT_SCOPE)
endfunction()
