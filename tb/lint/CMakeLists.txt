# Every test named lint/ is run by scripts/lint. tb/boards/StaticChecks.cmake lists the tops.
add_test(NAME lint/columns COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-columns rtl
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_test(NAME lint/finds-faults COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/checks-test)
add_test(NAME lint/family-names COMMAND ${PROJECT_SOURCE_DIR}/scripts/check-family-names)
add_test(NAME lint/finds-family-names COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/family-names-test)

# Joined files can hide a missing include or library. Without optimization the build is quicker.
if(BLOCKTERM_UNITY)
  add_test(NAME build/without-unity COMMAND ${CMAKE_CTEST_COMMAND}
    --build-and-test ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/without-unity
    --build-generator ${CMAKE_GENERATOR} --build-noclean
    --build-options -DBLOCKTERM_UNITY=OFF -DCMAKE_BUILD_TYPE=None
                    -DCMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER})
  set_tests_properties(build/without-unity PROPERTIES LABELS full TIMEOUT 3600 RUN_SERIAL ON)
endif()
