blockterm_test(interop_test
  SOURCES hercules_test.cpp host_test.cpp link_test.cpp outside.cpp simh_test.cpp window_test.cpp
  LINK program)
if(BUILD_TESTING)
  add_dependencies(interop_test blockterm)
  target_compile_definitions(interop_test PRIVATE PROGRAM="$<TARGET_FILE:blockterm>")
  target_compile_options(interop_test PRIVATE -O0)
endif()
