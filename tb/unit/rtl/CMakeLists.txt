if(NOT BUILD_TESTING)
  return()
endif()

# Blocks share a wrapper because each Verilated model takes seconds to compile.
foreach(wrapper serial_blocks link_blocks small_blocks)
  blockterm_verilate(${wrapper} TOP ${wrapper} SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/${wrapper}.sv
    FLAGS -Wall)
endforeach()
blockterm_verilate(acia_echo TOP acia_echo SOURCES ${PROJECT_SOURCE_DIR}/docs/examples/acia_echo.sv
  FLAGS -Wall)

blockterm_test(rtl_test
  SOURCES acia_test.cpp usrt_test.cpp modem_control_test.cpp link_blocks_test.cpp
          small_blocks_test.cpp line_pins_test.cpp screen_pins_test.cpp monitors_test.cpp
          acia_echo_test.cpp td830_pins_test.cpp stream_pins_test.cpp sleep_test.cpp
  LINK bench serial_blocks link_blocks small_blocks acia_echo)
