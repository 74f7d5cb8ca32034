# find_package(sigmoller) defines the target sigmoller::sigmoller.
list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_package(NTL QUIET)
find_package(Zstandard QUIET)
list(POP_FRONT CMAKE_MODULE_PATH)

if(NTL_FOUND AND Zstandard_FOUND)
  include(${CMAKE_CURRENT_LIST_DIR}/sigmollerTargets.cmake)
else()
  set(sigmoller_FOUND FALSE)
  set(sigmoller_NOT_FOUND_MESSAGE
    "sigmoller needs NTL, GMP and Zstandard (on Debian: libntl-dev libgmp-dev libzstd-dev)")
endif()
