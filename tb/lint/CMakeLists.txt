# Every test named lint/ is run by scripts/lint. tb/boards/StaticChecks.cmake lists the tops.
add_test(NAME lint/columns COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-columns rtl
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_test(NAME lint/finds-faults COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/checks-test)
