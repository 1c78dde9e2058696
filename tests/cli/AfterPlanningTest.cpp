#include "PortoTrip.h"

#include <QFile>

namespace wayfare::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

QString confirmation(const char *name)
{
    return fixture("corpus/Confirmation/") + name;
}

/// Porto, Rome, Florence and home.
class AfterPlanning : public PortoTrip
{
protected:
    AfterPlanning()
    {
        table = "from,to,depart,arrive,price,mode\n"
                "OPO,FCO,2027-06-01T07:15,2027-06-01T11:05,60,flight\n"
                "OPO,FCO,2027-06-01T15:00,2027-06-01T18:50,70,flight\n"
                "OPO,FCO,2027-06-02T00:05,2027-06-02T03:50,90,flight\n"
                "Rome,Florence,2027-06-04T10:00,2027-06-04T11:35,20,train\n"
                "Rome,Florence,2027-06-05T10:00,2027-06-05T11:35,25,train\n"
                "FLR,OPO,2027-06-07T12:00,2027-06-07T14:00,80,flight\n";
    }
    ~AfterPlanning() override { qputenv("WAYFARE_EXTRACTOR", "none"); }

    static QByteArray tour(const QByteArray &more = {}, const QByteArray &ofRome = {})
    {
        return R"("doorToDoor": false, "start": {"earliest": "2027-06-01", "latest": "2027-06-02"},
            "stops": [{"place": "Rome", "nights": {"min": 2, "max": 4})" +
               ofRome + R"(}, {"place": "Florence", "nights": {"min": 2, "max": 3}}])" + more;
    }

    Cli import(const QStringList &files, const QByteArray &members = tour()) const
    {
        return Cli(QStringList{"import", write(members)} + files + QStringList{"--save", saved, "--force"});
    }
    QJsonValue request() const { return QJsonDocument::fromJson(contentsOf(saved))["request"]; }
    QJsonArray fixedLegs() const { return request()["fixedLegs"].toArray(); }
    Cli planSaved(const QStringList &options = {"--json"}) const
    {
        return Cli(QStringList{"plan", saved, "--fares", scratch.write("fares.csv", table)} + options);
    }
    std::string exported(const char *format, const QStringList &more = {}) const
    {
        return Cli(QStringList{"export", saved, "--format", format, "--output", "-"} + more).output;
    }

    QString saved = scratch.path("saved.wayfare");
};

TEST_F(AfterPlanning, AnEmailAPageAndACalendarAreBookedWithAndWithoutTheExtractor)
{
    for (const char *extractor : {"none", ""}) {
        qputenv("WAYFARE_EXTRACTOR", extractor);
        const Cli run = import(
            {confirmation("flight.eml"), confirmation("train-and-hotel.html"), confirmation("home.ics")});
        ASSERT_EQ(run.status, 0) << run.errors;
        EXPECT_THAT(run.output,
                    AllOf(HasSubstr("K7Q2ZP"), HasSubstr("Pensão Aurora"), HasSubstr("no price")));
        const QJsonValue best = planSaved()["best"];
        EXPECT_EQ(best["price"], 116.8 + 31 + 250);
        EXPECT_EQ(best["unpricedLegs"], 1);
        EXPECT_EQ(best["legs"][0]["depart"], "2027-06-01T15:00+01:00");
        EXPECT_EQ(best["legs"][0]["flight"], "TP842");
        EXPECT_EQ(best["legs"][1]["mode"], "train");
        EXPECT_EQ(best["legs"][1]["reference"], "PN4RT9");
        EXPECT_EQ(best["legs"][2]["depart"], "2027-06-07T12:00+02:00");
        EXPECT_EQ(best["legs"][2]["arrive"], "2027-06-07T14:00+01:00");
        EXPECT_EQ(best["legs"][2]["reference"], "ZX81QL");
        EXPECT_EQ(best["stays"][0]["booking"]["reference"], "4417");
        EXPECT_FALSE(fixedLegs()[2].toObject().contains("price"));
        EXPECT_THAT(planSaved({}).output, HasSubstr("without the price of 1 booking"));
    }
}

TEST_F(AfterPlanning, AConfirmationReplacesWhatWasKeptAndChangesNothingASecondTime)
{
    const QByteArray kept =
        R"(, "fixedLegs": [{"from": "OPO", "to": "CIA", "depart": "2027-06-01T07:15", "minutes": 170, "price": 60}])";
    ASSERT_EQ(import({confirmation("flight.eml")}, tour(kept)).status, 0);
    ASSERT_EQ(fixedLegs().size(), 1);
    EXPECT_EQ(request()["fixedLegs"][0]["booked"], true);
    const QByteArray once = contentsOf(saved);
    EXPECT_EQ(Cli({"import", saved, confirmation("flight.eml"), "--save", saved}).status, 0);
    EXPECT_EQ(contentsOf(saved), once);
}

TEST_F(AfterPlanning, FlightsThatMeetAtAChangeAreOneLegAndATotalCountsOnce)
{
    ASSERT_EQ(import({confirmation("return.json")}).status, 0);
    ASSERT_EQ(fixedLegs().size(), 2);
    const QJsonValue out = fixedLegs()[0];
    EXPECT_EQ(out["to"], "FCO");
    EXPECT_EQ(out["changes"], 1);
    EXPECT_EQ(out["minutes"], 330);
    EXPECT_EQ(out["ticket"], request()["fixedLegs"][1]["ticket"]);
    EXPECT_EQ(planSaved()["best"]["price"], 300 + 20);
}

TEST_F(AfterPlanning, OtherPassengersAndRoomsAreAddedOnceAndReplaceNothing)
{
    const QByteArray own = contentsOf(confirmation("train-and-hotel.html"));
    const QString other = scratch.write("other.html", QByteArray(own)
                                                          .replace("PN4RT9", "OTHER1")
                                                          .replace("4417", "5500")
                                                          .replace("\"250\"", "\"1.000,50\""));
    const auto expectBoth = [&] {
        EXPECT_EQ(request()["fixedLegs"][0]["reference"], "PN4RT9, OTHER1");
        EXPECT_EQ(request()["fixedLegs"][0]["price"], 62);
        EXPECT_EQ(request()["stops"][0]["booking"]["reference"], "4417, 5500");
        EXPECT_EQ(request()["stops"][0]["booking"]["price"], 1250.5);
    };
    import({confirmation("train-and-hotel.html"), other, other});
    expectBoth();
    import({confirmation("train-and-hotel.html")});
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(Cli({"import", saved, other, "--save", saved}).status, 0);
        expectBoth();
    }
    import({confirmation("train-and-hotel.html"),
            scratch.write("child.html", QByteArray(own).replace(": 31", ": 15"))});
    EXPECT_EQ(request()["fixedLegs"][0]["price"], 46);
}

