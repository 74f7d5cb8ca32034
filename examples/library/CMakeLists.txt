cmake_minimum_required(VERSION 3.22)
project(curves LANGUAGES CXX)

if(SIGMOLLER_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(sigmoller GIT_REPOSITORY ${SIGMOLLER_REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(sigmoller)
else()
  find_package(sigmoller 0.1 REQUIRED)
endif()

add_executable(curves curves.cpp)
target_link_libraries(curves PRIVATE sigmoller::sigmoller)
