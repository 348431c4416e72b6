blockterm_library(support SOURCES text.cpp text_file.cpp LINK fmt::fmt)
