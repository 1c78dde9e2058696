#include "Cli.h"
#include "FakeServices.h"
#include "TestFiles.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

class UserFiles : public testing::Test
{
protected:
    ~UserFiles() override { moveHomeTo(m_home); }

    /// Expects the settings to be read from one folder, and the cache to be made in another.
    void expectUseOf(const QString &settings, const QString &cache) const
    {
        ASSERT_TRUE(QDir().mkpath(scratch.path(settings)));
        scratch.write(settings + "/wayfare.conf", "[General]\nlanguage=de\n");
        const QString trip = scratch.write(
            "viaje ñ 東京.wayfare", tripText(R"("from": "OPO", "currency": "EUR", "start": "2099-06-01",
            "stops": [{"place": "Kraków", "nights": 2}])"));
        const Cli samples({"plan", trip});
        EXPECT_THAT(samples.output, testing::HasSubstr("2 Nächte in Krak"));
        EXPECT_THAT(samples.output, testing::Not(testing::HasSubstr("\r")));
        const Cli live({"plan", trip, "--source", "kiwi", "--max-requests", "1"});
        EXPECT_TRUE(QFileInfo::exists(scratch.path(cache + "/requests.sqlite"))) << live.errors;
    }

    Scratch scratch;

private:
    QString m_home = qEnvironmentVariable("WAYFARE_HOME");
};

TEST_F(UserFiles, AreAllUnderAChosenHome)
{
    moveHomeTo(scratch.path("my home"));
    expectUseOf("my home/settings", "my home/cache");
}

#ifdef Q_OS_LINUX
TEST_F(UserFiles, AreOtherwiseWhereEveryReleaseHasKeptThem)
{
    const auto restore =
        qScopeGuard([usual = qgetenv("XDG_CONFIG_HOME")] { qputenv("XDG_CONFIG_HOME", usual); });
    qputenv("XDG_CONFIG_HOME", scratch.path("config").toUtf8());
    qputenv("XDG_CACHE_HOME", scratch.path("cache").toUtf8());
    qunsetenv("WAYFARE_HOME");
    expectUseOf("config/wayfare", "cache/wayfare");
}
#endif

} // namespace
} // namespace wayfare::test
