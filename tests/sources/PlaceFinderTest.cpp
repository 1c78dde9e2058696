#include "geocoder/PlaceFinder.h"
#include "FetcherFixture.h"

#include <QEventLoop>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

class Geocoder : public Fetcher
{
protected:
    Geocoder() { moveHomeTo(scratch.path("home")); }
};

TEST_F(Geocoder, AnswersAreKeptForLaterRuns)
{
    alwaysGive({R"([{"display_name": "Sintra, Portugal", "lat": "38.8", "lon": "-9.4"}])"});
    for (const char *text : {"Sintra", " sintra"}) {
        PlaceFinder finder(settings);
        QString name;
        QObject::connect(&finder, &PlaceFinder::found,
                         [&](const std::vector<FoundPlace> &places) { name = places.at(0).name; });
        finder.find(text);
        while (name.isEmpty())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        EXPECT_EQ(name, "Sintra, Portugal");
    }
    EXPECT_EQ(server.count(), 1);
}

TEST_F(Geocoder, IsLeftAloneAfterARefusal)
{
    alwaysGive({"Forbidden", 403});
    for (const char *text : {"Sintra", "Cascais"}) {
        PlaceFinder finder(settings);
        QEventLoop loop;
        QObject::connect(&finder, &PlaceFinder::failed, &loop, [&](const QString &cause) {
            EXPECT_THAT(cause.toStdString(), HasSubstr("leaves it alone until"));
            loop.quit();
        });
        finder.find(text);
        loop.exec();
    }
    EXPECT_EQ(server.count(), 1);
}

} // namespace
} // namespace wayfare::test
