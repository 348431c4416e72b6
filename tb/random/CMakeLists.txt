blockterm_library(random_comparison
  SOURCES comparison.cpp coverage.cpp plain_trial.cpp random_setup.cpp shrinker.cpp
  LINK golden scenario td_kit m46_kit stream_kit)

blockterm_test(random_comparison_test SOURCES comparison_test.cpp LINK random_comparison)

# The RTL against the golden model. A difference is saved in this folder of the build.
function(fuzz_test model seed steps)
  set(name fuzz/${model}-${steps}-steps)
  add_test(NAME ${name} COMMAND blockterm fuzz --model ${model} --seed ${seed} --steps ${steps}
                                --save ${model}-${steps}.scn)
  set_tests_properties(${name} PROPERTIES TIMEOUT 3600 ${ARGN})
endfunction()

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
foreach(model m46 b9351 sanders620)
  fuzz_test(${model} 1 2000)
  fuzz_test(${model} 77 100000 LABELS full)
endforeach()
