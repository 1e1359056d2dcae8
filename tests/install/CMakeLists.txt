# The outside program must be built as the library was, or the two will not link.
string(JOIN " " outside_flags ${CMAKE_CXX_FLAGS} ${sanitizer_flags})
add_test(NAME install
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
set_tests_properties(install PROPERTIES ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=${outside_flags}")

find_program(DPKG_DEB dpkg-deb)
if(DPKG_DEB AND NOT LP_SOLVE_SANITIZE)
  add_test(NAME package COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package_test.sh ${PROJECT_BINARY_DIR})
  set_tests_properties(install package PROPERTIES RESOURCE_LOCK install_manifest)
endif()
