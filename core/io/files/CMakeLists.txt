wayfare_library(files
    SOURCES
        CodePages.cpp
        TextFile.cpp
    USES wayfare::strings
)
