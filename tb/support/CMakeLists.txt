blockterm_library(support SOURCES crc16.cpp text.cpp text_file.cpp unicode.cpp
  LINK fmt::fmt utf8cpp)
