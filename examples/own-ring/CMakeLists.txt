# Builds inside the project, or alone against an installed library.
cmake_minimum_required(VERSION 3.22)
if(NOT TARGET sigmoller::sigmoller)
  project(own-ring LANGUAGES CXX)
  find_package(sigmoller REQUIRED)
endif()

add_executable(example-own-ring main.cpp)
target_link_libraries(example-own-ring PRIVATE sigmoller::sigmoller)
