wayfare_library(ui
    SOURCES
        MainWindow.cpp
        StatusBar.cpp
        document/PlanSession.cpp
        document/TripDocument.cpp
        editor/PlaceEdit.cpp
        editor/RequestEditor.cpp
        editor/RuleSummary.cpp
        editor/StopRow.cpp
        map/BaseMap.cpp
        map/MapRoute.cpp
        map/MapView.cpp
        map/RoutePainter.cpp
        map/Viewport.cpp
        results/ItineraryList.cpp
        results/ItineraryPanel.cpp
        results/ProgressChart.cpp
        widgets/Colours.cpp
        widgets/Labels.cpp
    USES wayfare::planning Qt6::Widgets Qt6::Charts
)
set_target_properties(wayfare_ui PROPERTIES AUTOMOC ON)
set(data ${PROJECT_SOURCE_DIR}/resources/data)
qt_add_resources(wayfare_ui outlines PREFIX /data BASE ${data} FILES ${data}/outlines.txt)
