#include "SqliteConnection.h"
#include "TestFiles.h"
#include "cache/FareStore.h"

#include <QDir>
#include <QScopeGuard>

#include <gmock/gmock.h>

#include <filesystem>

#include <sys/stat.h>

namespace wayfare::test {
namespace {

using testing::ElementsAre;

class PrivateFiles : public testing::Test
{
protected:
    void useCache() const
    {
        FareStore store(path);
        store.setRoutes(Source::Ryanair, {{"OPO", {"RIX"}}});
        store.ledger().noteRefusal("kiwi", PacingClock().now());
    }

    /// Of the folder and all that it holds.
    QStringList modes() const
    {
        QStringList lines;
        for (const QFileInfo &entry : folder.entryInfoList(QDir::AllEntries | QDir::NoDotDot, QDir::Name)) {
            const auto mode = std::filesystem::status(entry.filesystemFilePath()).permissions();
            lines.append(entry.fileName() + ' ' + QString::number(static_cast<int>(mode), 8));
        }
        return lines;
    }

    Scratch scratch;
    QDir folder{scratch.path("wayfare")};
    QString path = folder.filePath("fares.sqlite");
};

TEST_F(PrivateFiles, AreMadeSoWhateverTheUmask)
{
    for (const mode_t mask : {0U, 0277U}) {
        const auto restore = qScopeGuard([usual = umask(mask)] { umask(usual); });
        ASSERT_TRUE(folder.removeRecursively());
        useCache();
        const SqliteConnection writer(path);
        writer.execute("BEGIN");
        writer.execute("DELETE FROM entries");
        EXPECT_THAT(modes(), ElementsAre(". 700", "fares.sqlite 600", "fares.sqlite-journal 600",
                                         "requests.sqlite 600"));
    }
}

TEST_F(PrivateFiles, StaySoWhenRebuilt)
{
    useCache();
    scratch.write("wayfare/fares.sqlite", QByteArray(9000, 'x'));
    useCache();
    EXPECT_THAT(modes(), ElementsAre(". 700", "fares.sqlite 600", "requests.sqlite 600"));
}

TEST_F(PrivateFiles, ThatOthersCouldReadAreTightenedEvenByReading)
{
    useCache();
    std::filesystem::permissions(folder.filesystemPath(), std::filesystem::perms{0755});
    for (const QString &file : {path, scratch.write("wayfare/fares.sqlite-journal", "")})
        std::filesystem::permissions(file.toStdString(), std::filesystem::perms{0644});
    EXPECT_EQ(FareStore(path).routes(Source::Ryanair).content.size(), 1);
    EXPECT_THAT(modes(),
                ElementsAre(". 700", "fares.sqlite 600", "fares.sqlite-journal 600", "requests.sqlite 600"));
}

} // namespace
} // namespace wayfare::test
