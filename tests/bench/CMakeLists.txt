add_executable(native native.cpp)
target_link_libraries(native PRIVATE trimf)

# LEMON uses parts of the standard library that C++20 removed.
add_executable(peers peers.cpp)
set_target_properties(peers PROPERTIES CXX_STANDARD 17)
target_compile_options(peers PRIVATE -w)
target_link_libraries(peers PRIVATE lemon)
