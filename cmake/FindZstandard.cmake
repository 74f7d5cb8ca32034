# Not every distribution ships Zstandard's CMake configuration. This defines Zstandard::Zstandard.
find_path(Zstandard_INCLUDE_DIR zstd.h)
find_library(Zstandard_LIBRARY zstd)
find_library(Zstandard_ARCHIVE libzstd.a)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Zstandard REQUIRED_VARS Zstandard_LIBRARY Zstandard_INCLUDE_DIR)

if(Zstandard_FOUND AND NOT TARGET Zstandard::Zstandard)
  include(${CMAKE_CURRENT_LIST_DIR}/StaticChoice.cmake)
  sigmoller_import_library(Zstandard::Zstandard
    ${Zstandard_INCLUDE_DIR} ${Zstandard_LIBRARY} ${Zstandard_ARCHIVE})
endif()
