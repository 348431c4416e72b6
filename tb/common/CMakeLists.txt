blockterm_library(common
  SOURCES configuration.cpp font.cpp keys.cpp line_code.cpp models.cpp option_builders.cpp
          option_table.cpp td820_options.cpp td830_options.cpp earom.cpp text.cpp
          family.cpp m46_family.cpp td_family.cpp stream_family.cpp
          character_set.cpp stroke_font.cpp
          peripheral_options.cpp tape.cpp tape_file.cpp tape_records.cpp
  LINK fmt::fmt)
blockterm_embed(common ${PROJECT_SOURCE_DIR}/rtl/stream/strokes.txt)
blockterm_embed(common ${PROJECT_SOURCE_DIR}/rtl/link/ebcdic.txt)
foreach(font IN ITEMS font.txt font_national.txt font_7x9.txt)
  blockterm_embed(common ${PROJECT_SOURCE_DIR}/rtl/video/${font})
endforeach()
