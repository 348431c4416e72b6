# What scripts/export writes, in other people's tools. They are those on the PATH.
if(NOT BUILD_TESTING)
  return()
endif()
set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(exports ${CMAKE_CURRENT_BINARY_DIR})

# The tests that match this are in the default run: every family's files, and each other kind once.
set(short "^(td822|td830|m46|b9351)/(write|files)$|^td822/(fusesoc|cocotb)$|^td830/bench$")
string(APPEND short "|^m46/(session|finds-.*|.*-rams)$|^b9351/bench$")

function(label_export_test test)
  set_tests_properties(export/${test} PROPERTIES TIMEOUT 1800)
  if(NOT test MATCHES "${short}")
    set_tests_properties(export/${test} PROPERTIES LABELS full)
  endif()
endfunction()

# add_export_test(NAME KIND COMMAND...): a test of the export NAME.
function(add_export_test name kind)
  add_test(NAME export/${name}/${kind} COMMAND ${ARGN})
  set_tests_properties(export/${name}/${kind} PROPERTIES FIXTURES_REQUIRED export_${name})
  label_export_test(${name}/${kind})
endfunction()

# add_export(NAME ARGUMENT...): writes it, checks its files and runs its own bench.
function(add_export name)
  add_test(NAME export/${name}/write
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/export --out ${exports}/${name} ${ARGN})
  set_tests_properties(export/${name}/write PROPERTIES FIXTURES_SETUP export_${name})
  label_export_test(${name}/write)
  add_export_test(${name} files ${here}/check-files ${exports}/${name})
  add_export_test(${name} bench ${here}/run-bench ${exports}/${name})
endfunction()

foreach(model td821 td822 td823 td824 td830 td730 m46 b9351 sanders620)
  add_export(${model} ${model})
endforeach()
add_export(ibm3270 td822 procedure=ibm3270 code=ebcdic line=sync video=rs170 refresh=50)
add_export(printer td823 printer=b9354)
add_export(slow-clock --clock-hz 2700000 td830 video=rs170 printer=tc4001)
add_export(one-clock --clock-hz 25175000 m46)
add_export_test(one-clock session ${here}/run-session ${exports}/one-clock m46)

set(models td822 td830 m46 b9351 sanders620)
set(their_series td820 td830 m46 b9351 sanders620)
foreach(model series IN ZIP_LISTS models their_series)
  add_export_test(${model} session ${here}/run-session ${exports}/${model} ${series})
  foreach(fpga ecp5 gowin xilinx)
    foreach(form v sv)
      add_export_test(${model} ${fpga}-${form}
        ${here}/check-mapping ${exports}/${model}/blockterm.${form} ${fpga})
    endforeach()
  endforeach()
endforeach()

foreach(fpga ecp5 gowin xilinx)
  add_export_test(m46 ${fpga}-rams ${here}/check-mapping ${exports}/m46/blockterm.v ${fpga} rams)
endforeach()

add_export_test(td822 fusesoc ${here}/run-docs ${exports}/td822 FuseSoC)
add_export_test(td822 cocotb ${here}/run-docs ${exports}/td822 cocotb)

add_export_test(m46 finds-no-reset ${here}/run-bench ${exports}/m46 "s/async_i(rst_i)/async_i(1'b0)/")
set_tests_properties(export/m46/finds-no-reset
  PROPERTIES PASS_REGULAR_EXPRESSION "FAIL: an output is unknown")

add_test(NAME export/refusals COMMAND ${here}/refusals-test)
