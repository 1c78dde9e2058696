wayfare_library(strings SOURCES Strings.cpp TextFolding.cpp USES Qt6::Core)
