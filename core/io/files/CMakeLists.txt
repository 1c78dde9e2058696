wayfare_library(files
    SOURCES
        FileKind.cpp
        TextFile.cpp
    USES wayfare::strings
)
target_link_libraries(wayfare_files PRIVATE ICU::i18n ICU::uc ICU::data)
