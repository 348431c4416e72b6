blockterm_test(scenario_test
  SOURCES character_set_test.cpp configuration_test.cpp failure_test.cpp lock_step_test.cpp
          parser_test.cpp runner_test.cpp spelling_test.cpp text_file_test.cpp
  LINK scenario)
