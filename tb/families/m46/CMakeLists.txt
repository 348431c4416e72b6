blockterm_library(m46_spec SOURCES spec.cpp LINK terminal)

blockterm_library(m46_golden
  SOURCES golden/m46.cpp golden/page.cpp golden/picture.cpp
  LINK golden)

verilate_harness(m46 m46_harness)
blockterm_library(m46_kit SOURCES hostile_lines.cpp kit.cpp simulation.cpp traffic.cpp
  LINK m46_golden m46_fast m46_traced hostile_lines random_comparison)
set_source_files_properties(simulation.cpp PROPERTIES COMPILE_OPTIONS -O2)

fuzz_test(m46 1 2000)
fuzz_test(m46 77 100000 LABELS full)
hostile_tests(m46)
