blockterm_library(golden
  SOURCES behaviour.cpp editor.cpp escape.cpp framing.cpp golden.cpp host_text.cpp ibm2260.cpp
          ibm3270.cpp key_encoder.cpp keyboard.cpp multipoint.cpp page.cpp point_to_point.cpp
          procedure.cpp renderer.cpp station.cpp transmit_range.cpp
  LINK common)
