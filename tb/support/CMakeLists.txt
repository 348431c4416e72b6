blockterm_library(support SOURCES text.cpp text_file.cpp unicode.cpp LINK fmt::fmt utf8cpp)
