#include "geocoder/PlaceFinder.h"
#include "FetcherFixture.h"

#include <QEventLoop>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

using Geocoder = Fetcher;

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
