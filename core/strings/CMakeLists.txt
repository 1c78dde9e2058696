wayfare_library(strings SOURCES Strings.cpp TextFolding.cpp USES Qt6::Core)
wayfare_optimise_when_sanitized(wayfare_strings)
