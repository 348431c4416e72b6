cmake_minimum_required(VERSION 3.25)
project(blockterm VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O1")  # the Verilated models and pin drivers add their own -O3

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/scripts/cmake)
include(Targets)
include(CTest)

find_package(fmt REQUIRED)
if(BUILD_TESTING)
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()

add_subdirectory(tb/common)
add_subdirectory(tb/golden)
add_subdirectory(tb/scenario)
add_subdirectory(tb/random)
add_subdirectory(sim)
include(Scenarios)
add_subdirectory(tb/unit)
