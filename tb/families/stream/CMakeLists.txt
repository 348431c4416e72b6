blockterm_library(stream_spec SOURCES spec.cpp LINK terminal)

blockterm_library(stream_golden
  SOURCES golden/control.cpp golden/memory.cpp golden/message_text.cpp golden/monitor.cpp
          golden/picture.cpp golden/printer.cpp golden/procedures.cpp golden/stream_terminal.cpp
  LINK golden)

verilate_harness(stream stream stream_harness)
blockterm_library(stream_simulation SOURCES simulation.cpp LINK bench stream_fast stream_traced)
target_compile_options(stream_simulation PRIVATE -O2)

blockterm_library(stream_kit SOURCES traffic.cpp LINK random_comparison)
