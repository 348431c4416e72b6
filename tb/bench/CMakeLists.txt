blockterm_library(pin_drivers SOURCES line_driver.cpp line_format.cpp line_monitor.cpp vga_monitor.cpp
  LINK common)

set(harness ${CMAKE_CURRENT_SOURCE_DIR}/td820_harness.sv)
blockterm_verilate(td820_fast TOP td820_harness SOURCES ${harness} OPTIMIZE -O3)
blockterm_verilate(td820_traced TOP td820_harness SOURCES ${harness} FLAGS --trace-fst --trace-structs)

blockterm_library(bench SOURCES rtl_terminal.cpp simulation.cpp
  LINK pin_drivers td820_fast td820_traced)
set_source_files_properties(simulation.cpp PROPERTIES COMPILE_OPTIONS -O3)
