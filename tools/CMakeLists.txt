set(Boost_USE_STATIC_LIBS ON)
find_package(Boost CONFIG REQUIRED COMPONENTS program_options)

# Each command registers itself, so a new file here is all that a new command needs.
file(GLOB sources CONFIGURE_DEPENDS *.cpp frame/*.cpp)
file(GLOB engine CONFIGURE_DEPENDS ../lib/sigmoller/engine/solve.cpp)
if(NOT engine)
  list(FILTER sources EXCLUDE REGEX "/(gb|session)\\.cpp$")
endif()
add_executable(sigmoller-cli ${sources})
set_target_properties(sigmoller-cli PROPERTIES OUTPUT_NAME sigmoller)
target_include_directories(sigmoller-cli PRIVATE .)
target_link_libraries(sigmoller-cli PRIVATE sigmoller Boost::program_options)
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_DEFINITIONS SIGMOLLER_VERSION="${PROJECT_VERSION}")
