blockterm_library(golden
  SOURCES framing.cpp key_encoder.cpp multipoint.cpp point_to_point.cpp procedure.cpp reference.cpp
  LINK line kit)
