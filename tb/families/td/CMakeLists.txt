blockterm_library(td_spec SOURCES spec.cpp td820_options.cpp td830_options.cpp LINK terminal)

set(procedures golden/ibm2260.cpp golden/ibm3270.cpp golden/procedures.cpp)
set(jobs golden/card.cpp golden/job.cpp golden/peripherals.cpp golden/printout.cpp
  golden/tape_jobs.cpp)
foreach(group procedures jobs)
  set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()
blockterm_library(td_golden
  SOURCES ${procedures} ${jobs}
          golden/behaviour.cpp golden/display.cpp golden/editor.cpp golden/escape.cpp
          golden/firmware.cpp golden/golden.cpp golden/host_text.cpp golden/key_programs.cpp
          golden/keyboard.cpp golden/page.cpp golden/renderer.cpp golden/scratchpad.cpp
          golden/station.cpp golden/td830_sequences.cpp golden/transmit_range.cpp
  LINK golden)

verilate_harness(td820 burroughs_harness)
verilate_harness(td830 burroughs_harness -GTD830=1'b1 ${CMAKE_CURRENT_SOURCE_DIR}/faults.vlt)
add_rtl_kit(td820
  MODELS td821 td822 td823 td824
  SOURCES network_core.cpp td820_simulation.cpp
  LINK td820_fast td820_traced terminal_core)
add_rtl_kit(td830
  MODELS td830 td730
  SOURCES td830_simulation.cpp LINK td830_fast td830_traced)

blockterm_library(td_kit
  SOURCES hostile_lines.cpp kit.cpp
          traffic/job_situations.cpp traffic/random_host.cpp traffic/random_jobs.cpp
          traffic/random_operator.cpp traffic/random_registers.cpp traffic/random_td830_keys.cpp
          traffic/random_td830_text.cpp traffic/random_text.cpp traffic/situations.cpp
          traffic/td830_situations.cpp traffic/td_trial.cpp traffic/traffic.cpp
  LINK td_golden hostile_lines random_comparison)

fuzz_test(td821 1 4000)
fuzz_test(td822 2 4000)
fuzz_test(td823 3 1000)
fuzz_test(td824 4 1000)
fuzz_test(td830 5 1000)
fuzz_test(td730 6 1000)
foreach(model td821 td822 td823 td824)
  fuzz_test(${model} 820 50000 LABELS full)
endforeach()
fuzz_test(td830 830 50000 LABELS full)
fuzz_test(td730 730 50000 LABELS full)
hostile_tests(multipoint point-to-point switched ibm2260 ibm3270 td830)
