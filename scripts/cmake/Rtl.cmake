# The RTL's file list with its generated ROMs (RTL_SOURCES), and Verilated models of it.

option(BLOCKTERM_ASSERTIONS "Check the assertions of the RTL in the fast models too" OFF)
option(BLOCKTERM_COVERAGE "Count the lines and toggles of the RTL, for scripts/coverage" OFF)
option(BLOCKTERM_DIRECT_EDGES "Clock the models past Verilator's scheduler, not by eval()" ON)

include(${CMAKE_CURRENT_LIST_DIR}/Verilator.cmake)

set(RTL_ROM_DIR ${PROJECT_BINARY_DIR}/roms)
set(RTL_ROMS assumed_text_rom.sv font_rom.sv from_ebcdic_rom.sv katakana_rom.sv stroke_rom.sv
  to_ebcdic_rom.sv)
list(TRANSFORM RTL_ROMS PREPEND ${RTL_ROM_DIR}/)
string(REPLACE ${RTL_ROM_DIR} ${RTL_ROM_DIR}/new new_roms "${RTL_ROMS}")
file(MAKE_DIRECTORY ${RTL_ROM_DIR}/new)
# The generator is linked again for any edit to a font or an option. Most leave most ROMs the same.
add_custom_command(OUTPUT ${RTL_ROM_DIR}/stamp BYPRODUCTS ${RTL_ROMS}
  COMMAND rom_generator ${RTL_ROM_DIR}/new
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${new_roms} ${RTL_ROM_DIR}
  COMMAND ${CMAKE_COMMAND} -E touch ${RTL_ROM_DIR}/stamp
  DEPENDS rom_generator COMMENT "Generating the ROMs")
add_custom_target(roms DEPENDS ${RTL_ROM_DIR}/stamp)

file(STRINGS rtl/blockterm.f RTL_SOURCES REGEX "\\.sv$")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS rtl/blockterm.f)
list(TRANSFORM RTL_SOURCES PREPEND ${PROJECT_SOURCE_DIR}/rtl/)
list(APPEND RTL_SOURCES ${RTL_ROMS})

if(BLOCKTERM_COVERAGE)
  target_sources(verilator_runtime PRIVATE ${VERILATOR_RUNTIME}/verilated_cov.cpp)
  target_compile_definitions(verilator_runtime
    PUBLIC BLOCKTERM_COUNTS_ROOT="${PROJECT_BINARY_DIR}/verilated")
endif()

# blockterm_verilate(NAME TOP module [SOURCES file...] [FLAGS verilator-flag...] [OPTIMIZE -Ox]
#                    [CLOCKS pin...])
# makes library NAME, with class VNAME in VNAME.h, from those files of the RTL and of SOURCES that
# TOP needs. An edit to any other does not rebuild it. gather-model says what CLOCKS adds.
# A model checks the RTL's assertions unless it is built for speed (-O2) or counts coverage.
function(blockterm_verilate name)
  cmake_parse_arguments(ARG "" "TOP;OPTIMIZE" "SOURCES;FLAGS;CLOCKS" ${ARGN})
  if(NOT ARG_OPTIMIZE)
    set(ARG_OPTIMIZE -O1)
  endif()
  set(assertions "")
  if(NOT BLOCKTERM_COVERAGE AND (BLOCKTERM_ASSERTIONS OR NOT ARG_OPTIMIZE STREQUAL -O2))
    set(assertions ${PROJECT_SOURCE_DIR}/tb/assertions/report.svh
      ${PROJECT_SOURCE_DIR}/rtl/common/assertions.svh)
    list(APPEND ARG_FLAGS -FI ${PROJECT_SOURCE_DIR}/tb/assertions/report.hpp)
  endif()
  if(NOT assertions)
    list(REMOVE_ITEM ARG_SOURCES ${STILLNESS})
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
  set(tools verilate-model used-sources.awk gather-model direct-edges)
  list(TRANSFORM tools PREPEND ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/)
  set(code all.cxx setup.cxx V${name}.h V${name}_edges.h V${name}___024root.h)
  list(TRANSFORM code PREPEND ${directory}/)
  set(generated_sources "")  # which have to be there before anything can tell that they are needed
  foreach(source IN LISTS ARG_SOURCES)
    get_source_file_property(generated ${source} GENERATED)
    if(generated)
      list(APPEND generated_sources ${source})
    endif()
  endforeach()
  set(direct OFF)
  if(BLOCKTERM_DIRECT_EDGES AND NOT BLOCKTERM_COVERAGE)  # toggles are counted in eval()
    set(direct ON)
  endif()
  # With the version in it, the command changes when Verilator is upgraded in place.
  set(environment DIRECT_EDGES=${direct} CXX=${CMAKE_CXX_COMPILER} RUNTIME=${VERILATOR_RUNTIME}
    VERSION=${VERILATOR_VERSION})
  add_custom_command(OUTPUT ${directory}/stamp BYPRODUCTS ${code}
    COMMAND ${CMAKE_COMMAND} -E env ${environment}
            ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/verilate-model V${name} ${ARG_TOP} ${ARG_CLOCKS}
            -- ${sources}
            -- ${VERILATOR} ${VERILATOR_FLAGS} ${ARG_FLAGS}
    DEPENDS ${tools} ${generated_sources} DEPFILE ${directory}/stamp.d
    WORKING_DIRECTORY ${directory} COMMENT "Verilating ${name}" VERBATIM)
  add_library(${name} STATIC ${directory}/stamp ${directory}/all.cxx ${directory}/setup.cxx)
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
