# blockterm::bench, the installed library. It is linked from the program's own objects.
set(sources bench.cpp session.cpp spelling.cpp)
add_library(blockterm_bench SHARED ${sources})
join_sources(blockterm_bench ${sources})
target_sources(blockterm_bench
  PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/blockterm/bench.hpp)
target_compile_features(blockterm_bench PUBLIC cxx_std_17)
target_link_libraries(blockterm_bench PRIVATE project_settings scenario built_all)

set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_link_options(blockterm_bench PRIVATE LINKER:--version-script=${exports})
if(NOT BLOCKTERM_SANITIZE)  # Clang leaves a sanitizer's runtime to the program
  target_link_options(blockterm_bench PRIVATE LINKER:--no-undefined)
endif()
set_target_properties(blockterm_bench PROPERTIES EXPORT_NAME bench OUTPUT_NAME blockterm-bench
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS ${exports})
