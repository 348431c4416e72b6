blockterm_library(m46_spec SOURCES spec.cpp LINK terminal)

blockterm_library(m46_golden
  SOURCES golden/m46.cpp golden/page.cpp golden/picture.cpp
  LINK golden)

verilate_harness(m46 m46_harness)
add_rtl_kit(m46
  MODELS m46
  SOURCES simulation.cpp LINK m46_fast m46_traced)

blockterm_library(m46_kit SOURCES hostile_lines.cpp kit.cpp traffic.cpp
  LINK m46_golden hostile_lines random_comparison)

fuzz_test(m46 1 2000)
fuzz_test(m46 77 100000 LABELS full)
hostile_tests(m46)

if(BUILD_TESTING AND NOT BLOCKTERM_COVERAGE)
  set(sound ${PROJECT_SOURCE_DIR}/rtl/m46/m46_terminal.sv)
  set(faulty ${CMAKE_CURRENT_BINARY_DIR}/m46_terminal.sv)
  add_custom_command(OUTPUT ${faulty} DEPENDS ${sound} wake_faults.sed
    COMMAND sed -f ${CMAKE_CURRENT_SOURCE_DIR}/wake_faults.sed ${sound} > ${faulty})
  list(REMOVE_ITEM RTL_SOURCES ${sound})
  blockterm_verilate(m46_wake_faults TOP m46_harness CLOCKS clk_i OPTIMIZE -O0
    SOURCES ${faulty} ${CMAKE_CURRENT_SOURCE_DIR}/m46_harness.sv ${STILLNESS})
  blockterm_test(wake_faults_test SOURCES wake_faults_test.cpp LINK m46_wake_faults pin_drivers)
endif()
