#include "FileError.h"
#include "PlaceResolver.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "TripStorage.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

#include <gmock/gmock.h>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace wayfare::test {
namespace {

using testing::HasSubstr;

constexpr const char *basics =
    R"("from": "LIS", "start": {"earliest": "2027-06-01", "latest": "2027-06-15"}, "currency": "EUR")";

class TripFiles : public testing::Test
{
protected:
    TripFile load(const QByteArray &text)
    {
        return loadTripFile(scratch.write("trip.wayfare", text), warnings);
    }

    std::string refusal(const QByteArray &text)
    {
        try {
            load(text);
        } catch (const FileError &error) {
            return error.what();
        }
        return "accepted";
    }

    std::string refusalOfMembers(const QByteArray &members)
    {
        return refusal(tripText(basics + (", " + members)));
    }

    QByteArray saved(const TripFile &trip) const
    {
        saveTripFile(scratch.path("saved.wayfare"), trip);
        return contentsOf(scratch.path("saved.wayfare"));
    }

    Scratch scratch;
    QStringList warnings;
};

TEST_F(TripFiles, EveryKeyIsRead)
{
    const TripSpec request = load(contentsOf(fixture("every-key.wayfare"))).request;
    TripSpec expected{{{.start = {june(1), june(3)},
                        .returnBy = june(12),
                        .totalNights = NightRange{4, 9},
                        .keepOrder = true,
                        .objective = Objective::Balanced,
                        .hourValue = euros(12.5),
                        .party = {2},
                        .maxChanges = 1,
                        .maxLegDuration = Minutes(600)},
                       {{"LIS"}},
                       PlaceName{{"OPO", "VGO"}}}};
    expected.stops = {
        {{.nights = {2, 4}, .beThere = DateRange{june(3), june(4)}, .position = Position::First},
         {{{"London"}}}},
        {{.nights = {1, 3}, .window = Window{june(2), june(10)}, .nightlyCost = euros(80.5)},
         {{{"PRG"}}, {{"VIE"}}}},
        {{.nights = {1, 1}}, {{{"Hallstatt pier"}}}}};
    expected.links = {{{{"VIE"}}, {{"Hallstatt pier"}}, euros(29.9), Minutes(200)}};
    EXPECT_EQ(request, expected);
    EXPECT_EQ(warnings.join('\n'), "");
}

TEST_F(TripFiles, SavingWritesWhatWasRead)
{
    const QByteArray original = contentsOf(fixture("every-key.wayfare"));
    const QJsonDocument written = QJsonDocument::fromJson(saved({resolve(load(original).request).spec}));
    EXPECT_EQ(written["request"], QJsonDocument::fromJson(original)["request"]);
    EXPECT_EQ(written["placeIds"],
              QJsonDocument::fromJson(
                  R"([{"asked": "London", "id": "2643743", "name": "London", "country": "GB"}])")
                  .array());
}

TEST_F(TripFiles, SavingKeepsTheKeysOfTheGround)
{
    const QByteArray original = tripText(
        R"("from": "VIE", "start": {"earliest": "2027-06-01", "latest": "2027-06-02"}, "stops": [], "currency": "EUR",
        "overland": {"maxKm": 250, "why": "sleeper"}, "transfers": [{"place": "VIE", "airport": "BTS", "price": 9.5, "minutes": 70, "bus": 1}],
        "links": [{"from": "VIE", "to": "BUD", "never": true}, {"from": "VIE", "to": "PRG", "price": 19, "required": true}])");
    EXPECT_EQ(QJsonDocument::fromJson(saved(load(original))), QJsonDocument::fromJson(original));
}

TEST_F(TripFiles, OneNameMayBeRecordedInTwoMeanings)
{
    TripFile trip =
        load(tripText(R"("from": "Valencia", "to": "Valencia", "start": "2027-06-01", "currency": "EUR")"));
    trip.request.from.meanings["Valencia"] = "2509954";
    trip.request.to->meanings["Valencia"] = "3625549";
    EXPECT_EQ(load(saved(trip)), trip);
}

TEST_F(TripFiles, AVersion1FileWithResultsOpensWhole)
{
    const QByteArray original = contentsOf(fixture("version-1.wayfare"));
    const TripFile trip = load(original);
    EXPECT_EQ(describe(trip.chosen), "LIS-LGW@2 STN-VIE@4 VIE-Hallstatt pier@6 Hallstatt pier-OPO@7 =549.28");
    ASSERT_EQ(trip.pinned.size(), 1U);
    EXPECT_EQ(trip.pinned[0].fareKind, FareKind::Sample);
    EXPECT_EQ(load(saved(trip)), trip);
    EXPECT_TRUE(keepsAllOf(saved(trip), original));
}

TEST_F(TripFiles, UnknownKeysDrawAWarningAndSurviveSaving)
{
    const QByteArray original = R"({"format": "wayfare-trip", "version": 1, "notes": [1, null], "request": {
        "from": "LIS", "start": {"earliest": "2027-06-01", "latest": "2027-06-15", "why": "school"}, "currency": "EUR",
        "stops": [{"place": "AMS", "nights": {"min": 1, "max": 2}, "hotel": {"name": "Canal"}}], "retrunBy": "2027-07-01"}})";
    EXPECT_EQ(QJsonDocument::fromJson(saved(load(original))), QJsonDocument::fromJson(original));
    EXPECT_EQ(warnings.size(), 4);
    EXPECT_THAT(warnings.join('\n').toStdString(),
                HasSubstr(R"(request.retrunBy: unknown key, kept but not used; did you mean "returnBy"?)"));
}

