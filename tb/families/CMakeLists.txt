# verilate_harness(NAME FAMILY HARNESS [FLAG...]): models NAME_fast and NAME_traced of HARNESS.sv.
# The traced one also checks the assertions. -Og builds it far sooner than -O2.
function(verilate_harness name family top)
  set(harness TOP ${top} FAMILY ${family} CLOCKS clk_i dot_clk_i
    SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/${top}.sv)
  blockterm_verilate(${name}_fast ${harness} FLAGS ${ARGN} OPTIMIZE -O2)
  blockterm_verilate(${name}_traced ${harness} FLAGS ${ARGN} --trace-fst --trace-structs OPTIMIZE -Og)
endfunction()

foreach(family td m46 stream)
  add_subdirectory(${family})
endforeach()
