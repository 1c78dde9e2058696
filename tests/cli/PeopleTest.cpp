#include "PortoTrip.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Friends from Porto and Madrid. Alone, Porto would go to Paris, and Madrid to Rome.
class Friends : public PortoTrip
{
protected:
    Friends()
    {
        table = "from,to,depart,price,minutes,returnDepart\n"
                "OPO,CDG,2027-06-01,10,100,\nCDG,OPO,2027-06-03,10,100,\nMAD,CDG,2027-06-01,90,100,\nCDG,MAD,"
                "2027-06-03,90,100,\n"
                "OPO,FCO,2027-06-01,30,150,\nFCO,OPO,2027-06-03,30,150,\nMAD,FCO,2027-06-01,20,120,\nFCO,MAD,"
                "2027-06-03,20,120,\n"
                "MAD,FCO,2027-06-02,1,120,\nOPO,MAD,2027-06-01,1,60,\nMAD,OPO,2027-06-03,1,60,\n"
                "FCO,CDG,2027-06-03,7,110,\nCDG,OPO,2027-06-05,11,100,\nCDG,MAD,2027-06-05,13,100,\n";
    }

    static QByteArray to(const QByteArray &stops)
    {
        return R"("doorToDoor": false, "companions": [{"from": "MAD", "adults": 2}], "stops": [)" + stops +
               ']';
    }

    QByteArray anywhere = to(R"({"anywhere": true, "nights": 2})");
    QByteArray tour =
        to(R"({"place": "FCO", "nights": 2, "nightlyCost": 50}, {"place": "CDG", "nights": 2})");
};

TEST_F(Friends, MeetWhereItIsCheapestForAllOnTheSameNightAndAtNobodysHome)
{
    const Cli run = plan(anywhere);
    EXPECT_EQ(run["status"], "optimal");
    EXPECT_EQ(places(run["best"]), "Rome");
    EXPECT_EQ(run["best"]["price"], 60 + 2 * 40);
    EXPECT_EQ(run["best"]["minutes"], 300 + 240);
    const QJsonValue group = run["best"]["companions"][0];
    EXPECT_EQ(group["price"], 80);
    EXPECT_EQ(group["legs"][0]["depart"], "2027-06-01");
    EXPECT_EQ(group["legs"][1]["to"], "MAD");
}

TEST_F(Friends, EachMayHaveAReturnTicket)
{
    table += "MAD,CDG,2027-06-01,25,100,2027-06-03\n";
    const Cli run = plan(anywhere);
    EXPECT_EQ(run["best"]["price"], 20 + 2 * 25);
    EXPECT_EQ(run["best"]["companions"][0]["tickets"].toArray().size(), 1);
    EXPECT_EQ(price(anywhere + R"(, "returnTickets": false)"), 140);
}

TEST_F(Friends, TravelTogetherBetweenStopsAndShareThatBySeats)
{
    const QJsonValue best = plan(tour)["best"];
    EXPECT_EQ(best["price"], 30 + 3 * 7 + 11 + 100 + 2 * (20 + 13));
    EXPECT_EQ(best["minutes"], 150 + 110 + 100 + 120 + 100);
    EXPECT_EQ(best["share"], 81.33);
    EXPECT_EQ(best["companions"][0]["share"], 146.67);
    EXPECT_THAT(plan(tour, {}).output, testing::ContainsRegex("Who pays what:\n.*1 adult.*\n.*2 adults"));
}

TEST_F(Friends, OneWhoLivesAtTheStopNeedsNoTicketAndNoBed)
{
    const QJsonValue best = plan(to(R"({"place": "MAD", "nights": 2, "nightlyCost": 50})"))["best"];
    EXPECT_EQ(best["price"], 102);
    EXPECT_EQ(best["companions"][0]["legs"], QJsonArray());
    EXPECT_EQ(best["companions"][0]["share"], 0);
}

TEST_F(Friends, AreSavedAndExportedWholeOrByGroup)
{
    const QString saved = scratch.path("saved.wayfare");
    ASSERT_EQ(plan(tour, {"--save", saved}).status, 0);
    const auto exported = [&](const char *format, const QStringList &more = {}) {
        return Cli(QStringList{"export", saved, "--format", format, "--output", "-"} + more);
    };
    const Cli all = exported("csv");
    EXPECT_THAT(all.errors, Not(HasSubstr("warning")));
    EXPECT_THAT(all.output, testing::AllOf(HasSubstr("OPO,FCO"), HasSubstr("MAD,FCO"),
                                           HasSubstr("FCO,CDG,2027-06-03,2027-06-03,21,")));
    const std::string own = exported("csv", {"--group", "mad"}).output;
    EXPECT_THAT(own, testing::AllOf(Not(HasSubstr("OPO")), HasSubstr("FCO,CDG,2027-06-03,2027-06-03,14,")));
    EXPECT_THAT(exported("ics").output, HasSubstr("Madrid (MAD) → Rome"));
    EXPECT_THAT(exported("ics", {"--group", "1"}).output, Not(HasSubstr("Madrid")));
    EXPECT_THAT(exported("ics", {"--group", "Oslo"}).errors, HasSubstr("OPO or MAD"));
}

