blockterm_test(line_test
  SOURCES block_follower_test.cpp dialect_test.cpp line_encoder_test.cpp
  LINK line)
