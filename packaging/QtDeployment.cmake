# On macOS and with Microsoft's compiler, installing runs Qt's own tool, which copies Qt beside the programs.
if(APPLE)
    set_target_properties(wayfare PROPERTIES OUTPUT_NAME Wayfare
                          MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/macos/Info.plist.in)
    install(FILES ../resources/wayfare.icns DESTINATION ${docs})
    set(window Wayfare.app)
    set(tool_options "-qmldir=${PROJECT_SOURCE_DIR}/ui/map")
    set(more_programs ADDITIONAL_EXECUTABLES ${programs}/wayfare-cli)
else()
    set(window wayfare.exe)
    set(tool_options "--qmldir=${PROJECT_SOURCE_DIR}/ui/map")
    set(more_programs ADDITIONAL_EXECUTABLES wayfare-cli.exe BIN_DIR .)
endif()

if(Qt6_VERSION VERSION_LESS 6.7)
    message(WARNING "Before Qt 6.7, installing does not copy Qt beside the programs.")
    return()
endif()
list(JOIN more_programs " " more_programs)
qt_generate_deploy_script(TARGET wayfare OUTPUT_SCRIPT script CONTENT
    "qt_deploy_runtime_dependencies(EXECUTABLE ${window} ${more_programs} GENERATE_QT_CONF
                                    DEPLOY_TOOL_OPTIONS \"${tool_options}\")")
install(SCRIPT ${script})
