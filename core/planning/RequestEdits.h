#pragma once

#include "FareTable.h"
#include "PlaceDirectory.h"
#include "Request.h"

// Changes to a request as the user wrote it.

namespace wayfare {

/// With the usual few nights.
void addStop(Request &request, const Place &place);
/// Keeps the numbers, as a user who corrects the currency expects.
void changeCurrency(Request &request, Currency currency);

/// The city of the place's first known name; null without one.
const City *cityOf(const Place &place);
/// The cities and airports that a place names, as far as the directory knows them.
std::vector<DirectoryEntry> directoryEntries(const Place &place);
/// Takes a city out of the stops and the end.
void removeCity(Request &request, const City &city);

/// The airports in service that a place stands for.
std::vector<const Airport *> airportsIn(const Place &place);
/// The place with one airport more or less. A city's whole set is written as the city.
Place withAirport(const Place &place, const Airport &airport, bool isIncluded);

/// The places of a table, those with the most departures first, as a trip would name them.
std::vector<Place> placesIn(const FareTable &table);
/// A trip through the table's busiest places, on its first dates and in its currency. The table must have
/// fares.
Request tripThrough(const FareTable &table);

} // namespace wayfare
