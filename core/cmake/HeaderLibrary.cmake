set(TRIMF_HEADER_FOLDERS /usr/include /usr/local/include /opt/homebrew/include CACHE INTERNAL "")

# Lets `target` include a header-only library from the host system, such as <boost/...>.
# Only the library's own folder is linked into the build tree: with the whole system include folder on its path, a
# cross-compiler would pick up the host's C library.
function(trimf_use_headers target folder probe)
  find_path(TRIMF_${folder}_PARENT ${folder}/${probe}
    PATHS ${TRIMF_HEADER_FOLDERS} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  set(links ${CMAKE_BINARY_DIR}/trimf-headers)
  file(MAKE_DIRECTORY ${links})
  file(CREATE_LINK ${TRIMF_${folder}_PARENT}/${folder} ${links}/${folder} SYMBOLIC)
  target_include_directories(${target} SYSTEM PRIVATE ${links})
endfunction()
