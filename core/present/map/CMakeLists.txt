wayfare_library(map
    SOURCES
        BaseMap.cpp
        Colours.cpp
        KnownCities.cpp
        MapTrip.cpp
        PinLayout.cpp
        TripPainter.cpp
        TripPicture.cpp
        Viewport.cpp
    USES wayfare::places Qt6::Gui
)
set(data ${PROJECT_SOURCE_DIR}/resources/data)
qt_add_resources(wayfare_map outlines PREFIX /data BASE ${data} FILES ${data}/outlines.txt)
