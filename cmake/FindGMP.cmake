# Finds GMP and makes the target GMP::GMP. Of its C++ interface only the header is needed.
# With GMP_USE_STATIC_LIBS, it takes the static library.

find_path(GMP_INCLUDE_DIR gmpxx.h)
if(GMP_USE_STATIC_LIBS)
  find_library(GMP_STATIC_LIBRARY libgmp.a)
  set(gmp_library ${GMP_STATIC_LIBRARY})
else()
  find_library(GMP_LIBRARY gmp)
  set(gmp_library ${GMP_LIBRARY})
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(GMP REQUIRED_VARS gmp_library GMP_INCLUDE_DIR)

if(GMP_FOUND AND NOT TARGET GMP::GMP)
  add_library(GMP::GMP UNKNOWN IMPORTED)
  set_target_properties(GMP::GMP PROPERTIES
    IMPORTED_LOCATION ${gmp_library} INTERFACE_INCLUDE_DIRECTORIES ${GMP_INCLUDE_DIR})
endif()
