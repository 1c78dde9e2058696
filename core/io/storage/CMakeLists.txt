wayfare_library(storage
    SOURCES
        LossText.cpp
        PlaceRecords.cpp
        TripStorage.cpp
        TripVersions.cpp
    USES wayfare::text wayfare::tripfile
)
