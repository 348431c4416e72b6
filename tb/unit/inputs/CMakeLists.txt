# What the whole program makes of scenarios and tapes.
blockterm_test(inputs_test SOURCES large_tape_test.cpp typed_scenario_test.cpp LINK program)
if(BUILD_TESTING)
  add_dependencies(inputs_test blockterm)
  target_compile_definitions(inputs_test PRIVATE PROGRAM="$<TARGET_FILE:blockterm>")
endif()
