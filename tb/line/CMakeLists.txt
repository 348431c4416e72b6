blockterm_library(line
  SOURCES block_follower.cpp dialect.cpp dialects.cpp host_station.cpp line_code.cpp
          line_encoder.cpp line_rules.cpp poller.cpp scenario_text.cpp wording.cpp
  LINK terminal)
blockterm_embed(line ${PROJECT_SOURCE_DIR}/rtl/link/ebcdic.txt)
