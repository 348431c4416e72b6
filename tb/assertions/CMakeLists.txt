blockterm_library(assertion_report SOURCES report.cpp LINK support)
target_compile_definitions(assertion_report PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")

if(BUILD_TESTING)
  blockterm_verilate(handshake TOP handshake CLOCKS clk_i FLAGS -Wall
    SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/handshake.sv)
  blockterm_test(assertions_test SOURCES report_test.cpp LINK handshake pin_drivers)
endif()
