find_library(SYSTEMC_LIBRARY systemc REQUIRED)

blockterm_library(network
  SOURCES character_framing.cpp ledger.cpp network.cpp terminal_core.cpp traffic.cpp
  LINK line pin_drivers td820_fast ${SYSTEMC_LIBRARY})
set_source_files_properties(terminal_core.cpp PROPERTIES COMPILE_OPTIONS -O2)

blockterm_test(network_test SOURCES chain_test.cpp line_test.cpp traffic_test.cpp LINK network)

add_test(NAME network/soak COMMAND blockterm network --terminals 2 --messages 10000
  --bit-error-rate 1e-4 --set baud=64000 --set interface=bdi --set xmno=01)
set_tests_properties(network/soak PROPERTIES LABELS full TIMEOUT 1200)
