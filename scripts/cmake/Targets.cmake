# The kinds of C++ target in the project. Headers are included by their path from tb/ or sim/.

add_library(project_settings INTERFACE)
target_compile_options(project_settings INTERFACE -Wall -Wextra
  $<$<BOOL:${COMPILER_IS_TRIED}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  # It takes any look-up that returns a reference, and is given a temporary key, for a fault.
  target_compile_options(project_settings INTERFACE -Wno-dangling-reference)
endif()

# show_headers(TARGET [PATH...]) lets TARGET, and whatever links it, include from these folders and
# files of tb/ or sim/; by default from its own layer or family. Neither tb/ nor sim/ is itself on
# the include path, so a target cannot include from a layer that it does not link.
function(show_headers target)
  set(paths ${ARGN})
  if(NOT paths)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    string(REGEX MATCH "^[a-z]+/(families/)?[^/]+" paths ${folder})
  endif()
  set(view ${PROJECT_BINARY_DIR}/include/${target})
  foreach(path IN LISTS paths)
    cmake_path(GET path PARENT_PATH parent)
    file(MAKE_DIRECTORY ${view}/${parent})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${path} ${view}/${path} SYMBOLIC)
    string(REGEX MATCH "^[a-z]+" root ${path})
    list(APPEND roots ${view}/${root})
  endforeach()
  list(REMOVE_DUPLICATES roots)
  target_include_directories(${target} PUBLIC ${roots})
endfunction()

# Most of the time to compile or lint a file goes into the library headers. With BLOCKTERM_UNITY,
# which the scripts set, a target's files of one folder, or of one UNITY_GROUP, are read as one
# unit. Their private names must differ, or an overload in one can capture a later file's call.
option(BLOCKTERM_UNITY "Compile the files of a folder together" OFF)
function(join_sources target)
  foreach(source IN LISTS ARGN)
    get_source_file_property(group ${source} UNITY_GROUP)
    if(NOT group)
      get_filename_component(folder ${source} DIRECTORY)
      string(MAKE_C_IDENTIFIER "folder_${folder}" group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${BLOCKTERM_UNITY} UNITY_BUILD_MODE GROUP
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
endfunction()

# For scripts/sanitize. The Verilated models do not take these settings, and stay as fast as ever.
option(BLOCKTERM_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(BLOCKTERM_LIBFUZZER "Add the libFuzzer targets, which need Clang" OFF)
if(BLOCKTERM_SANITIZE)
  target_compile_options(project_settings INTERFACE -fsanitize=address,undefined
    -fno-sanitize-recover=all -fno-omit-frame-pointer -Og -g1 -D_GLIBCXX_ASSERTIONS)
  # GCC drops its usual --as-needed here, and SystemC would then ask every test for an sc_main.
  target_link_options(project_settings INTERFACE -fsanitize=address,undefined LINKER:--as-needed)
endif()

# blockterm_library(NAME SOURCES file... [HEADERS path...] [LINK target...])
function(blockterm_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;HEADERS;LINK" ${ARGN})
  add_library(${name} STATIC ${ARG_SOURCES})
  show_headers(${name} ${ARG_HEADERS})
  join_sources(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PUBLIC project_settings ${ARG_LINK})
endfunction()

# blockterm_test(NAME SOURCES file... [LINK target...]): GoogleTest cases, each a CTest test.
function(blockterm_test name)
  if(NOT BUILD_TESTING)
    return()
  endif()
  cmake_parse_arguments(ARG "" "" "SOURCES;LINK" ${ARGN})
  add_executable(${name} ${ARG_SOURCES})
  show_headers(${name})
  join_sources(${name} ${ARG_SOURCES})
  target_compile_definitions(${name} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE project_settings GTest::gmock_main ${ARG_LINK})
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES PROPERTIES TIMEOUT 600)
endfunction()

# blockterm_embed(TARGET FILE): lets TARGET say #include "NAME.inc" for FILE as a string literal.
function(blockterm_embed target file)
  get_filename_component(name ${file} NAME)
  file(READ ${file} content)
  file(CONFIGURE OUTPUT embedded/${name}.inc CONTENT "R\"embedded(@content@)embedded\"\n" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()
