# scripts/sanitize builds the libFuzzer targets with Clang, from the parsers' sources alone.
if(BLOCKTERM_LIBFUZZER)
  set(sources tb/parsers/properties.cpp sim/config_file.cpp sim/earom_file.cpp
    sim/output/atomic_file.cpp)
  foreach(name card_stripe scenario setting_list statement statement_parser trailing_comment)
    list(APPEND sources tb/scenario/${name}.cpp)
  endforeach()
  list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/)
  find_package(tomlplusplus REQUIRED)
  blockterm_library(parsers SOURCES ${sources}
    HEADERS tb/parsers tb/scenario sim/config_file.hpp sim/earom_file.hpp sim/files sim/output
    LINK line tomlplusplus::tomlplusplus)
  target_compile_options(project_settings INTERFACE -fsanitize=fuzzer-no-link)

  add_custom_target(fuzzers)
  foreach(kind scenario config earom tape)
    add_executable(fuzz_${kind} fuzz_target.cpp)
    target_compile_definitions(fuzz_${kind} PRIVATE CHECK=check_${kind})
    target_link_libraries(fuzz_${kind} PRIVATE parsers -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${kind})
  endforeach()
elseif(BUILD_TESTING)
  # The entry is here too so that every build compiles and lints it.
  blockterm_test(parsers_test SOURCES fuzz_target.cpp properties.cpp properties_test.cpp
    LINK program)
  target_compile_definitions(parsers_test PRIVATE CHECK=check_scenario)
endif()

# The builds that the script makes do not have this test, so it cannot start itself.
if(BUILD_TESTING AND NOT BLOCKTERM_SANITIZE)
  add_test(NAME sanitize COMMAND ${PROJECT_SOURCE_DIR}/scripts/sanitize)
  set_tests_properties(sanitize PROPERTIES LABELS full RUN_SERIAL ON TIMEOUT 7200)
endif()
