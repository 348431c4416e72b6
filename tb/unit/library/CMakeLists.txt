blockterm_test(library_test SOURCES library_test.cpp LINK blockterm_bench)