TEST_F(AfterPlanning, ACompanionsJourneyAndAReminderAreNotBooked)
{
    const QString fromMadrid =
        scratch.write("mad.json", contentsOf(confirmation("return.json")).replace("OPO", "MAD"));
    EXPECT_THAT(import({fromMadrid}, tour(R"(, "companions": [{"from": "MAD"}])")).errors,
                HasSubstr("friends from other homes"));
    EXPECT_EQ(import({scratch.write(
                         "soon.ics",
                         contentsOf(confirmation("home.ics")).replace("Flight to", "Check in: flight to"))})
                  .status,
              2);
    EXPECT_FALSE(QFile::exists(saved));
}

TEST_F(AfterPlanning, ALegOffTheTripAddsItsPlaceAndItsDate)
{
    const Cli run = import({confirmation("flight.eml")},
                           R"("start": "2027-05-20", "stops": [{"place": "Paris", "nights": 2}])");
    EXPECT_THAT(run.errors, AllOf(HasSubstr("Rome is added"), HasSubstr("may now start")));
    EXPECT_EQ(Cli({"plan", saved, "--json"})["best"]["legs"][0]["reference"], "K7Q2ZP");
}

TEST_F(AfterPlanning, WhatCannotBeBookedIsNamedAndNothingIsSaved)
{
    const QByteArray cancelled = contentsOf(confirmation("return.json")).replace("Confirmed", "Cancelled");
    for (const auto &[file, cause] :
         {std::pair(confirmation("pasted.txt"), "TP842, OPO, FCO, 2027-06-01, K7Q2ZP"),
          {scratch.write("ticket.pdf", "%PDF-1.4"), "only with KDE's kitinerary-extractor"},
          {scratch.write("gone.json", cancelled), "calls cancelled"},
          {scratch.write("empty.eml", ""), "no booking was found"}}) {
        const Cli run = import({file});
        EXPECT_EQ(run.status, 2);
        EXPECT_THAT(run.errors, HasSubstr(cause));
        EXPECT_FALSE(QFile::exists(saved));
    }
}

