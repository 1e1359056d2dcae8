# The .deb that `cpack` makes. It installs under /usr/local, so it shares no file with Debian's
# lp-solve, and comes first wherever commands, manual pages and completions are looked up.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lp-solve-next)
set(CPACK_PACKAGE_CONTACT "The authors of lp-solve-next")
set(CPACK_PACKAGE_DESCRIPTION "An independent implementation of the lp_solve command, with its C and C++ libraries.
It can be installed beside the lp-solve package.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGING_INSTALL_PREFIX /usr/local)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libgmp-dev, zlib1g-dev")  # to link the library
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_LIST_DIR}/postrm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc6, libgmp10, libstdc++6, zlib1g")  # for liblpsolve55
if(NOT link_statically)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()

include(CPack)
