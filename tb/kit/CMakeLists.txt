blockterm_library(kit LINK terminal)
register_families(kit kit FamilyKit kit/family_kit.hpp)
