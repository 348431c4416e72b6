# Every scenario file is a CTest test on the lock-step engine. The acceptance files also run on each
# engine alone, and with the dot clock never stopped. Every file runs again from random register
# contents, to find missing resets, and beside a twin that never sleeps; only the acceptance files do
# so in the short run. The printer's file waits for whole pages to print, so its slower repeats are
# left to the long run. So is every file beside a twin that is clocked by eval().

# CTest shares out the cores, so each test keeps to one. An artifact's path may hold no colon.
function(add_scenario_test name file)
  string(REPLACE ":" "-" folder ${name})
  add_test(NAME ${name} COMMAND blockterm run ${file} --jobs 1 ${ARGN}
                                --failures ${PROJECT_BINARY_DIR}/failures/${folder}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS scenario TIMEOUT 1800)
endfunction()

file(GLOB_RECURSE scenario_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  ${PROJECT_SOURCE_DIR}/tb/scenarios/*.scn)
foreach(file IN LISTS scenario_files)
  string(REGEX REPLACE "^tb/(.*)\\.scn$" "\\1" name ${file})
  add_scenario_test(${name} ${file})
  add_scenario_test(${name}:random-init ${file} --random-init 1)
  add_scenario_test(${name}:sleep ${file} --check-sleep)
  add_scenario_test(${name}:clocking ${file} --check-clocking)
  set_property(TEST ${name}:clocking APPEND PROPERTY LABELS full)
  if(name MATCHES "^scenarios/acceptance/")
    add_scenario_test(${name}:rtl ${file} --engine rtl)
    add_scenario_test(${name}:golden ${file} --engine golden)
    add_scenario_test(${name}:full-video ${file} --full-video)
  else()
    set_property(TEST ${name}:random-init ${name}:sleep APPEND PROPERTY LABELS full)
  endif()
endforeach()
foreach(repeat random-init sleep full-video)
  set_property(TEST scenarios/acceptance/printer:${repeat} APPEND PROPERTY LABELS full)
endforeach()
