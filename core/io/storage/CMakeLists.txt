wayfare_library(storage
    SOURCES
        LossText.cpp
        PlaceRecords.cpp
        TripFileLock.cpp
        TripStorage.cpp
        TripVersions.cpp
    USES wayfare::text wayfare::tripfile
)
