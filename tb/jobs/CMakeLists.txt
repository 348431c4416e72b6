find_package(Threads REQUIRED)

blockterm_library(jobs SOURCES cores.cpp in_order.cpp LINK support Threads::Threads)
blockterm_test(jobs_test SOURCES jobs_test.cpp LINK jobs)
