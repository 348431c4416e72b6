# Seeds two faults into the wake logic of m46_terminal.sv. A simulator's argument turns each on.
s/\.pins_i({key_strobe_i, /.pins_i({key_strobe_i \&\& $test$plusargs("stay_awake_deaf") == 0, /
s/ || core_working;/ || (core_working \&\& $test$plusargs("stay_awake_idle") == 0);/
