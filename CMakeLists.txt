cmake_minimum_required(VERSION 3.22)
project(sigmoller VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Certified strong Groebner bases over principal ideal domains")

option(SIGMOLLER_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SIGMOLLER_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
add_compile_options(-Wall -Wextra $<$<BOOL:${SIGMOLLER_WERROR}>:-Werror>)
# GCC 12 reports overlaps that cannot happen in "text" + std::string (GCC bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)

add_subdirectory(lib)
add_subdirectory(tools)
if(SIGMOLLER_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
