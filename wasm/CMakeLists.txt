file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cpp)
add_library(bindings OBJECT ${bindings})
target_link_libraries(bindings PUBLIC trimf)
target_compile_options(bindings PUBLIC -Os -Werror=switch)

function(trimf_module name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE bindings)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/generated)
  # DYNAMIC_EXECUTION=0 lets the page do without unsafe-eval. The API instantiates the module itself, in Node too.
  target_link_options(${name} PRIVATE -O3 --bind --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
    -sMAXIMUM_MEMORY=4GB -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
endfunction()

trimf_module(solver)
# A module of its own, so that the first answer does not wait for it.
trimf_module(classroom bindings/classroom/calls.cpp)