#ifdef Q_OS_UNIX
TEST_F(AfterPlanning, TheExtractorGetsTheDocumentAloneAndItsFailureIsNamed)
{
    const auto standIn = [&](const QByteArray &script) {
        const QString path = scratch.write("an extractor; true", "#!/bin/sh\n" + script);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        qputenv("WAYFARE_EXTRACTOR", path.toUtf8());
    };
    const QString pdf =
        scratch.write("$(ticket).pdf", "%PDF-1.4\n" + contentsOf(confirmation("return.json")));
    standIn("[ $# = 0 ] && tail -n +2");
    EXPECT_EQ(import({pdf}).status, 0);
    EXPECT_EQ(fixedLegs().size(), 2);
    standIn("kill -9 $$");
    EXPECT_THAT(import({pdf}).errors, HasSubstr("kitinerary-extractor failed"));
}
#endif

TEST_F(AfterPlanning, NoTripUsesAnExcludedLeg)
{
    const auto without = [&](const QByteArray &leg) { return tour(R"(, "excludedLegs": [)" + leg + ']'); };
    EXPECT_EQ(price(without("")), 160);
    EXPECT_EQ(price(without(R"({"from": "OPO", "to": "FCO", "depart": "2027-06-01T07:15"})")), 170);
    EXPECT_EQ(price(without(R"({"from": "Porto", "to": "Rome", "depart": "2027-06-01T06:15Z"})")), 170);
    EXPECT_EQ(price(without(R"({"from": "OPO", "to": "FCO", "depart": "2027-06-01"})")), 190);
    EXPECT_EQ(price(without(R"({"from": "OPO", "to": "CIA", "depart": "2027-06-01"})")), 160);
    EXPECT_THAT(reason(without(R"({"from": "FLR", "to": "OPO", "depart": "2027-06-07"})")),
                HasSubstr("allow the flights that you ruled out"));
}

TEST_F(AfterPlanning, ABookedBedHoldsItsNightsAtItsPrice)
{
    const auto booked = [](const QByteArray &dates) {
        return tour({}, R"(, "booking": {"price": 100, )" + dates + '}');
    };
    const QJsonValue exact = plan(booked(R"("checkIn": "2027-06-01", "checkOut": "2027-06-04")"))["best"];
    EXPECT_EQ(exact["price"], 260);
    EXPECT_EQ(exact["estimatedPrice"], 0);
    // The night before it is spent in Rome too, at an estimate.
    const QJsonValue later = plan(booked(R"("checkIn": "2027-06-03", "checkOut": "2027-06-05")"))["best"];
    EXPECT_EQ(later["legs"][1]["price"], 25);
    EXPECT_EQ(later["stays"][0]["cost"], 200);
    EXPECT_EQ(later["stays"][0]["estimate"], true);
    EXPECT_THAT(reason(booked(R"("checkIn": "2027-06-05", "checkOut": "2027-06-06")")),
                HasSubstr("give up the booked bed in Rome"));
    EXPECT_THAT(plan(booked(R"("checkIn": "2027-06-05", "checkOut": "2027-06-05")")).errors,
                HasSubstr("stops[0].booking: The check-out must be after"));
    EXPECT_THAT(plan(tour(), {}).output,
                HasSubstr("ss=Florence%2C%20Italy&checkin=2027-06-04&checkout=2027-06-07&group_adults=1"));
}

