file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE trimf)
target_compile_options(core_tests PRIVATE -O0)

# Catch2 2 is one header, and so serves the WebAssembly build too. Where the system has only Catch2 3, set
# TRIMF_catch2_PARENT to a folder that holds catch2/catch.hpp.
trimf_use_headers(core_tests catch2 catch.hpp)

if(EMSCRIPTEN)
  target_link_options(core_tests PRIVATE -O1 -sEXIT_RUNTIME)
  target_compile_definitions(core_tests PRIVATE CATCH_CONFIG_NO_POSIX_SIGNALS)
  # Old Emscripten mistakes Node's fetch for a browser's.
  if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.28)
    set(node_flags --no-experimental-fetch)
  endif()
  # The project's package.json would make Node read the loader as an ES module.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{}")
  add_test(NAME core COMMAND node ${node_flags} $<TARGET_FILE:core_tests>)
else()
  add_test(NAME core COMMAND core_tests)
endif()
