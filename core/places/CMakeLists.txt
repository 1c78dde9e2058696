wayfare_library(places
    SOURCES
        Airlines.cpp
        AirportAliases.cpp
        AirportNames.cpp
        Area.cpp
        Completion.cpp
        DataTable.cpp
        Destinations.cpp
        ElapsedTime.cpp
        FareEnds.cpp
        FixedLegResolver.cpp
        Gazetteer.cpp
        Ground.cpp
        GroundResolver.cpp
        LandGrid.cpp
        LegTimes.cpp
        Locality.cpp
        Meaning.cpp
        Namesakes.cpp
        PlaceAirports.cpp
        PlaceDirectory.cpp
        PlaceNames.cpp
        PlaceResolver.cpp
        QualifiedNames.cpp
        TextFolding.cpp
        TimeZone.cpp
        TripMeanings.cpp
        ZoneChanges.cpp
    USES wayfare::model Qt6::Core Qt6::Positioning
)
set(data ${PROJECT_SOURCE_DIR}/resources/data)
qt_add_resources(wayfare_places directory PREFIX /data BASE ${data}
    FILES ${data}/airlines.tsv ${data}/airport_aliases.tsv
          ${data}/airports.tsv ${data}/cities.tsv ${data}/continents.tsv ${data}/land.txt
          ${data}/localities.tsv ${data}/names.tsv
)
