# A project of its own, as it needs Clang and instruments all of the checker.
cmake_minimum_required(VERSION 3.22)
project(fuzz-certificate LANGUAGES CXX)

get_filename_component(root ../../.. ABSOLUTE)
add_compile_options(-O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_subdirectory(${root}/certify certify EXCLUDE_FROM_ALL)

add_executable(fuzz-certificate certificate.cpp ${root}/certify/enforced.cpp)
target_include_directories(fuzz-certificate PRIVATE ${root})
target_link_libraries(fuzz-certificate PRIVATE sigmoller-certify)
target_link_options(fuzz-certificate PRIVATE -fsanitize=fuzzer,address,undefined)
