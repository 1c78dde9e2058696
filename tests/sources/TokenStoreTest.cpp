#include "TokenStore.h"
#include "FakeServices.h"
#include "TestFiles.h"

#include <QEventLoop>
#include <QSysInfo>

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

QByteArray storedToken()
{
    QEventLoop loop;
    QByteArray found;
    readStoredToken(Source::Travelpayouts, &loop, [&](const QByteArray &token, const QString &problem) {
        EXPECT_EQ(problem, "");
        found = token;
        loop.quit();
    });
    loop.exec();
    return found;
}

void keepToken(const QByteArray &token)
{
    QEventLoop loop;
    storeToken(Source::Travelpayouts, token, &loop, [&](const QString &problem) {
        EXPECT_EQ(problem, "");
        loop.quit();
    });
    loop.exec();
}

TEST(TokenStore, KeepsATokenForEachHomeUntilItIsRemoved)
{
    if (QSysInfo::productType() != u"windows")
        GTEST_SKIP() << "only Windows has a keychain that asks nothing of the user";
    const Scratch scratch;
    moveHomeTo(scratch.path("one"));
    keepToken("secret");
    moveHomeTo(scratch.path("other"));
    EXPECT_EQ(storedToken(), "");
    moveHomeTo(scratch.path("one"));
    EXPECT_EQ(storedToken(), "secret");
    keepToken({});
    EXPECT_EQ(storedToken(), "");
}

} // namespace
} // namespace wayfare::test
