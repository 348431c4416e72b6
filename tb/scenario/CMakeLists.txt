blockterm_library(scenario
  SOURCES card_stripe.cpp cell_picture.cpp failure.cpp lock_step.cpp rig.cpp runner.cpp
          scenario.cpp
          setting_list.cpp statement.cpp statement_parser.cpp
          tape_check.cpp trailing_comment.cpp
  LINK line golden bench)
