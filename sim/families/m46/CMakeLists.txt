blockterm_library(m46_ui SOURCES demonstration.cpp ui.cpp LINK program m46_spec)
