add_executable(rom_generator rom_generator.cpp)
target_link_libraries(rom_generator PRIVATE line)

add_executable(strap_generator strap_generator.cpp)
target_link_libraries(strap_generator PRIVATE line)
