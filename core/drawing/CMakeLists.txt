wayfare_library(drawing
    SOURCES
        BaseMap.cpp
        Colours.cpp
        MapRoute.cpp
        RoutePainter.cpp
        TripExport.cpp
        TripPdf.cpp
        Viewport.cpp
    USES wayfare::files Qt6::Gui
)
set(data ${PROJECT_SOURCE_DIR}/resources/data)
qt_add_resources(wayfare_drawing outlines PREFIX /data BASE ${data} FILES ${data}/outlines.txt)