TEST_F(AfterPlanning, ANewPlanOfABookedTripSaysWhatChangedAndKeepsItsRefund)
{
    ASSERT_EQ(import({confirmation("flight.eml")}).status, 0);
    ASSERT_EQ(planSaved({"--save", saved}).status, 0);
    const QByteArray cancelled =
        R"("request": {"excludedLegs": [{"from": "Rome", "to": "Florence", "depart": "2027-06-04T10:00",
        "cancelled": true, "reference": "PN4RT9", "refund": 31}],)";
    scratch.write("saved.wayfare", contentsOf(saved).replace(R"("request": {)", cancelled));
    EXPECT_THAT(planSaved({"--save", saved}).output,
                testing::ContainsRegex("What changed:\nNo longer: Fri.*\nNew: Sat.*\nBed in Rome.*5 "
                                       "more.*Refund to claim: .*31.*PN4RT9"));
    EXPECT_THAT(planSaved({}).output, AllOf(Not(HasSubstr("What changed")), HasSubstr("Refund to claim")));
    EXPECT_THAT(import({confirmation("train-and-hotel.html")},
                       tour(R"(, "excludedLegs": [{"from": "Rome", "to": "Florence",
        "depart": "2027-06-04T10:00", "cancelled": true, "refund": 31}])"))
                    .errors,
                HasSubstr("since it was cancelled"));
    EXPECT_THAT(plan(tour(), {"--save", saved}).errors,
                AllOf(HasSubstr("Refund to claim"), HasSubstr("Pensão Aurora")));
}

TEST_F(AfterPlanning, ThePageIsWholeByItselfKeepsTextAsTextAndHasReferencesOnlyWhenAsked)
{
    const QByteArray event =
        R"(, "appointments": [{"title": "<script>alert(1)</script> %1", "date": "2027-06-02"}])";
    ASSERT_EQ(
        import({confirmation("flight.eml"), confirmation("train-and-hotel.html")}, tour({}, event)).status,
        0);
    ASSERT_EQ(planSaved({"--save", saved}).status, 0);
    const std::string page = exported("html");
    EXPECT_THAT(page, AllOf(HasSubstr("&lt;script&gt;alert(1)&lt;/script&gt; %1"), HasSubstr("Pensão Aurora"),
                            HasSubstr("src=\"data:image/png;base64,iVBOR"), HasSubstr("Who pays what"),
                            HasSubstr("prefers-color-scheme:dark")));
    for (const char *unwanted : {"<script", "src=\"http", "K7Q2ZP", "PN4RT9", "reference"})
        EXPECT_THAT(page, Not(HasSubstr(unwanted)));
    EXPECT_THAT(exported("html", {"--with-references"}),
                AllOf(HasSubstr("K7Q2ZP"), HasSubstr("reference 4417")));
}

TEST_F(AfterPlanning, TwoTripsWithTheSameFlightShareNoEventOfACalendar)
{
    const auto identifiers = [&](const QByteArray &members) {
        plan(members, {"--save", saved});
        return QString::fromStdString(exported("ics")).split("\r\n").filter("UID:");
    };
    const QStringList first = identifiers(tour());
    const QStringList second = identifiers(R"("doorToDoor": false, "to": "Rome")");
    ASSERT_EQ(first.size(), 5);
    ASSERT_EQ(second.size(), 1);
    EXPECT_FALSE(first.contains(second.front()));
    EXPECT_EQ(identifiers(tour(R"(, "firstLeg": {"depart": {"earliest": "14:00"}})")), first);
}

} // namespace
} // namespace wayfare::test
