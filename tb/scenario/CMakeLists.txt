blockterm_library(scenario
  SOURCES cell_picture.cpp host_station.cpp line_encoder.cpp lock_step.cpp rig.cpp runner.cpp
          scenario.cpp scenario_text.cpp statement.cpp statement_parser.cpp text_file.cpp wording.cpp
  LINK common golden bench)

if(NOT EXISTS ${PROJECT_SOURCE_DIR}/tb/bench/rtl_terminal.hpp)
  add_library(bench INTERFACE)
  target_include_directories(bench INTERFACE no_rtl)
endif()
