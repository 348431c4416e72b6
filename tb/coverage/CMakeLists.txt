# What scripts/coverage builds, or else the tests of that script.
if(BLOCKTERM_COVERAGE)
  get_directory_property(board_targets DIRECTORY ../boards BUILDSYSTEM_TARGETS)
  list(FILTER board_targets INCLUDE REGEX "_test$")
  list(FILTER board_targets EXCLUDE REGEX "netlist")
  add_custom_target(coverage_programs)
  add_dependencies(coverage_programs blockterm network_test peripherals_test rtl_test
    ${board_targets})
else()
  add_test(NAME coverage/report COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/report-test)
  add_test(NAME coverage/rtl COMMAND ${PROJECT_SOURCE_DIR}/scripts/coverage)
  set_tests_properties(coverage/rtl PROPERTIES LABELS full TIMEOUT 7200)
endif()