TEST_F(Friends, AGroupThatCannotComeIsNamedAndMayBeLeftOut)
{
    EXPECT_THAT(
        reason(
            R"("doorToDoor": false, "companions": [{"from": "OSL"}], "stops": [{"place": "FCO", "nights": 2}])"),
        testing::ContainsRegex("The group from Oslo.* has no way there.*travel without the group from Oslo"));
}

TEST_F(Friends, MistakesNameTheGroup)
{
    EXPECT_THAT(
        plan(R"("companions": [{"from": "MAD", "infants": 2}], "stops": [{"place": "FCO", "nights": 2}])")
            .errors,
        HasSubstr("request.companions[0].infants: Each infant"));
    EXPECT_THAT(plan(R"("companions": [{"from": "MAD"}], "to": "FCO")").errors,
                HasSubstr("a place for everyone to meet in"));
}

TEST_F(Friends, HomesTooFarApartForOneCityAreAMistake)
{
    const auto from = [&](const QByteArray &names) {
        return Cli(
            {"plan",
             scratch.write(
                 "far.wayfare",
                 tripText(R"("start": "2027-06-01", "currency": "EUR", "to": "Rome", "from": )" + names))});
    };
    EXPECT_THAT(from(R"(["London", "Madrid"])").errors,
                HasSubstr("request.from: London and Madrid are too far apart"));
    EXPECT_EQ(from(R"(["Vienna", "Bratislava"])").status, 0);
}

class Commitments : public PortoTrip
{
protected:
    Commitments()
    {
        table = "from,to,depart,arrive,price,airline\n"
                "OPO,FRA,2027-06-01T07:00,2027-06-01T11:00,10,Ryanair\nOPO,FRA,2027-06-01T05:00,2027-06-"
                "01T09:00,20,Malta Air\n"
                "OPO,FRA,2027-06-01T05:10,2027-06-01T09:10,30,\"Lufthansa, "
                "Iberia\"\nOPO,FRA,2027-06-01T05:20,2027-06-01T09:20,40,\"TP, LH\"\n"
                "FRA,OPO,2027-06-02T11:00,2027-06-02T13:00,10,Buzz\nFRA,OPO,2027-06-02T18:00,2027-06-02T20:"
                "00,50,TAP\n";
    }

    static QByteArray with(const QByteArray &appointment)
    {
        return R"("doorToDoor": false, "stops": [{"place": "FRA", "nights": 1, "appointments": [)" +
               appointment + "]}]";
    }
};

TEST_F(Commitments, AnAppointmentRulesOutLateArrivalsAndEarlyDepartures)
{
    EXPECT_EQ(price(with("")), 20);
    EXPECT_EQ(price(with(R"({"date": "2027-06-01", "from": "10:00", "to": "12:00"})")), 30);
    EXPECT_EQ(price(with(R"({"weekdays": ["wed"], "from": "10:00", "to": "12:00"})")), 60);
    EXPECT_EQ(price(with(R"({"date": "2027-06-01", "from": "20:00", "to": "12:00"})")), 60);
    const Cli either = plan(with(R"({"weekdays": ["tue", "wed"], "from": "10:00", "to": "12:00"})"));
    EXPECT_EQ(either["best"]["price"], 30);
    EXPECT_EQ(either["best"]["stays"][0]["appointments"][0]["date"], "2027-06-01");
    EXPECT_THAT(plan(with(R"({"from": "10:00"})")).errors,
                HasSubstr("stops[0].appointments: Give an appointment either"));
}

