#include "TestClasses.h"
#include "TripFitting.h"
#include "WindowDriver.h"

#include <set>

namespace wayfare::test {
namespace {

/// Resolving settles the meanings of names, and leaves these alone.
bool isPlanOfItsRequest(const WindowState &state)
{
    const TripSpec &planned = state.resolved().spec;
    return planned.from.names == state.request().from.names && planned.party == state.request().party &&
           planned.stops.count() == state.request().stops.count();
}

bool areTripsOfItsRequest(const WindowState &state)
{
    const auto belongs = [&](const std::optional<Itinerary> &trip) {
        return !trip || meets(state.resolved(), *trip);
    };
    return belongs(state.solution().best) && belongs(state.shown.trip) == state.shown.meetsRequest &&
           (state.solution().best || state.advice.tips->list.empty());
}

} // namespace

/// The states that the window's controller publishes.
class WorkspaceTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    void everyPublishedStateIsConsistent()
    {
        int inconsistent = 0;
        std::set<int> revisions;
        std::set<SharedRequest> resolutions;
        WindowDriver app;
        connect(&app.window().workspace(), &Workspace::published, this, [&](const WindowState &state) {
            inconsistent += isPlanOfItsRequest(state) && areTripsOfItsRequest(state) ? 0 : 1;
            revisions.insert(state.document.revision);
            resolutions.insert(state.plan().request);
        });
        QVERIFY(app.waitForSuggestions());
        app.command("Pin This Trip");
        app.type("newCity", "Oslo");
        QTest::keyClick(app.one("adults"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence("Ctrl+4"));
        app.press(Qt::Key_End);
        QVERIFY(!app.state().shown.meetsRequest);
        app.command("Undo");
        app.command("Undo");
        QVERIFY(app.waitForPlan());
        app.command("Redo");
        app.whenAsked(QMessageBox::Discard);
        app.whenAskedForFile(writeTrip(stopsOfLargestCities(2)));
        app.command("Open…");
        QVERIFY(app.waitForPlan());

        QCOMPARE(app.trip().stays.size(), 2U);
        QCOMPARE(inconsistent, 0);
        QCOMPARE(revisions.size(), 7U);
        QCOMPARE(resolutions.size(), revisions.size());
    }

    void aLooserRequestStartsFromTheLastTrip()
    {
        WindowDriver app(writeTrip(stopsOfLargestCities(14)));
        const auto firstPrice = [&] {
            const std::vector<SearchState::Milestone> &found = app.state().search.milestones;
            return std::ranges::find_if(found, [](const auto &each) { return each.trip != nullptr; })
                ->trip->price;
        };
        QVERIFY(app.waitForPlan());
        const Money stricter = app.state().solution().best->price;
        QVERIFY(firstPrice() > stricter);
        QTest::keyClick(app.all<QWidget>("nightsMost").front(), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        QVERIFY(firstPrice() <= stricter);
    }
};

std::unique_ptr<QObject> newWorkspaceTest()
{
    return std::make_unique<WorkspaceTest>();
}

} // namespace wayfare::test

#include "WorkspaceTest.moc"
