blockterm_test(code_tables_test SOURCES font_test.cpp line_code_test.cpp LINK common)
blockterm_test(conformance_test SOURCES conformance_test.cpp LINK common)
add_subdirectory(scenario)
add_subdirectory(program)
