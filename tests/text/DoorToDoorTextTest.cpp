#include "ItineraryTable.h"
#include "ItineraryText.h"
#include "RuleText.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "WayText.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class DoorToDoorText : public testing::Test
{
protected:
    DoorToDoorText()
    {
        out().before = way("Porto", out().from, Mode::Train, 35, 3);
        out().before->atAirport = Minutes(90);
        out().after = way("Italy", out().to, Mode::Coach, 45, 6);
        out().after->town = "Palermo";
        trip.addUp();
    }

    static Transfer way(const char *place, const Location &end, Mode mode, int minutes, int price)
    {
        return {.place = place,
                .airport = end.key,
                .price = euros(price),
                .duration = Minutes(minutes),
                .isEstimate = true,
                .isPriceEstimate = true,
                .mode = mode,
                .url = std::string("https://example.org/") + place};
    }

    Leg &out() { return trip.legs.front(); }
    Leg &back() { return trip.legs.back(); }

    std::shared_ptr<const FareTable> fares = parseFares("from,to,depart,arrive,price\n"
                                                        "OPO,PMO,2027-06-02T01:00,2027-06-02T04:00,40\n"
                                                        "MXP,OPO,2027-06-05T18:00,2027-06-05T20:00,30");
    Itinerary trip = flownWith(*fares, {"Italy", 4, euros(200)});
};

TEST_F(DoorToDoorText, ALegReadsFromDoorToDoor)
{
    EXPECT_THAT(
        ItineraryText::steps(trip, 0),
        ElementsAre("Leave Porto ≈ 22:55 on Tue 1 Jun · by train to OPO, ≈ 35 min, ≈ €3 · allow 1 h 30 "
                    "min at the airport",
                    "Reach Palermo ≈ 04:45 · by coach from PMO, ≈ 45 min, ≈ €6"));
    EXPECT_EQ(ItineraryText::stayNotes(trip, 0), "bed from Tue 1 Jun, the night before, to Sat 5 Jun");
    const QString table = ItineraryTable::text(trip);
    EXPECT_TRUE(table.startsWith("Leave on 1 June 2027 · 4 nights · ≈ 7 h 50 min in transit"))
        << table.toStdString();
    EXPECT_LT(table.indexOf("Leave Porto"), table.indexOf("OPO 01:00"));
    EXPECT_LT(table.indexOf("OPO 01:00"), table.indexOf("Reach Palermo"));
    EXPECT_THAT(table.toStdString(), HasSubstr("Palermo – PMO  https://example.org/Italy"));
}

TEST_F(DoorToDoorText, TheUsersOwnWayIsNotMarked)
{
    out().after = Transfer{.place = "Cefalù",
                           .airport = out().to.key,
                           .price = euros(12),
                           .duration = Minutes(70),
                           .isOwn = true};
    EXPECT_EQ(WayText::reaching(out()), "Reach Cefalù 05:10 · your way from PMO, 1 h 10 min, €12");
    out().after->price = euros(0);
    out().after->duration = Minutes(0);
    EXPECT_EQ(WayText::reaching(out()), "The airport for Cefalù is Palermo (PMO)");
}

TEST_F(DoorToDoorText, ACrossingOfACountryIsSaid)
{
    back().before = way("Italy", back().from, Mode::Flight, 300, 90);
    back().before->town = "Palermo";
    EXPECT_EQ(WayText::leaving(back()),
              "Leave Palermo ≈ 13:00 · flight across Italy to Milan Malpensa (MXP), ≈ 5 h, ≈ €90");
    back().before->town = "Milan";
    back().before->mode = Mode::Train;
    EXPECT_THAT(WayText::leaving(back()).toStdString(), HasSubstr("Leave Milan ≈ 13:00 · by train to MXP"));
}

TEST_F(DoorToDoorText, AnAssumedHourIsNoTimetable)
{
    back().means = LinkRide{.isEstimate = true, .isOvernight = true, .isHourAssumed = true};
    back().mode = Mode::Ferry;
    EXPECT_EQ(ItineraryText::timetable(back()), "around 18:00 → around 20:00");
    EXPECT_EQ(ItineraryText::details(back()), "≈ 3 h · night ferry, estimated");
    back().means = LinkRide();
    EXPECT_EQ(ItineraryText::timetable(back()), "18:00 → 20:00");
    EXPECT_EQ(ItineraryText::details(back()), "3 h · ferry · your own journey");
}

TEST_F(DoorToDoorText, WhatAFareLacksIsSaid)
{
    back().isLandingEstimate = true;
    Ticket &ticket = trip.tickets.back();
    ticket.bagFee = euros(10);
    ticket.airportChange = euros(5);
    ticket.conversion = Conversion{Money(1300, *Currency::fromCode("GBP")), june(1), true};
    EXPECT_EQ(ItineraryText::route(back()), "MXP 18:00 → OPO ≈ 20:00");
    EXPECT_THAT(ItineraryText::steps(trip, 1),
                ElementsAre("The fare gives no time of arrival, so that is estimated",
                            "Includes ≈ €10 for bags that the fare lacks",
                            "Includes ≈ €5 for the way between the two airports",
                            "Converted from £13 at an estimated rate, that of 1 June 2027"));
    EXPECT_EQ(ItineraryText::priceParts(trip),
              "Flights ≈ €55 · Ground travel ≈ €14 · Bags ≈ €10 · Beds €200");
}

TEST_F(DoorToDoorText, TheTotalIsSplitAndComparedWithTheBudget)
{
    EXPECT_EQ(ItineraryText::priceParts(trip), "Flights €70 · Ground travel ≈ €9 · Beds €200");
    EXPECT_EQ(ItineraryText::estimateLabel(trip), "€9 of it estimated");
    EXPECT_EQ(ItineraryText::budget(trip), "");
    trip.budget = euros(250);
    EXPECT_EQ(ItineraryText::budget(trip), "≈ €29 over the budget of €250");
    trip.budget = euros(300);
    EXPECT_EQ(ItineraryText::budget(trip), "≈ €21 under the budget of €300");
    trip.stays.front().isEstimate = true;
    EXPECT_EQ(ItineraryText::price(trip.stays.front()), "≈ €200");
    EXPECT_EQ(ItineraryText::estimateLabel(trip), "€209 of it estimated");
}

TEST_F(DoorToDoorText, AGapIsMarkedUnlessTheEstimatesCancelOut)
{
    Itinerary other = trip;
    other.tickets.front().price = euros(50);
    other.addUp();
    EXPECT_EQ(ItineraryText::comparison(other, trip), "€10 more");
    other.legs.front().after = way("Italy", location("CTA"), Mode::Coach, 60, 6);
    other.addUp();
    EXPECT_EQ(ItineraryText::comparison(other, trip), "≈ €10 more, ≈ 15 min slower");
}

TEST(RuleText, SumsUpTheSettingsForDoorsAndPrices)
{
    TripRules rules;
    EXPECT_EQ(RuleText::doorRules(rules) + RuleText::priceRules(rules), QStringList());
    rules.ownAirportTimes.before = Minutes(45);
    rules.lodging = Lodging::Midrange;
    rules.budget = euros(900);
    rules.flightValue = euros(30);
    EXPECT_THAT(RuleText::doorRules(rules), ElementsAre("45 min at the airport before a flight"));
    EXPECT_THAT(RuleText::priceRules(rules),
                ElementsAre("Beds in mid-range hotels, estimated", "Budget of €900"));
    rules.objective = Objective::Balanced;
    EXPECT_EQ(RuleText::priceRules(rules).last(), "€30 to avoid a flight");
}

} // namespace
} // namespace wayfare::test
