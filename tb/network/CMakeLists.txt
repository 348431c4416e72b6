find_library(SYSTEMC_LIBRARY systemc REQUIRED)

# What a family needs in order to join, which is nothing of SystemC's.
blockterm_library(terminal_core SOURCES terminal_core.cpp LINK kit)

blockterm_library(network
  SOURCES character_framing.cpp ledger.cpp network.cpp traffic.cpp
  LINK line pin_drivers terminal_core ${SYSTEMC_LIBRARY})

blockterm_test(network_test SOURCES chain_test.cpp line_test.cpp traffic_test.cpp LINK network)

add_test(NAME network/soak COMMAND blockterm network --terminals 2 --messages 10000
  --bit-error-rate 1e-4 --set baud=64000 --set interface=bdi --set xmno=01)
set_tests_properties(network/soak PROPERTIES LABELS full TIMEOUT 1200)