TEST_F(Commitments, AnAppointmentShowsInTheItineraryTheCalendarAndThePdf)
{
    const QString saved = scratch.path("saved.wayfare");
    EXPECT_THAT(plan(with(R"({"title": "<b>Audit</b>", "weekdays": "tue", "from": "10:00", "to": "12:00"})"),
                     {"--save", saved})
                    .output,
                testing::ContainsRegex("<b>Audit</b>, Tue.*10:00–12:00"));
    EXPECT_THAT(Cli({"export", saved, "--format", "ics", "--output", "-"}).output,
                HasSubstr("DTSTART:20270601T080000Z\r\nDTEND:20270601T100000Z\r\nSUMMARY:<b>Audit</b>"));
    ASSERT_EQ(Cli({"export", saved, "--output", scratch.path("trip.pdf")}).status, 0);
    if (hasPoppler()) {
        EXPECT_THAT(outputOf("pdftotext", {scratch.path("trip.pdf"), "-"}), HasSubstr("<b>Audit</b>"));
    }
}

TEST_F(Commitments, NoTipDropsAnAppointmentAndTheRemedyThatDoesComesLast)
{
    EXPECT_EQ(
        plan(with(R"({"date": "2027-06-02", "from": "10:00", "to": "12:00"})"), {"--json", "--tips"})["tips"],
        QJsonArray());
    EXPECT_THAT(
        reason(with(R"({"date": "2027-06-02", "from": "10:00", "to": "12:00"})") +
               R"(, "avoidAirlines": "TP")"),
        testing::ContainsRegex("whole of its appointments.*allow any airline, or give up the appointments"));
}

TEST_F(Commitments, NamesCoverSistersAndAlliancesTheirMembers)
{
    EXPECT_EQ(price(with("") + R"(, "avoidAirlines": "Ryanair")"), 80);
    EXPECT_EQ(price(with("") + R"(, "avoidAirlines": "FR")"), 30);
    EXPECT_EQ(price(with("") + R"(, "avoidAirlines": ["Ryanair", "oneworld"])"), 90);
    EXPECT_EQ(price(with("") + R"(, "onlyAirlines": "Star Alliance")"), 90);
    EXPECT_EQ(price(with("") + R"(, "onlyAirlines": ["star alliance", "IB"])"), 80);
    EXPECT_EQ(price(with("") + R"(, "onlyAirlines": "Lauda Europe")"), 20);
    EXPECT_THAT(reason(with("") + R"(, "onlyAirlines": "SkyTeam")"), HasSubstr("allow other airlines too"));
}

TEST_F(Commitments, AConsultantFliesStarAllianceToATuesdayInDenverOnSamplePrices)
{
    const Cli run(
        {"plan",
         write(
             R"("onlyAirlines": ["Star Alliance"], "start": {"earliest": "2027-06-01", "latest": "2027-06-20"},
        "stops": [{"place": "Denver", "nights": {"min": 1, "max": 3}, "appointments": [{"weekdays": ["tue"], "from": "09:00", "to": "12:00"}]}])"),
         "--json"});
    EXPECT_EQ(run["status"], "optimal");
    EXPECT_EQ(run["best"]["samplePrices"], true);
    EXPECT_EQ(QDate::fromString(run["best"]["stays"][0]["appointments"][0]["date"].toString(), Qt::ISODate)
                  .dayOfWeek(),
              Qt::Tuesday);
    EXPECT_THAT(run["best"]["legs"][0]["airline"].toString().toStdString(),
                testing::ContainsRegex("United|TAP|Air Canada|Lufthansa"));
    EXPECT_GT(run["best"]["legs"][0]["segments"].toArray().size(), 1);
}

TEST_F(Commitments, MoreThanNinetyDaysInTheSchengenAreaAreMentionedToThoseFromOutside)
{
    table = "from,to,depart,price\nLHR,FCO,2027-01-01,1\nMAD,FCO,2027-01-01,1\nFCO,LHR,2027-03-31,1\nFCO,LHR,"
            "2027-04-01,1\nFCO,MAD,2027-04-01,1\n";
    const auto output = [&](const QByteArray &home, const QByteArray &nights) {
        return Cli({"plan",
                    scratch.write("long.wayfare",
                                  tripText(R"("start": "2027-01-01", "currency": "EUR", "from": ")" + home +
                                           R"(", "stops": [{"place": "FCO", "nights": )" + nights + "}]")),
                    "--fares", scratch.write("fares.csv", table)})
            .output;
    };
    EXPECT_THAT(output("LHR", "90"),
                HasSubstr("91 of 180 days in the Schengen area. Depending on your passport"));
    EXPECT_THAT(output("LHR", "89"), testing::AllOf(HasSubstr("Total"), Not(HasSubstr("Schengen"))));
    EXPECT_THAT(output("MAD", "90"), testing::AllOf(HasSubstr("Total"), Not(HasSubstr("Schengen"))));
}

} // namespace
} // namespace wayfare::test
