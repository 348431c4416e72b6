blockterm_library(stream_spec SOURCES spec.cpp LINK terminal)

blockterm_library(stream_golden
  SOURCES golden/control.cpp golden/memory.cpp golden/message_text.cpp golden/monitor.cpp
          golden/picture.cpp golden/printer.cpp golden/procedures.cpp golden/stream_terminal.cpp
  LINK golden)

verilate_harness(stream stream_harness)
add_rtl_kit(stream
  MODELS b9351 sanders620
  SOURCES simulation.cpp LINK stream_fast stream_traced)

blockterm_library(stream_kit SOURCES hostile_lines.cpp kit.cpp traffic.cpp
  LINK stream_golden hostile_lines random_comparison)

foreach(model b9351 sanders620)
  fuzz_test(${model} 1 2000)
  fuzz_test(${model} 77 100000 LABELS full)
endforeach()
hostile_tests(b9351-multipoint b9351-point-to-point b9351-switched b9351-multiplexor
  sanders620-response sanders620-non-response)
