# How the families of BLOCKTERM_FAMILIES join the build.

# A layer calls the families through its list of descriptors, and they call that layer and those
# below. The linker has to search such libraries until nothing more is found.
foreach(rule IN ITEMS CMAKE_CXX_LINK_EXECUTABLE CMAKE_CXX_CREATE_SHARED_LIBRARY)
  string(REPLACE "<LINK_LIBRARIES>" "-Wl,--start-group <LINK_LIBRARIES> -Wl,--end-group"
    ${rule} "${${rule}}")
endforeach()

# register_families(TARGET PART TYPE HEADER) gives TARGET the function family_PARTs(), which HEADER
# declares. Its list holds a TYPE for each family, from function NAME_PART() of library NAME_PART.
# TARGET links those libraries, and sees none of their headers.
function(register_families target part type header)
  foreach(family IN LISTS BLOCKTERM_FAMILIES)
    string(APPEND declarations "${type} ${family}_${part}();\n")
    list(APPEND calls "${family}_${part}()")
    target_link_libraries(${target} INTERFACE $<LINK_ONLY:${family}_${part}>)
  endforeach()
  list(JOIN calls ", " calls)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/family_list.cpp.in family_${part}s.cpp @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/family_${part}s.cpp)
endfunction()

# Among a harness's sources, this adds the assertion that no sleeping register would have changed.
set(STILLNESS ${PROJECT_SOURCE_DIR}/tb/assertions/stillness.awk)

# verilate_harness(NAME HARNESS [FLAG...]): models NAME_fast and NAME_traced of HARNESS.sv.
# The traced one also checks the assertions. -Og builds it far sooner than -O2.
function(verilate_harness name top)
  set(harness TOP ${top} CLOCKS clk_i dot_clk_i SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/${top}.sv)
  blockterm_verilate(${name}_fast ${harness} FLAGS ${ARGN} OPTIMIZE -O2)
  blockterm_verilate(${name}_traced ${harness} ${STILLNESS} OPTIMIZE -Og
    FLAGS ${ARGN} --trace-fst --trace-structs -DBLOCKTERM_TRACED)
endfunction()

# add_rtl_kit(NAME MODELS model... SOURCES file... LINK target...): library NAME_rtl, whose function
# NAME_rtl() returns the RtlKit of these models. scripts/run reads MODELS, which needs its own line.
function(add_rtl_kit name)
  cmake_parse_arguments(ARG "" "" "MODELS;SOURCES;LINK" ${ARGN})
  blockterm_library(${name}_rtl SOURCES ${ARG_SOURCES} LINK bench ${ARG_LINK})
  set_source_files_properties(${ARG_SOURCES} PROPERTIES COMPILE_OPTIONS -O2)
  set_property(GLOBAL APPEND PROPERTY BLOCKTERM_MODELS ${ARG_MODELS})
  foreach(model IN LISTS ARG_MODELS)
    set_property(GLOBAL PROPERTY BLOCKTERM_RTL_OF_${model} ${name}_rtl)
  endforeach()
endfunction()
