blockterm_library(random_comparison
  SOURCES comparison.cpp coverage.cpp random_setup.cpp shrinker.cpp trial.cpp
  LINK jobs scenario)

blockterm_test(random_comparison_test SOURCES comparison_test.cpp LINK random_comparison)

# fuzz_test(MODEL SEED STEPS [PROPERTY VALUE...]), for a family's folder: the RTL against the golden
# model. A difference is saved in that folder of the build.
function(fuzz_test model seed steps)
  set(name fuzz/${model}-${steps}-steps)
  add_test(NAME ${name} COMMAND blockterm fuzz --model ${model} --seed ${seed} --steps ${steps}
                                --jobs 1 --save ${model}-${steps}.scn)
  # A twin that never sleeps or is clocked by eval() is slow, so it gets a twentieth of the steps.
  math(EXPR twin_steps "${steps} / 20")
  add_test(NAME ${name}:sleep
    COMMAND blockterm fuzz --model ${model} --seed ${seed} --steps ${twin_steps} --check-sleep
            --jobs 1 --save ${model}-${steps}-sleep.scn)
  add_test(NAME ${name}:clocking
    COMMAND blockterm fuzz --model ${model} --seed ${seed} --steps ${twin_steps} --check-clocking
            --jobs 1 --save ${model}-${steps}-clocking.scn)
  set_tests_properties(${name} ${name}:sleep ${name}:clocking PROPERTIES TIMEOUT 3600 ${ARGN})
endfunction()
