blockterm_library(m46_spec SOURCES spec.cpp LINK terminal)

blockterm_library(m46_golden
  SOURCES golden/m46.cpp golden/page.cpp golden/picture.cpp
  LINK golden)

verilate_harness(m46 m46 m46_harness)
blockterm_library(m46_simulation SOURCES simulation.cpp LINK bench m46_fast m46_traced)
target_compile_options(m46_simulation PRIVATE -O2)

blockterm_library(m46_kit SOURCES traffic.cpp LINK random_comparison)
