blockterm_library(golden
  SOURCES behaviour.cpp display.cpp editor.cpp escape.cpp firmware.cpp framing.cpp golden.cpp
          host_text.cpp ibm2260.cpp ibm3270.cpp key_encoder.cpp key_programs.cpp keyboard.cpp
          multipoint.cpp page.cpp point_to_point.cpp procedure.cpp renderer.cpp scratchpad.cpp
          station.cpp td830_sequences.cpp transmit_range.cpp
          m46.cpp m46_page.cpp m46_picture.cpp reference.cpp
          card.cpp job.cpp peripherals.cpp printout.cpp tape_jobs.cpp
  LINK common)
target_sources(golden PRIVATE stream/control.cpp stream/memory.cpp stream/message_text.cpp
  stream/monitor.cpp stream/picture.cpp stream/procedures.cpp stream/stream_terminal.cpp)
