# What can be said of the RTL without running it: lint, latches and clock crossings.

# add_lint_test(NAME TOP [FILE...])
function(add_lint_test name top)
  add_test(NAME lint/${name}
    COMMAND ${VERILATOR} --lint-only -Wall --top-module ${top} ${RTL_SOURCES} ${ARGN})
endfunction()

# add_yosys_test(NAME SOURCES file... COMMANDS command...)
function(add_yosys_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;COMMANDS" ${ARGN})
  list(JOIN ARG_SOURCES "\" \"" files)
  list(TRANSFORM ARG_COMMANDS PREPEND "-p;")
  add_test(NAME ${name} COMMAND ${YOSYS} -q -p "read_verilog -sv \"${files}\"" ${ARG_COMMANDS}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

# A terminal is checked whole: every procedure and adapter, and the options left as inputs.
set(burroughs_terminal_synchronous earom_data_i)
set(m46_terminal_synchronous printer_ready_i)
file(GLOB terminal_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rtl/terminals/*.sv)
foreach(file IN LISTS terminal_files)
  get_filename_component(top ${file} NAME_WE)
  add_lint_test(${top} ${top})
  # The iCE40 has no latches, so synth_ice40 would turn one into a loop of logic.
  add_yosys_test(yosys/${top} SOURCES ${RTL_SOURCES}
    COMMANDS "synth_ice40 -top ${top} -run :coarse" "select -assert-none t:*latch*" "check -assert"
             "synth_ice40 -top ${top} -run coarse:" "check -assert")
  # The resets, the options and the inputs named above are synchronous by contract.
  add_yosys_test(crossings/${top} SOURCES ${RTL_SOURCES}
    COMMANDS "hierarchy -top ${top}" "cd ${top}" "rename clk_i core_clk" "rename dot_clk_i dot_clk"
             "delete -input rst_i dot_rst_i options_i ${${top}_synchronous}" "cd" "script crossings.ys")
endforeach()

add_lint_test(td830 burroughs_terminal -GTD830=1'b1)

file(GLOB harness_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tb/bench/*_harness.sv)
foreach(file IN LISTS harness_files)
  get_filename_component(top ${file} NAME_WE)
  add_lint_test(${top} ${top} ${file})
endforeach()
add_lint_test(ps2_harness ps2_harness ${ps2_sources})

foreach(video vga rs170)
  add_lint_test(icebreaker_${video} icebreaker ${icebreaker_${video}_sources})
  add_lint_test(olimex_${video} olimex_hx8k ${olimex_${video}_sources})
endforeach()
foreach(model IN LISTS other_models)
  add_lint_test(icebreaker_${model} icebreaker ${icebreaker_${model}_sources})
endforeach()

function(add_board_crossings_test top)
  list(REMOVE_ITEM ARGN ${pll_models})
  add_yosys_test(crossings/${top} SOURCES ${RTL_SOURCES} ${ARGN}
    COMMANDS "read_verilog -lib +/ice40/cells_sim.v" "hierarchy -top ${top}" "script crossings.ys")
endfunction()
add_board_crossings_test(icebreaker ${icebreaker_vga_sources})
add_board_crossings_test(olimex_hx8k ${olimex_rs170_sources})

set(faults pin core-to-dot dot-to-core memory)
set(complaints "not empty: i:" "not empty: @core" "not empty: @dot" "not empty: @core")
foreach(fault complaint IN ZIP_LISTS faults complaints)
  list(FIND faults ${fault} number)
  add_yosys_test(crossings/finds-${fault} SOURCES faulty_crossings.sv
    COMMANDS "chparam -set FAULT ${number}" "hierarchy -top faulty_crossings" "script crossings.ys")
  set_tests_properties(crossings/finds-${fault} PROPERTIES PASS_REGULAR_EXPRESSION "${complaint}")
endforeach()
