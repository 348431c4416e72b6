blockterm_test(peripherals_test SOURCES pins_test.cpp tape_file_test.cpp LINK bench)
