wayfare_library(user SOURCES UserFiles.cpp USES Qt6::Core)
