# Read by find_package(blockterm). Gives blockterm::bench, which needs no other package.
include("${CMAKE_CURRENT_LIST_DIR}/blockterm-targets.cmake")
