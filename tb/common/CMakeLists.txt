blockterm_library(common
  SOURCES configuration.cpp font.cpp keys.cpp line_code.cpp models.cpp option_builders.cpp
          option_table.cpp td820_options.cpp td830_options.cpp earom.cpp text.cpp
          family.cpp td_family.cpp
  LINK fmt::fmt)
blockterm_embed(common ${PROJECT_SOURCE_DIR}/rtl/link/ebcdic.txt)
blockterm_embed(common ${PROJECT_SOURCE_DIR}/rtl/video/font.txt)
