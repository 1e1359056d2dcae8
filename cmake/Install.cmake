# What `cmake --install` copies: the program, its manual, and the library as a CMake package.

include(CMakePackageConfigHelpers)

# The public API. The modules behind it are installed too, but their headers are not.
add_library(lp_solve_api INTERFACE)
add_library(lp_solve::lp_solve ALIAS lp_solve_api)
set_target_properties(lp_solve_api PROPERTIES EXPORT_NAME lp_solve)
target_compile_features(lp_solve_api INTERFACE cxx_std_20)
target_link_libraries(lp_solve_api INTERFACE lp_solve_editing lp_solve_formats lp_solve_solve)

set(private_libraries ${CMAKE_INSTALL_LIBDIR}/lp_solve-${PROJECT_VERSION_MAJOR})
lp_solve_modules_behind(lp_solve_api exported)
install(TARGETS ${exported} EXPORT lp_solve
  ARCHIVE DESTINATION ${private_libraries}
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lp_solve)
write_basic_package_version_file(lp_solve-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT lp_solve NAMESPACE lp_solve:: FILE lp_solve-targets.cmake DESTINATION ${package_folder})
install(FILES cmake/FindGMP.cmake cmake/lp_solve-config.cmake
  ${PROJECT_BINARY_DIR}/lp_solve-config-version.cmake
  DESTINATION ${package_folder})
install(DIRECTORY include/lp_solve TYPE INCLUDE)

install(TARGETS lp_solve)
foreach(section 1 5)
  install(DIRECTORY man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section}
    FILES_MATCHING PATTERN "*.${section}")
endforeach()
install(FILES README.md LICENSE NOTICE TYPE DOC)
install(DIRECTORY docs licences TYPE DOC)
