blockterm_library(m46_spec SOURCES spec.cpp LINK terminal)

blockterm_library(m46_golden
  SOURCES golden/m46.cpp golden/page.cpp golden/picture.cpp
  LINK golden)

verilate_harness(m46 m46_harness)
add_rtl_kit(m46
  MODELS m46
  SOURCES simulation.cpp LINK m46_fast m46_traced)

blockterm_library(m46_kit SOURCES hostile_lines.cpp kit.cpp traffic.cpp
  LINK m46_golden hostile_lines random_comparison)

fuzz_test(m46 1 2000)
fuzz_test(m46 77 100000 LABELS full)
hostile_tests(m46)
