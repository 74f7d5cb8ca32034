# NTL ships no CMake configuration. This defines NTL::NTL, with GMP and threads.
find_path(NTL_INCLUDE_DIR NTL/ZZ.h)
find_library(NTL_LIBRARY ntl)
find_library(NTL_ARCHIVE libntl.a)
find_path(NTL_GMP_INCLUDE_DIR gmp.h)
find_library(NTL_GMP_LIBRARY gmp)
find_library(NTL_GMP_ARCHIVE libgmp.a)
find_package(Threads REQUIRED)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(NTL
  REQUIRED_VARS NTL_LIBRARY NTL_INCLUDE_DIR NTL_GMP_LIBRARY NTL_GMP_INCLUDE_DIR)

if(NTL_FOUND AND NOT TARGET NTL::NTL)
  include(${CMAKE_CURRENT_LIST_DIR}/StaticChoice.cmake)
  sigmoller_import_library(NTL::GMP ${NTL_GMP_INCLUDE_DIR} ${NTL_GMP_LIBRARY} ${NTL_GMP_ARCHIVE})
  sigmoller_import_library(NTL::NTL ${NTL_INCLUDE_DIR} ${NTL_LIBRARY} ${NTL_ARCHIVE})
  target_link_libraries(NTL::NTL INTERFACE NTL::GMP Threads::Threads)
endif()
