#include "PriceChecker.h"
#include "LiveFixture.h"
#include "LiveText.h"
#include "Patterns.h"
#include "Timetable.h"

namespace wayfare::test {
namespace {

class CheckingPrices : public LiveFixture
{
protected:
    void SetUp() override
    {
        request = parseRequest(
            R"("from": "OPO", "start": "2027-06-01", "stops": [{"place": "RIX", "nights": 3}], "currency": "EUR")");
        offer("OPO,RIX,2027-06-01T10:00,240,50\nRIX,OPO,2027-06-04T10:00,240,60");
        download();
        saved = planOnCache().solution.best.value();
    }

    void offer(const std::string &rows)
    {
        const SharedFares table = parseFares("from,to,depart,minutes,price\n" + rows);
        kiwi.setHandler(fakeKiwi(table));
        ryanair.setHandler(fakeRyanair(table));
    }

    std::string check() const
    {
        const PriceCheck result = checkPrices(job(), saved, {});
        return (LiveText::changes(result) << LiveText::headline(result)).join('\n').toStdString();
    }

    Itinerary saved;
};

TEST_F(CheckingPrices, SaysWhenOnlyAPartWasChecked)
{
    mostRequests = 1;
    EXPECT_THAT(check(), testing::HasSubstr("As far as it could be checked"));
}

TEST_F(CheckingPrices, ShowsWhatChangedAndUpdatesTheCache)
{
    offer("OPO,RIX,2027-06-01T10:00,240,50\nRIX,OPO,2027-06-04T10:00,240,72.5");
    EXPECT_EQ(check(), "Tue 1 Jun 10:00, Porto → Riga: €50, as before\n"
                       "Fri 4 Jun 10:00, Riga → Porto: €72.50, €12.50 more\n"
                       "The trip costs €122.50, €12.50 more.");
    EXPECT_EQ(planOnCache().solution.best->price, euros(122.5));
}

TEST_F(CheckingPrices, ReplacesAFlightThatIsGoneIfAnotherFits)
{
    offer("OPO,RIX,2027-06-01T12:00,240,45\nOPO,RIX,2027-06-01T23:00,240,5\nRIX,OPO,2027-06-05T10:00,240,60");
    EXPECT_EQ(check(),
              "Tue 1 Jun 10:00, Porto → Riga: no longer offered; OPO 12:00 → RIX 18:00 instead, for €45, "
              "€5 less\n"
              "Fri 4 Jun 10:00, Riga → Porto: no longer offered, and no other flight of that day fits\n"
              "This trip can no longer be booked as it is. Plan it again.");
}

TEST_F(CheckingPrices, FindsAFlightThatCheaperOnesCrowdOut)
{
    std::string rows = "OPO,RIX,2027-06-01T10:00,240,90\nRIX,OPO,2027-06-04T10:00,240,60";
    for (int minute = 10; minute < 30; ++minute)
        rows += "\nOPO,RIX,2027-06-01T06:" + std::to_string(minute) + ",240,70";
    offer(rows);
    EXPECT_THAT(check(), testing::HasSubstr("10:00, Porto → Riga: €90, €40 more"));
    sources = {Source::Ryanair};
    saved.tickets.front().provenance->source = "ryanair";
    EXPECT_THAT(check(), testing::HasSubstr("10:00, Porto → Riga: €90, €40 more"));
}

TEST_F(CheckingPrices, AddsNoEstimatesToATripThatWasSavedWithoutThem)
{
    request.from = {{"Porto"}};
    request.stops.front().options = {PlaceName{{"Riga"}}};
    saved.stays.front().place = "Riga";
    EXPECT_THAT(check(), testing::HasSubstr("€110"));
    offer("OPO,RIX,2027-06-01T12:00,240,45\nRIX,OPO,2027-06-04T10:00,250,60");
    const PriceCheck result = checkPrices(job(), saved, {});
    EXPECT_EQ(result.legs.front().result, PriceCheck::Result::Replaced);
    EXPECT_EQ(result.after.price, euros(105));
}

TEST_F(CheckingPrices, KeepsTheBagFeeThatATripWasSavedWith)
{
    sources = {Source::Ryanair};
    request.bags.checked = 1;
    download();
    saved = planOnCache().solution.best.value();
    Ticket &out = saved.tickets.front();
    ASSERT_TRUE(out.bagFee);
    out.price = out.sellersPrice();
    out.bagFee.reset();
    saved.addUp();
    offer("OPO,RIX,2027-06-01T10:00,240,50\nRIX,OPO,2027-06-04T10:00,240,63");
    const PriceCheck result = checkPrices(job(), saved, {});
    EXPECT_EQ(result.legs.front().result, PriceCheck::Result::Unchanged);
    EXPECT_EQ(result.after.price, saved.price + euros(3));
}

TEST_F(CheckingPrices, RepricesAFlightWhoseAirportNoLongerServesItsPlace)
{
    request.from = {{"Madrid"}};
    Leg &out = saved.legs.front();
    out.before = {.place = "Madrid", .airport = out.from.key, .price = euros(7), .isEstimate = true};
    saved.legs.back().after = out.before;
    saved.addUp();
    offer("OPO,RIX,2027-06-01T10:00,240,55\nRIX,OPO,2027-06-04T10:00,240,60");
    const PriceCheck result = checkPrices(job(), saved, {});
    EXPECT_EQ(result.count(PriceCheck::Result::Unchanged), 1);
    EXPECT_EQ(result.after.price, euros(129));
}

TEST_F(CheckingPrices, PutsNoFlightInPlaceOfATrain)
{
    saved.legs.front().mode = Mode::Train;
    offer("OPO,RIX,2027-06-01T12:00,240,45\nRIX,OPO,2027-06-04T10:00,240,60");
    const PriceCheck result = checkPrices(job(), saved, {});
    EXPECT_EQ(result.legs.front().result, PriceCheck::Result::NotChecked);
    EXPECT_EQ(result.after.legs.front(), saved.legs.front());
}

TEST_F(CheckingPrices, DoesNotTakeAFailureForNews)
{
    kiwi.setHandler([](const Received &) { return Response{"", 403}; });
    EXPECT_THAT(check(),
                containsPattern("the check failed: Kiwi.com: it refused access .HTTP 403., so Wayfare "
                                "leaves it alone until .*\nNo price could be checked."));
    now = Timestamp::parse("2027-06-02T00:00Z")->instant();
    EXPECT_THAT(check(), testing::HasSubstr("not checked: it has left"));
}

} // namespace
} // namespace wayfare::test