TEST_F(TripFiles, AnUnknownKeySurvivesInARangeOfOneValue)
{
    const TripFile trip =
        load(tripText(basics + QByteArray(R"(, "optionalStops": {"min": 1, "max": 1, "why": "budget"})")));
    EXPECT_EQ(QJsonDocument::fromJson(saved(trip))["request"]["optionalStops"]["why"], "budget");
}

TEST_F(TripFiles, KeepTheirLiveSourcesWhateverTheirPricesSuggest)
{
    TripFile trip = load(contentsOf(fixture("version-1-live.wayfare")));
    for (const std::set<Source> &sources : {std::set{Source::Travelpayouts, Source::Ryanair}, {}}) {
        trip.liveSources = sources;
        EXPECT_EQ(load(saved(trip)).liveSources, sources);
    }
}

TEST_F(TripFiles, AreReplacedOnlyAsTheyWereSeen)
{
    const QString path = scratch.path("shared.wayfare");
    TripFile trip = load(tripText(basics));
    const QByteArray first = replaceTripFile(path, {}, trip).value().digest;
    trip.request.party.adults = 2;
    EXPECT_FALSE(replaceTripFile(path, {}, trip));
    EXPECT_EQ(digestOfFile(path), first);
    const TripFile written = replaceTripFile(path, first, trip).value().trip;
    EXPECT_EQ(written, tripStoredAt(path));
    EXPECT_FALSE(replaceTripFile(path, first, trip));
}

TEST_F(TripFiles, UnknownKeysSurviveAtAnyDepthOfAResult)
{
    QByteArray original = contentsOf(fixture("version-1-bookings.wayfare"));
    int notes = 0;
    // One in each leg, part, stay, transfer, ticket, past price and record of a place.
    for (const QByteArray key : {"depart", "cost", "afterLanding", "legs", "seen", "asked"}) {
        notes += static_cast<int>(original.count('"' + key + "\":"));
        original.replace('"' + key + "\":", "\"on " + key + "\": {\"a\": [1]}, \"" + key + "\":");
    }
    const TripFile trip = load(original);
    EXPECT_EQ(warnings.size(), notes);
    EXPECT_THAT(warnings.join('\n').toStdString(),
                HasSubstr("results.pinned[1].legs[1].parts[0].on depart: unknown key"));
    EXPECT_TRUE(keepsAllOf(saved(trip), original));
}

