if(NOT BUILD_TESTING)
  return()
endif()

blockterm_library(mutation SOURCES hunt.cpp sample.cpp sites.cpp suite.cpp LINK line)
target_compile_options(mutation PRIVATE -O0)  # its time goes to the tests that it starts
blockterm_test(mutation_test SOURCES mutation_test.cpp LINK mutation)

add_executable(mutator EXCLUDE_FROM_ALL mutator.cpp)
target_link_libraries(mutator PRIVATE mutation)
add_executable(run_cases EXCLUDE_FROM_ALL run_cases.cpp)
target_link_libraries(run_cases PRIVATE scenario)

# What scripts/mutate builds from the mutated RTL and runs. It never runs CTest, and so not itself.
set(programs run_cases rtl_test peripherals_test network_test board_parts_test
  icebreaker_vga_test icebreaker_rs170_test olimex_vga_test olimex_rs170_test)
add_custom_target(mutated_programs)
add_dependencies(mutated_programs ${programs})
list(TRANSFORM programs REPLACE ".+" "$<TARGET_FILE:\\0>\n")
string(JOIN "" programs ${programs})
file(GENERATE OUTPUT programs.txt CONTENT "${programs}")

add_test(NAME mutation COMMAND ${PROJECT_SOURCE_DIR}/scripts/mutate)
set_tests_properties(mutation PROPERTIES LABELS full TIMEOUT 7200)
