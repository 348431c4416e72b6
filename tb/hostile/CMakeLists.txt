blockterm_library(hostile_lines SOURCES lines.cpp LINK kit)

# hostile_tests(LINE...), for a family's folder. A run counts only if it had every kind of attack,
# and the noise drew answers.
function(hostile_tests)
  foreach(line IN LISTS ARGN)
    add_test(NAME hostile/${line} COMMAND hostile_line ${line} 1 2 1500)
    add_test(NAME hostile/${line}-million COMMAND hostile_line ${line} 101 40 25000)
    set_tests_properties(hostile/${line} hostile/${line}-million
      PROPERTIES FAIL_REGULAR_EXPRESSION " 0 (breaks|runts|resets|characters)" TIMEOUT 3600)
    set_tests_properties(hostile/${line}-million PROPERTIES LABELS full)
  endforeach()
endfunction()

if(NOT BUILD_TESTING)
  return()
endif()

set(sources hostile_line.cpp noise.cpp)
add_executable(hostile_line ${sources})
join_sources(hostile_line ${sources})
target_link_libraries(hostile_line PRIVATE hostile_lines scenario)
set_target_properties(hostile_line PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# A terminal that only listens stands for one that has hung.
add_test(NAME hostile/finds-a-mute-terminal COMMAND hostile_line multipoint 7 1 100 monitor=on)
set_tests_properties(hostile/finds-a-mute-terminal PROPERTIES PASS_REGULAR_EXPRESSION
  "FAILED seed 7 at [0-9.]+ ms: .*replay .*hostile_line multipoint 7 1 100 monitor=on --wave")
