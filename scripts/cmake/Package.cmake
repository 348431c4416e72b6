# What `cmake --install` copies, and the Debian package that `cpack` makes of it.

set(data_directory ${CMAKE_INSTALL_DATADIR}/blockterm)

install(TARGETS blockterm)
install(PROGRAMS $<TARGET_FILE:strap_generator> TYPE BIN RENAME blockterm-straps)
install(DIRECTORY sim/waves tb/scenarios DESTINATION ${data_directory})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES LICENSE TYPE DOC RENAME copyright)
install(FILES README.md TYPE DOC OPTIONAL)

# The installed RTL needs no build, so it has the ROMs, and its file list names them.
file(STRINGS rtl/blockterm.f file_list REGEX "\\.sv$")
string(REPLACE ${RTL_ROM_DIR} roms rom_list "${RTL_ROMS}")
string(JOIN "\n" file_list ${file_list} ${rom_list})
file(CONFIGURE OUTPUT package/blockterm.f
  CONTENT "// The RTL in reading order, relative to this file.\n${file_list}\n")
install(DIRECTORY rtl DESTINATION ${data_directory} PATTERN blockterm.f EXCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/package/blockterm.f DESTINATION ${data_directory}/rtl)
install(FILES ${RTL_ROMS} DESTINATION ${data_directory}/rtl/roms)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The blockterm authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Block-mode terminals in SystemVerilog, with their simulator")
set(CPACK_PACKAGE_DESCRIPTION "Runs the Verilated terminals and checks them against a golden model.
Includes the synthesizable RTL, the test scenarios and saved GTKWave views.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gtkwave, verilator, yosys")
include(CPack)
