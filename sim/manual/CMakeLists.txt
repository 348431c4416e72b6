# The manual pages (MANUAL_PAGES). The generator has no Verilated model, so no edit to the RTL links
# it again.
list_built_models(none)
add_executable(manual_generator manual_generator.cpp)
target_link_libraries(manual_generator PRIVATE program)
set_target_properties(manual_generator PROPERTIES ONLY_MODEL none)

configure_file(blockterm.1.in blockterm.1.in @ONLY)
configure_file(blockterm-straps.1.in blockterm-straps.1 @ONLY)
add_custom_command(OUTPUT blockterm.1 COMMAND manual_generator blockterm.1.in blockterm.1
  DEPENDS manual_generator ${CMAKE_CURRENT_BINARY_DIR}/blockterm.1.in
  COMMENT "Generating the manual page")
add_custom_target(manual_pages ALL DEPENDS blockterm.1)

set(MANUAL_PAGES ${CMAKE_CURRENT_BINARY_DIR}/blockterm.1
  ${CMAKE_CURRENT_BINARY_DIR}/blockterm-straps.1 PARENT_SCOPE)
