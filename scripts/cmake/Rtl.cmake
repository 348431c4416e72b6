# The RTL's file list with its generated ROMs (RTL_SOURCES), and Verilated models of it.

option(BLOCKTERM_ASSERTIONS "Check the assertions of the RTL in the fast models too" OFF)
option(BLOCKTERM_COVERAGE "Count the lines and toggles of the RTL, for scripts/coverage" OFF)

find_program(VERILATOR verilator REQUIRED)
execute_process(COMMAND ${VERILATOR} --getenv VERILATOR_ROOT
  OUTPUT_VARIABLE verilator_root OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

set(RTL_ROM_DIR ${PROJECT_BINARY_DIR}/roms)
set(RTL_ROMS assumed_text_rom.sv font_rom.sv from_ebcdic_rom.sv katakana_rom.sv stroke_rom.sv
  to_ebcdic_rom.sv)
list(TRANSFORM RTL_ROMS PREPEND ${RTL_ROM_DIR}/)
file(MAKE_DIRECTORY ${RTL_ROM_DIR})
add_custom_command(OUTPUT ${RTL_ROM_DIR}/stamp BYPRODUCTS ${RTL_ROMS}
  COMMAND rom_generator ${RTL_ROM_DIR}
  COMMAND ${CMAKE_COMMAND} -E touch ${RTL_ROM_DIR}/stamp
  DEPENDS rom_generator COMMENT "Generating the ROMs")
add_custom_target(roms DEPENDS ${RTL_ROM_DIR}/stamp)

file(STRINGS rtl/blockterm.f RTL_SOURCES REGEX "\\.sv$")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS rtl/blockterm.f)
list(TRANSFORM RTL_SOURCES PREPEND ${PROJECT_SOURCE_DIR}/rtl/)
list(APPEND RTL_SOURCES ${RTL_ROMS})

add_library(verilator_runtime STATIC ${verilator_root}/include/verilated.cpp
  ${verilator_root}/include/verilated_threads.cpp ${verilator_root}/include/verilated_fst_c.cpp)
target_include_directories(verilator_runtime SYSTEM
  PUBLIC ${verilator_root}/include ${verilator_root}/include/vltstd)
target_compile_options(verilator_runtime PRIVATE -O2)
target_link_libraries(verilator_runtime PUBLIC Threads::Threads ZLIB::ZLIB)
if(BLOCKTERM_COVERAGE)
  target_sources(verilator_runtime PRIVATE ${verilator_root}/include/verilated_cov.cpp)
  target_compile_definitions(verilator_runtime
    PUBLIC BLOCKTERM_COUNTS_ROOT="${PROJECT_BINARY_DIR}/verilated")
endif()

# Narrows RTL_SOURCES, for the caller, to the shared blocks and the files of one family.
function(keep_sources_of family)
  file(STRINGS ${PROJECT_SOURCE_DIR}/rtl/blockterm.f lines)
  set(wanted ON)
  foreach(line IN LISTS lines)
    if(line MATCHES "^// Only for:")
      string(REGEX MATCH " ${family}( |$)" wanted "${line}")
    elseif(NOT wanted)
      list(REMOVE_ITEM RTL_SOURCES ${PROJECT_SOURCE_DIR}/rtl/${line})
    endif()
  endforeach()
  set(RTL_SOURCES ${RTL_SOURCES} PARENT_SCOPE)
endfunction()

# blockterm_verilate(NAME TOP module [FAMILY name] [SOURCES file...] [FLAGS verilator-flag...]
#                    [OPTIMIZE -Ox] [CLOCKS pin...])
# makes library NAME, with class VNAME in VNAME.h, from the RTL and SOURCES. With FAMILY, an edit to
# the files of another family does not rebuild it. gather-model says what CLOCKS adds.
# A model checks the RTL's assertions unless it is built for speed (-O2) or counts coverage.
function(blockterm_verilate name)
  cmake_parse_arguments(ARG "" "TOP;FAMILY;OPTIMIZE" "SOURCES;FLAGS;CLOCKS" ${ARGN})
  if(ARG_FAMILY)
    keep_sources_of(${ARG_FAMILY})
  endif()
  if(NOT ARG_OPTIMIZE)
    set(ARG_OPTIMIZE -O1)
  endif()
  set(assertions "")
  if(NOT BLOCKTERM_COVERAGE AND (BLOCKTERM_ASSERTIONS OR NOT ARG_OPTIMIZE STREQUAL -O2))
    set(assertions ${PROJECT_SOURCE_DIR}/tb/assertions/report.svh
      ${PROJECT_SOURCE_DIR}/rtl/common/assertions.svh)
    list(APPEND ARG_FLAGS -FI ${PROJECT_SOURCE_DIR}/tb/assertions/report.hpp)
  endif()
  set(sources ${assertions} ${RTL_SOURCES} ${ARG_SOURCES})
  if(BLOCKTERM_COVERAGE)
    list(PREPEND sources ${PROJECT_SOURCE_DIR}/tb/coverage/rtl-only.vlt)
    # Random first values would count as toggles.
    list(APPEND ARG_FLAGS --coverage-line --coverage-toggle --x-initial 0)
    set(ARG_OPTIMIZE -O1)
  endif()
  set(directory ${PROJECT_BINARY_DIR}/verilated/${name})
  file(MAKE_DIRECTORY ${directory})
  set(gather ${PROJECT_SOURCE_DIR}/scripts/cmake/gather-model)
  add_custom_command(OUTPUT ${directory}/all.cxx ${directory}/setup.cxx
    BYPRODUCTS ${directory}/V${name}.h ${directory}/V${name}_edges.h
    COMMAND sh -c "rm -rf V* counts && mkdir counts"  # those of the old code are void
    COMMAND ${VERILATOR} --cc -O3 --x-assign fast --x-initial unique --timescale 1ns/1ns --Mdir .
            -fno-split -fno-reorder  # keeps the guards that let idle blocks cost little
            --prefix V${name} --top-module ${ARG_TOP} ${ARG_FLAGS} ${sources}
    COMMAND ${gather} V${name} ${ARG_CLOCKS}
    DEPENDS ${gather} ${sources} WORKING_DIRECTORY ${directory}
    COMMENT "Verilating ${name}" VERBATIM)
  add_library(${name} STATIC ${directory}/all.cxx ${directory}/setup.cxx)
  set_source_files_properties(${directory}/setup.cxx PROPERTIES COMPILE_OPTIONS -O0)
  add_dependencies(${name} roms)
  target_include_directories(${name} SYSTEM PUBLIC ${directory})
  target_compile_options(${name} PRIVATE ${ARG_OPTIMIZE})
  if(ARG_OPTIMIZE STREQUAL -O2 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # These passes keep loaded values for later use, and a model has so many that they spill.
    target_compile_options(${name} PRIVATE -fno-tree-vectorize -fno-tree-pre
      -fno-code-hoisting -fno-tree-dominator-opts -fno-gcse)
  endif()
  target_link_libraries(${name} PUBLIC verilator_runtime)
  if(assertions)
    target_link_libraries(${name} PRIVATE $<LINK_ONLY:assertion_report>)
  endif()
endfunction()
