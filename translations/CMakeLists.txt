wayfare_library(translations SOURCES Language.cpp USES wayfare::user)

foreach(language de en es pt)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/wayfare_${language}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS wayfare_${language}.ts
                       COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/wayfare_${language}.ts -qm ${compiled})
    list(APPEND compiled_translations ${compiled})
endforeach()
qt_add_resources(wayfare_translations compiled PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled_translations})