TEST_F(TripFiles, AnUnknownKeyDoesNotBringBackWhatAnEditHasRemoved)
{
    TripFile trip = load(tripText(basics + QByteArray(R"(, "overland": {"maxKm": 250, "why": 1},
        "connections": {"why": 2}, "everyLeg": {"why": 3})")));
    trip.request.overland.reset();
    trip.request.connections.reset();
    const QByteArray text = saved(trip);
    EXPECT_FALSE(text.contains("overland") || text.contains("connections"));
    EXPECT_EQ(QJsonDocument::fromJson(text)["request"]["everyLeg"]["why"], 3);
}

TEST_F(TripFiles, HandEditingIsForgiven)
{
    const TripFile plain = load(tripText(
        basics +
        QByteArray(R"(, "stops": [{"place": "AMS", "nights": {"min": 3, "max": 3}}], "adults": 2)")));
    const TripFile edited = load(
        "\xEF\xBB\xBF" +
        tripText(
            R"("from": " LIS ", "to": null, "currency": "eur", "adults": "2",)"
            "\r\n"
            R"("start": {"earliest": "2027-6-1", "latest": "2027/06/15"}, "objective": "Cheapest", "stops": [{"place": "AMS", "nights": 3.0}])"));
    EXPECT_EQ(edited, plain);
}

TEST_F(TripFiles, ErrorsNameTheFileTheKeyAndTheCause)
{
    EXPECT_THAT(
        refusalOfMembers(R"("stops": [{"place": "AMS", "nights": {"min": "two", "max": 3}}])"),
        HasSubstr(R"(trip.wayfare: request.stops[0].nights.min: expected a whole number, but found "two")"));
    EXPECT_THAT(refusalOfMembers(R"("stops": [{"place": "AMS"}])"),
                HasSubstr(R"(request.stops[0]: the key "nights" is missing)"));
    EXPECT_THAT(refusalOfMembers(R"("stops": [{"place": "AMS", "oneOf": ["BER"], "nights": 1}])"),
                HasSubstr("not both"));
    EXPECT_THAT(refusalOfMembers(R"("returnBy": "2027-02-30")"),
                HasSubstr("request.returnBy: expected a real date"));
    EXPECT_THAT(refusalOfMembers(R"("objective": "best")"),
                HasSubstr("request.objective: expected \"cheapest\""));
    EXPECT_THAT(refusalOfMembers(R"("adults": 1e12)"),
                HasSubstr("request.adults: expected a smaller number"));
    EXPECT_THAT(refusalOfMembers(R"("from": "OPO")"), HasSubstr("the key \"from\" stands twice"));
    EXPECT_THAT(refusal("{\n\"format\": \"wayfare-trip\",\n}"), HasSubstr("not valid JSON: line 3"));
    EXPECT_THAT(refusal("[1]"), HasSubstr("not a Wayfare trip"));
    EXPECT_THAT(refusal(QByteArray(100'000, '[')), HasSubstr("nested more than"));
    EXPECT_THAT(refusal(R"({"format": "wayfare-trip", "version": 2})"), HasSubstr("from a newer Wayfare"));
}

#ifdef Q_OS_UNIX
TEST_F(TripFiles, AFailedSaveLeavesTheEarlierFile)
{
    const QByteArray original = tripText(basics);
    const TripFile larger = load(contentsOf(fixture("version-1.wayfare")));
    const QString path = scratch.write("trip.wayfare", original);
    {
        // A limit on file size fails a write as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{500, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
        EXPECT_THROW(saveTripFile(path, larger), FileError);
    }
    EXPECT_EQ(contentsOf(path), original);
    EXPECT_EQ(QDir(scratch.path("")).entryList(QDir::Files | QDir::Hidden).size(), 1);
}
#endif

} // namespace
} // namespace wayfare::test
