set(line framing.cpp ibm2260.cpp ibm3270.cpp multipoint.cpp point_to_point.cpp procedure.cpp)
set(jobs card.cpp job.cpp peripherals.cpp printout.cpp tape_jobs.cpp)
set(m46 m46.cpp m46_page.cpp m46_picture.cpp)
foreach(group line jobs m46)
  set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()

blockterm_library(golden
  SOURCES ${line} ${jobs} ${m46}
          behaviour.cpp display.cpp editor.cpp escape.cpp firmware.cpp golden.cpp host_text.cpp
          key_encoder.cpp key_programs.cpp keyboard.cpp page.cpp reference.cpp renderer.cpp
          scratchpad.cpp station.cpp td830_sequences.cpp transmit_range.cpp stream/control.cpp
          stream/memory.cpp stream/message_text.cpp stream/monitor.cpp stream/picture.cpp
          stream/printer.cpp stream/procedures.cpp stream/stream_terminal.cpp
  LINK common)
