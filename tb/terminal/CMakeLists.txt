blockterm_library(terminal
  SOURCES character_set.cpp configuration.cpp display_format.cpp earom.cpp family_spec.cpp font.cpp
          keys.cpp line_format.cpp line_options.cpp models.cpp option_builders.cpp option_table.cpp
          peripheral_options.cpp stroke_font.cpp tape.cpp tape_file.cpp tape_records.cpp
  LINK support)
register_families(terminal spec FamilySpec terminal/family_spec.hpp)
blockterm_embed(terminal ${PROJECT_SOURCE_DIR}/rtl/stream/strokes.txt)
foreach(font IN ITEMS font.txt font_national.txt font_7x9.txt)
  blockterm_embed(terminal ${PROJECT_SOURCE_DIR}/rtl/video/${font})
endforeach()
