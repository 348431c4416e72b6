blockterm_library(pin_drivers SOURCES line_driver.cpp line_format.cpp line_monitor.cpp vga_monitor.cpp
  LINK common)

set(harness ${CMAKE_CURRENT_SOURCE_DIR}/burroughs_harness.sv)
set(traced --trace-fst --trace-structs)
set(td830 -GTD830=1'b1 ${CMAKE_CURRENT_SOURCE_DIR}/faults.vlt)
blockterm_verilate(td820_fast TOP burroughs_harness SOURCES ${harness} OPTIMIZE -O3)
blockterm_verilate(td820_traced TOP burroughs_harness SOURCES ${harness} FLAGS ${traced})
blockterm_verilate(td830_fast TOP burroughs_harness SOURCES ${harness} FLAGS ${td830} OPTIMIZE -O3)
blockterm_verilate(td830_traced TOP burroughs_harness SOURCES ${harness} FLAGS ${td830} ${traced})

blockterm_library(bench SOURCES rtl_terminal.cpp simulation.cpp
  LINK pin_drivers td820_fast td820_traced td830_fast td830_traced)
set_source_files_properties(simulation.cpp PROPERTIES COMPILE_OPTIONS -O3)
