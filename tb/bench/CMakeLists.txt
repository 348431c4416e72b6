blockterm_library(pin_drivers
  SOURCES line_driver.cpp line_monitor.cpp peripherals.cpp tape_controller.cpp vga_monitor.cpp
  LINK line)
blockterm_library(bench
  SOURCES clocking.cpp rtl_terminal.cpp simulation.cpp twins.cpp wave_file.cpp
  LINK pin_drivers kit)

blockterm_verilate(bare_vga TOP bare_vga CLOCKS dot_clk_i OPTIMIZE -O2
  SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/bare_vga.sv)
target_sources(bench PRIVATE bare_vga.cpp)
target_link_libraries(bench PRIVATE bare_vga)
set_source_files_properties(bare_vga.cpp PROPERTIES COMPILE_OPTIONS -O2)
