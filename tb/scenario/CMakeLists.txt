blockterm_library(scenario
  SOURCES cell_picture.cpp display_format.cpp host_station.cpp line_encoder.cpp lock_step.cpp
          rig.cpp runner.cpp scenario.cpp scenario_text.cpp statement.cpp statement_parser.cpp
          text_file.cpp wording.cpp card_stripe.cpp tape_check.cpp setting_list.cpp
          trailing_comment.cpp
  LINK common golden bench)
