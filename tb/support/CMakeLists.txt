blockterm_library(support SOURCES crc16.cpp text.cpp text_file.cpp LINK fmt::fmt)
