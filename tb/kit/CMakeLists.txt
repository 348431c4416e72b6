blockterm_library(kit SOURCES rtl_kit.cpp LINK terminal)
register_families(kit kit FamilyKit kit/family_kit.hpp)
