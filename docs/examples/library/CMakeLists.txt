cmake_minimum_required(VERSION 3.20)
project(my_bench LANGUAGES CXX)

find_package(blockterm 0.1 REQUIRED)
find_package(GTest REQUIRED)

add_executable(terminal_test terminal_test.cpp)
target_link_libraries(terminal_test PRIVATE blockterm::bench GTest::gtest_main)

enable_testing()
include(GoogleTest)
gtest_discover_tests(terminal_test)
