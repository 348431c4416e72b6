# That an edit rebuilds all that reads the file and little else, and the programs of one model.
if(NOT BUILD_TESTING)
  return()
endif()

add_test(NAME rebuild/edits COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/edits-test ${VERILATOR})
add_test(NAME rebuild/readers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/readers-test ${PROJECT_BINARY_DIR})

# Not part of `all`, so that an edit does not link them all again.
add_test(NAME rebuild/link-single-models COMMAND flock ${PROJECT_BINARY_DIR}/.lock
  ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target single_model_programs)
add_test(NAME rebuild/single-models
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/single-models-test ${PROJECT_BINARY_DIR})
set_tests_properties(rebuild/link-single-models PROPERTIES FIXTURES_SETUP single_models)
set_tests_properties(rebuild/single-models PROPERTIES FIXTURES_REQUIRED single_models TIMEOUT 600)
