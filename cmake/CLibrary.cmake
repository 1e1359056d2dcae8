# liblpsolve55, shared and static, made from the objects of the modules. It is installed in folders
# of its own, where neither the loader nor a compiler takes it for Debian's.

lp_solve_modules_behind(lp_solve_c_api modules)
list(TRANSFORM modules REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)
add_library(lpsolve55 SHARED ${objects})
add_library(lpsolve55_static STATIC ${objects})

# The program may take these as archives, but those do not fit into a shared object.
set(system_libraries gmp z)
set(runtime_libraries stdc++ m pthread)
set(exports ${PROJECT_SOURCE_DIR}/src/c_api/exports.map)
target_link_libraries(lpsolve55 PRIVATE ${system_libraries} pthread)
target_link_libraries(lpsolve55_static INTERFACE ${system_libraries} ${runtime_libraries})
target_link_options(lpsolve55 PRIVATE LINKER:--version-script=${exports} LINKER:-Bsymbolic
  $<$<BOOL:${HAVE_GC_SECTIONS}>:LINKER:--gc-sections>)
if(NOT LP_SOLVE_SANITIZE AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  target_link_options(lpsolve55 PRIVATE LINKER:--no-undefined)
endif()
set_target_properties(lpsolve55 PROPERTIES LINK_DEPENDS ${exports})
set_target_properties(lpsolve55_static PROPERTIES EXPORT_NAME static)

set(private_includes ${CMAKE_INSTALL_INCLUDEDIR}/lp_solve-${PROJECT_VERSION_MAJOR})
foreach(target lpsolve55 lpsolve55_static)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME lpsolve55 LINKER_LANGUAGE CXX)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  add_dependencies(${target} ${modules})
endforeach()
install(TARGETS lpsolve55 lpsolve55_static EXPORT lpsolve55 DESTINATION ${private_libraries}
  INCLUDES DESTINATION ${private_includes} ${private_includes}/lpsolve)
install(DIRECTORY include/lpsolve DESTINATION ${private_includes})
install(EXPORT lpsolve55 NAMESPACE lpsolve55:: FILE lpsolve55-config.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/lpsolve55)

# The paths are relative to the file, so that the installed tree can be moved.
set(pkg_config_folder ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
foreach(kind includes libraries)
  cmake_path(ABSOLUTE_PATH private_${kind} BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX} OUTPUT_VARIABLE path)
  file(RELATIVE_PATH way_to_${kind} ${pkg_config_folder} ${path})
endforeach()
string(JOIN " -l" static_flags ${system_libraries} ${runtime_libraries})
configure_file(cmake/lpsolve55.pc.in lpsolve55.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/lpsolve55.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
