find_package(CLI11 REQUIRED)
find_package(PNG REQUIRED)
find_package(tomlplusplus REQUIRED)

blockterm_library(program
  SOURCES command.cpp config_file.cpp terminal_flags.cpp
          commands/demo.cpp commands/fuzz.cpp commands/models.cpp commands/options.cpp
          commands/network.cpp commands/run.cpp
          demo/stock_inquiry.cpp
          output/junit.cpp output/line_trace.cpp output/output_file.cpp output/png_image.cpp
          output/screen_text.cpp output/wave_views.cpp
  LINK network random_comparison scenario PNG::PNG tomlplusplus::tomlplusplus)

add_executable(blockterm main.cpp)
target_link_libraries(blockterm PRIVATE program CLI11::CLI11)
target_compile_definitions(blockterm PRIVATE BLOCKTERM_VERSION="${PROJECT_VERSION}")
target_compile_options(blockterm PRIVATE -O0)  # halves the time that CLI11 takes to compile
set_target_properties(blockterm PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/waves ${PROJECT_BINARY_DIR}/waves SYMBOLIC)
file(RELATIVE_PATH data_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR})
set_source_files_properties(output/wave_views.cpp PROPERTIES
  COMPILE_DEFINITIONS WAVES_FROM_PROGRAM="${data_from_program}/blockterm/waves")
