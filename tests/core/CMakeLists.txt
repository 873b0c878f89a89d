file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE trimf)
target_compile_options(core_tests PRIVATE -O0)

# Catch2 2 is one header, and so serves the WebAssembly build too. Catch2 3 is a native library.
find_path(TRIMF_catch2_PARENT catch2/catch.hpp PATHS ${TRIMF_HEADER_FOLDERS} NO_CMAKE_FIND_ROOT_PATH)
if(TRIMF_catch2_PARENT OR EMSCRIPTEN)
  trimf_use_headers(core_tests catch2 catch.hpp)
else()
  find_package(Catch2 3 REQUIRED)
  target_link_libraries(core_tests PRIVATE Catch2::Catch2WithMain)
endif()

if(EMSCRIPTEN)
  target_link_options(core_tests PRIVATE -O1 -sEXIT_RUNTIME)
  target_compile_definitions(core_tests PRIVATE CATCH_CONFIG_NO_POSIX_SIGNALS)
  # Old Emscripten mistakes Node's fetch for a browser's, and a current Node has no flag to hide it.
  if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.28)
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/without-fetch.js "delete globalThis.fetch;")
    set(node_flags --require ${CMAKE_CURRENT_BINARY_DIR}/without-fetch.js)
  endif()
  # The project's package.json would make Node read the loader as an ES module.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{}")
  add_test(NAME core COMMAND node ${node_flags} $<TARGET_FILE:core_tests>)
else()
  add_test(NAME core COMMAND core_tests)
endif()
