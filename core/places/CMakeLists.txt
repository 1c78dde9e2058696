wayfare_library(places
    FOLDERS costs gazetteer names resolve ground zones
    SOURCES
        costs/BagFees.cpp
        costs/FareExtras.cpp
        costs/LodgingCost.cpp
        costs/ReadyFares.cpp
        gazetteer/Airlines.cpp
        gazetteer/AirportAliases.cpp
        gazetteer/AirportNames.cpp
        gazetteer/Area.cpp
        gazetteer/DataTable.cpp
        gazetteer/Gazetteer.cpp
        gazetteer/Locality.cpp
        gazetteer/Meaning.cpp
        gazetteer/PlaceDirectory.cpp
        ground/Access.cpp
        ground/Crossing.cpp
        ground/GroundNetwork.cpp
        ground/GroundTables.cpp
        ground/LandGrid.cpp
        ground/LookUpUrl.cpp
        ground/Stretch.cpp
        ground/Terrain.cpp
        ground/WaySearch.cpp
        ground/WayTree.cpp
        ground/Ways.cpp
        names/Completion.cpp
        names/FareEnds.cpp
        names/Namesakes.cpp
        names/PlaceNames.cpp
        names/QualifiedNames.cpp
        resolve/Destinations.cpp
        resolve/Exchange.cpp
        resolve/FixedLegResolver.cpp
        resolve/LinkResolver.cpp
        resolve/PlaceAirports.cpp
        resolve/PlaceResolver.cpp
        resolve/Schengen.cpp
        resolve/Towns.cpp
        resolve/TransferResolver.cpp
        resolve/TripMeanings.cpp
        zones/ElapsedTime.cpp
        zones/Landing.cpp
        zones/LegTimes.cpp
        zones/TimeZone.cpp
        zones/ZoneChanges.cpp
    USES wayfare::model wayfare::strings Qt6::Positioning
)
wayfare_optimise_when_sanitized(wayfare_places)
set(data ${PROJECT_SOURCE_DIR}/resources/data)
qt_add_resources(wayfare_places directory PREFIX /data BASE ${data}
    FILES ${data}/airline_groups.tsv ${data}/airline_hubs.tsv ${data}/airlines.tsv ${data}/airport_aliases.tsv
          ${data}/airports.tsv ${data}/cities.tsv ${data}/continents.tsv ${data}/land.txt
          ${data}/localities.tsv ${data}/lodging.tsv ${data}/low_cost_airlines.tsv
          ${data}/names.tsv ${data}/rates.tsv
)
file(GLOB_RECURSE ground_tables CONFIGURE_DEPENDS ${data}/ground/*.tsv)
qt_add_resources(wayfare_places ground PREFIX /data BASE ${data} FILES ${data}/roads.txt ${ground_tables})
