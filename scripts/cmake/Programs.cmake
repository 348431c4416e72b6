# blockterm, and for scripts/run --only a blockterm-MODEL for each model. They share every object
# file, and differ only in the Verilated terminals that they are linked with.

# list_built_models(NAME MODEL...): library built_NAME, which brings these models into a program.
function(list_built_models name)
  foreach(model IN LISTS ARGN)
    get_property(kit GLOBAL PROPERTY BLOCKTERM_RTL_OF_${model})
    list(APPEND kits ${kit})
    list(APPEND entries "{\"${model}\", ${kit}()}")
  endforeach()
  list(REMOVE_DUPLICATES kits)
  foreach(kit IN LISTS kits)
    string(APPEND declarations "RtlKit ${kit}();\n")
  endforeach()
  list(JOIN entries ", " entries)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/built_models.cpp.in built/${name}.cpp @ONLY)
  add_library(built_${name} STATIC EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/built/${name}.cpp)
  target_link_libraries(built_${name} PRIVATE kit ${kits})
endfunction()

get_property(all_models GLOBAL PROPERTY BLOCKTERM_MODELS)
list_built_models(all ${all_models})
add_executable(blockterm)
target_link_libraries(blockterm PRIVATE program_main)

add_custom_target(single_model_programs)
foreach(model IN LISTS all_models)
  list_built_models(${model} ${model})
  add_executable(blockterm-${model} EXCLUDE_FROM_ALL)
  target_link_libraries(blockterm-${model} PRIVATE program_main)
  set_target_properties(blockterm-${model} PROPERTIES ONLY_MODEL ${model})
  add_dependencies(single_model_programs blockterm-${model})
endforeach()

# Only programs link the terminals, so that no library waits for one to be Verilated.
set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
set(only $<TARGET_PROPERTY:ONLY_MODEL>)
target_link_libraries(kit INTERFACE
  $<${is_program}:$<LINK_ONLY:built_$<IF:$<BOOL:${only}>,${only},all>>>)
