blockterm_library(random_comparison
  SOURCES comparison.cpp coverage.cpp random_host.cpp random_operator.cpp random_registers.cpp
          random_setup.cpp random_td830_keys.cpp random_td830_text.cpp random_text.cpp shrinker.cpp
          td830_coverage.cpp trial.cpp
          plain_trial.cpp
  LINK golden scenario)

blockterm_test(random_comparison_test SOURCES comparison_test.cpp LINK random_comparison)

# The RTL against the golden model. A difference is saved in this folder of the build.
foreach(seed 1 2 3 4)
  add_test(NAME fuzz/seed-${seed} COMMAND blockterm fuzz --seed ${seed} --steps 4000)
  set_tests_properties(fuzz/seed-${seed} PROPERTIES TIMEOUT 600)
endforeach()
add_test(NAME fuzz/100000-steps COMMAND blockterm fuzz --seed 820 --steps 100000)
set_tests_properties(fuzz/100000-steps PROPERTIES LABELS full TIMEOUT 3600)
