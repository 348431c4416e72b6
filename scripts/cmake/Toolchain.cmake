# Which compilers are taken, and where tools and libraries are looked for.

set(oldest_GNU 12)
set(oldest_Clang 14)
set(oldest ${oldest_${CMAKE_CXX_COMPILER_ID}})
if(oldest AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS oldest)
  message(FATAL_ERROR "${CMAKE_CXX_COMPILER} is version ${CMAKE_CXX_COMPILER_VERSION}; "
    "${oldest} or newer is needed. CXX names another compiler.")
endif()

# A warning that only another compiler gives must not stop a user's build.
if("${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^(GNU 12|Clang 14)\\.")
  set(COMPILER_IS_TRIED ON)
endif()

# Tools come from the PATH, but libraries do not: a conda environment that is there for its
# Verilator has its own, made for another compiler. CMAKE_PREFIX_PATH still adds places.
cmake_path(CONVERT "$ENV{PATH}" TO_CMAKE_PATH_LIST path)
list(APPEND CMAKE_PROGRAM_PATH ${path})
set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH OFF)
