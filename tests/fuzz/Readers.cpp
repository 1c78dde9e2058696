#include "Readers.h"

#include "BookingImport.h"
#include "CalendarExport.h"
#include "Contest.h"
#include "CsvExport.h"
#include "DiagnosticText.h"
#include "Discovery.h"
#include "Exchange.h"
#include "FareTableReader.h"
#include "FareTableWriter.h"
#include "FileError.h"
#include "ItineraryTable.h"
#include "PlaceRecords.h"
#include "RequestCheck.h"
#include "RequestWarnings.h"
#include "TextFile.h"
#include "TripFile.h"
#include "TripFitting.h"
#include "Workbooks.h"
#include "cache/RecordJson.h"
#include "geocoder/PlaceFinder.h"
#include "ignav/IgnavReply.h"
#include "kiwi/KiwiReply.h"
#include "rates/RateService.h"
#include "ryanair/RyanairReply.h"
#include "travelpayouts/TravelpayoutsReply.h"

#include <QTemporaryFile>

namespace wayfare::test {
namespace {

QByteArray asByteArray(std::string_view bytes)
{
    return QByteArrayView(bytes).toByteArray();
}

std::string decoded(std::string_view bytes)
{
    QStringList warnings;
    return TextFile::decode(asByteArray(bytes), warnings).toStdString();
}

template <class Refusal, class Work>
void allowing(Work work)
{
    try {
        work();
    } catch (const Refusal &) {
        return;
    }
}

void require(bool holds, const char *rule)
{
    if (!holds)
        throw std::logic_error(rule);
}

void readAnsweringQuestions(std::string_view bytes, const TableSettings &settings)
{
    FareTable table;
    try {
        parseFareTable(bytes, "table", {settings, Currency()}, table);
    } catch (const OpenQuestions &open) {
        const TableQuestion &question = open.questions.front();
        require(!question.answers.empty() || question.takesValueFor || question.takesAnyCurrency,
                "a question has an answer");
        const TableSettings answered =
            question.answers.empty()
                ? settings
                : settings.with(question.answers[bytes.size() % question.answers.size()].settings);
        if (answered != settings && settings.columns.size() < 8)
            readAnsweringQuestions(bytes, answered);
    }
    for (const Fare &fare : table.fares())
        require(fare.price.minorUnits() > 0 && fare.duration.value_or(Minutes(1)) > Minutes(0),
                "a fare costs money and takes time");
    writeFareTable(table, [](std::string_view) {});
}

} // namespace

void exerciseFareTable(std::string_view bytes)
{
    // Mutations seldom leave a zip archive whole, so XML is packed here.
    if (bytes.starts_with('<')) {
        exerciseFareTable(
            xlsxAround(asByteArray(bytes), {"from", "to", "depart", "price", "OPO", "RIX"}).toStdString());
        exerciseFareTable(zipOf({{"content.xml", asByteArray(bytes)}}).toStdString());
    }
    allowing<FileError>([&] { readAnsweringQuestions(bytes, {}); });
}

void exerciseTripFile(std::string_view bytes)
{
    std::optional<TripFile> trip;
    QStringList warnings;
    allowing<FileError>([&] { trip = parseTripFile(decoded(bytes), "/trip", warnings); });
    if (!trip)
        return;
    const TripFile again = parseTripFile(toJsonText(*trip, "/trip").toStdString(), "/trip", warnings);
    require(again.request == trip->request && again.pinned.size() == trip->pinned.size(),
            "what is saved reads the same");
    locatePlaces(*trip);
    const SharedRequest request = resolveOnPrices(trip->request, nullptr, {});
    DiagnosticText::describeEach(findMistakesOnPrices(*request, nullptr, {}));
    DiagnosticText::describeEach(findWarnings(*request, nullptr, {}));
    if (trip->chosen)
        trip->pinned.push_back(*trip->chosen);
    for (const Itinerary &itinerary : trip->pinned) {
        meets(*request, itinerary);
        ItineraryTable::text(itinerary);
        toCalendar(itinerary, Instant());
        toCsv(itinerary);
    }
}

void exerciseContest(std::string_view bytes)
{
    QTemporaryFile file;
    require(file.open() && file.write(asByteArray(bytes)) == std::ssize(bytes) && file.flush(),
            "the instance can be written");
    allowing<FileError>([&] { readContest(file.fileName()); });
}

void exerciseConfirmation(std::string_view bytes)
{
    qputenv("WAYFARE_EXTRACTOR", "none");
    Confirmation::isOne(asByteArray(bytes));
    allowing<FileError>([&] {
        const TripFile trip{BookingImport::into({}, Confirmation::read(asByteArray(bytes))).request};
        toJsonText(trip, "/trip");
    });
}

void exerciseReply(std::string_view bytes)
{
    const QByteArray body = asByteArray(bytes);
    const Query query{{Source::Kiwi, "OPO", "RIX", Currency(), {9}}, {Date() - 30'000, Date() + 400'000}};
    for (const auto read : {readKiwiReply, readTravelpayoutsReply, readRyanairReply, readIgnavReply}) {
        allowing<ReplyError>([&] {
            const Answer answer = read(query, body, Instant(20'000 * wholeDay));
            for (const QuotedFare &fare : answer.fares)
                require(fare.price.minorUnits() > 0 && fare.depart.hasTime() && fare.arrive.hasTime(),
                        "an offer has a price and times");
            pack(answer);
        });
    }
    allowing<ReplyError>([&] { readRyanairNetwork(body); });
    allowing<ReplyError>([&] { readRyanairDestinations(body); });
    allowing<ReplyError>([&] { readIgnavLink(body); });
    allowing<ReplyError>([&] { readFoundPlaces(body); });
    allowing<ReplyError>([&] {
        Exchange::between(Currency(), *Currency::fromCode("GBP"), RateService::read(body))
            .convert(Money(100, Currency()));
    });
}

} // namespace wayfare::test
