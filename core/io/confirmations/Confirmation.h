#pragma once

#include "BookedStay.h"
#include "Mode.h"
#include "Timestamp.h"

#include <QCoreApplication>
#include <QGeoCoordinate>
#include <QStringList>

#include <stop_token>

namespace wayfare {

/// An airport, a station, a port or a hotel, as a confirmation describes it.
struct StatedPlace
{
    /// A code, a town, its own name: the more telling first.
    QStringList names = {};
    QGeoCoordinate position = {};

    bool operator==(const StatedPlace &) const = default;
};

/// One flight, train, coach or ferry.
struct ConfirmedJourney
{
    Mode mode = Mode::Flight;
    StatedPlace from = {};
    StatedPlace to = {};
    Timestamp depart = {};
    std::optional<Timestamp> arrive = {};
    std::string airline = {};
    std::string flight = {};
    std::string reference = {};
    /// The journeys of one reference may each repeat its total.
    std::optional<Money> price = {};
};

struct ConfirmedStay
{
    StatedPlace place;
    BookedStay booking;
};

/// What a text mentions, in its order. It is for a person to confirm.
struct TextClues
{
    QStringList flights = {};
    QStringList airports = {};
    /// Where day and month could be either way round, both readings follow one another.
    std::vector<Date> dates = {};
    /// As `17:40`.
    QStringList times = {};
    QString reference = {};

    bool suggestBooking() const { return !flights.isEmpty() || !reference.isEmpty(); }
};

/// All that was found in some confirmations. Reading them sends nothing anywhere.
struct Confirmation
{
    Q_DECLARE_TR_FUNCTIONS(Confirmation)

public:
    std::vector<ConfirmedJourney> journeys = {};
    std::vector<ConfirmedStay> stays = {};
    /// One for each text that held neither.
    std::vector<TextClues> clues = {};
    QStringList warnings = {};

    bool hasBookings() const { return !journeys.empty() || !stays.empty(); }
    void append(const Confirmation &more);

    /// An e-mail, a page, a calendar, JSON-LD or other text and, with the extractor, what that reads. Throws
    /// FileError, whose message names no file.
    static Confirmation read(const QByteArray &bytes, const std::stop_token &stop = {});
    /// Its messages name the file.
    static Confirmation readFile(const QString &path, const std::stop_token &stop = {});
    /// Whether something that was dropped or pasted is meant as one, rather than as a table of fares.
    static bool isOne(const QByteArray &bytes);
    static bool isOneAt(const QString &path);
};

} // namespace wayfare
