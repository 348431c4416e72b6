blockterm_library(common
  SOURCES configuration.cpp keys.cpp models.cpp option_table.cpp text.cpp
  LINK fmt::fmt)
