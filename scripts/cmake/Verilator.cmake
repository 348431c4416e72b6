# Finds Verilator (VERILATOR), and gives its run-time library (verilator_runtime) and the flags that
# every model takes (VERILATOR_FLAGS).

find_program(VERILATOR verilator REQUIRED)
execute_process(COMMAND ${VERILATOR} --version OUTPUT_VARIABLE verilator_version)
string(REGEX MATCH "[0-9]+\\.[0-9]+" verilator_version "${verilator_version}")
if(NOT verilator_version)
  message(FATAL_ERROR "${VERILATOR} --version names no version")
elseif(verilator_version VERSION_LESS 5.006)
  message(FATAL_ERROR "${VERILATOR} is version ${verilator_version}; 5.006 or newer is needed")
endif()
message(STATUS "Verilator ${verilator_version}: ${VERILATOR}")
set(VERILATOR_VERSION ${verilator_version} CACHE INTERNAL "For scripts/setup to see a change")
execute_process(COMMAND ${VERILATOR} --getenv VERILATOR_ROOT
  OUTPUT_VARIABLE VERILATOR_RUNTIME OUTPUT_STRIP_TRAILING_WHITESPACE)
string(APPEND VERILATOR_RUNTIME /include)

set(VERILATOR_FLAGS --cc -O3 --x-assign fast --x-initial unique --timescale 1ns/1ns
  -fno-split -fno-reorder)  # keeps the guards that let idle blocks cost little
# Each of these turns off something that only newer releases do.
foreach(flag
    --quiet-stats           # a report on every run
    --no-assert             # checks of `unique case` that abort the process
    -fno-ico-change-detect  # comparing every input pin costs more than the logic behind them
    -fno-inline-cfuncs)     # direct-edges tells a region's logic by the names of its functions
  execute_process(COMMAND ${VERILATOR} ${flag} --version RESULT_VARIABLE refused
    OUTPUT_QUIET ERROR_QUIET)
  if(NOT refused)
    list(APPEND VERILATOR_FLAGS ${flag})
  endif()
endforeach()

find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
add_library(verilator_runtime STATIC ${VERILATOR_RUNTIME}/verilated.cpp
  ${VERILATOR_RUNTIME}/verilated_threads.cpp ${VERILATOR_RUNTIME}/verilated_fst_c.cpp)
target_include_directories(verilator_runtime SYSTEM
  PUBLIC ${VERILATOR_RUNTIME} ${VERILATOR_RUNTIME}/vltstd)
target_compile_options(verilator_runtime PRIVATE -O2)
# A package's files keep their dates, so this is also what compiles everything again on an upgrade.
target_compile_definitions(verilator_runtime PUBLIC BLOCKTERM_VERILATOR="${VERILATOR_VERSION}")
target_link_libraries(verilator_runtime PUBLIC Threads::Threads ZLIB::ZLIB)

if(EXISTS ${VERILATOR_RUNTIME}/fstcpp)  # this writer of FST has no LZ4 of its own
  find_library(LZ4_LIBRARY lz4)
  find_path(LZ4_HEADERS lz4.h)
  if(NOT LZ4_LIBRARY OR NOT LZ4_HEADERS)
    message(FATAL_ERROR "Verilator ${VERILATOR_VERSION} needs LZ4: install liblz4-dev")
  endif()
  target_include_directories(verilator_runtime SYSTEM PRIVATE ${LZ4_HEADERS})
  target_link_libraries(verilator_runtime PUBLIC ${LZ4_LIBRARY})
  if(EXISTS ${VERILATOR_RUNTIME}/fstcpp/fstcpp_assertion.h)
    set_source_files_properties(${VERILATOR_RUNTIME}/verilated_fst_c.cpp
      PROPERTIES COMPILE_OPTIONS "-include;${CMAKE_CURRENT_LIST_DIR}/lenient_fst_checks.hpp")
  endif()
endif()
