blockterm_library(pin_drivers SOURCES line_driver.cpp line_format.cpp line_monitor.cpp vga_monitor.cpp
  peripherals.cpp tape_controller.cpp
  LINK common)
blockterm_library(bench SOURCES rtl_terminal.cpp simulation.cpp wave_file.cpp LINK pin_drivers)

# add_simulation(NAME FAMILY STEM [FLAG...]): models NAME_fast and NAME_traced of STEM_harness.sv,
# which STEM_simulation.cpp drives. A traced model runs briefly, so it is not optimized.
function(add_simulation name family stem)
  set(harness TOP ${stem}_harness FAMILY ${family} CLOCKS clk_i dot_clk_i
    SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/${stem}_harness.sv)
  blockterm_verilate(${name}_fast ${harness} FLAGS ${ARGN} OPTIMIZE -O2)
  blockterm_verilate(${name}_traced ${harness} FLAGS ${ARGN} --trace-fst --trace-structs OPTIMIZE -O0)
  target_sources(bench PRIVATE ${stem}_simulation.cpp)
  target_link_libraries(bench PUBLIC ${name}_fast ${name}_traced)
  set_source_files_properties(${stem}_simulation.cpp PROPERTIES COMPILE_OPTIONS -O2)
endfunction()

add_simulation(stream stream stream)
add_simulation(td820 td burroughs)
set(td830_flags -GTD830=1'b1 ${CMAKE_CURRENT_SOURCE_DIR}/faults.vlt)
add_simulation(td830 td burroughs ${td830_flags})
add_simulation(m46 m46 m46)

# Idle peripheral interfaces take a quarter of the time, so a terminal without any has its own model.
foreach(name td820 td830)
  blockterm_verilate(${name}_plain TOP burroughs_harness FAMILY td CLOCKS clk_i dot_clk_i
    SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/burroughs_harness.sv
    FLAGS -GPERIPHERALS=1'b0 ${${name}_flags} OPTIMIZE -O2)
  target_link_libraries(bench PUBLIC ${name}_plain)
endforeach()

blockterm_verilate(bare_vga TOP bare_vga FAMILY none CLOCKS dot_clk_i OPTIMIZE -O2
  SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/bare_vga.sv)
target_sources(bench PRIVATE bare_vga.cpp)
target_link_libraries(bench PUBLIC bare_vga)
set_source_files_properties(bare_vga.cpp PROPERTIES COMPILE_OPTIONS -O2)
