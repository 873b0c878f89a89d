# The C++ library. Use it with add_subdirectory(core), or install it and use find_package(trimf).
cmake_minimum_required(VERSION 3.20)
project(trimf_core VERSION 1.3.0 LANGUAGES CXX)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
include(cmake/HeaderLibrary.cmake)
include(cmake/Unity.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(trimf STATIC ${sources})
add_library(trimf::trimf ALIAS trimf)
target_compile_features(trimf PUBLIC cxx_std_20)
set_target_properties(trimf PROPERTIES CXX_EXTENSIONS OFF)
# A new problem, distance or kind of exercise must not compile until every switch has its case.
target_compile_options(trimf PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Werror=switch>)
# Floating point guides the search for a reroute. A fused multiply-add would lead it elsewhere on some processors.
target_compile_options(trimf PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)
trimf_unity_build(trimf)
target_include_directories(trimf PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
trimf_use_headers(trimf boost multiprecision/cpp_int.hpp)
trimf_use_headers(trimf rapidjson reader.h)

if(EMSCRIPTEN)
  # The module has to load quickly, so only the files with loops over all arcs are compiled for speed.
  file(GLOB_RECURSE hot src/cut/*.cpp src/problems/priced_cut/pricing.cpp src/io/dimacs_reader.cpp src/io/encoding.cpp
    src/io/table/plain_rows.cpp src/io/table/row_scanner.cpp src/io/table/table_reader.cpp
    src/io/columns/extra_columns.cpp src/io/columns/local_numbers.cpp src/io/json_text.cpp src/io/snapshot/writer.cpp
    src/model/node_names.cpp src/model/draft.cpp
    src/model/column.cpp src/model/expansion.cpp src/model/instance.cpp src/model/reach.cpp src/problems/ties/preferences.cpp
    src/problems/reroute/flow/circulation.cpp src/problems/reroute/bound/relaxation.cpp)
  target_compile_options(trimf PRIVATE -Os)
  # Emscripten 3.1 turns inlining off when it sees -Os, even if -O3 follows. That would halve the solvers' speed.
  set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS "-O3;-finline-functions")
endif()

install(TARGETS trimf EXPORT trimf)
install(DIRECTORY include/trimf TYPE INCLUDE)
install(EXPORT trimf NAMESPACE trimf:: FILE trimfConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/trimf)
write_basic_package_version_file(trimfConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/trimfConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/trimf)
