#include "FakeServices.h"
#include "Language.h"

#include <QCoreApplication>
#include <QLocale>

#include <gtest/gtest.h>

int main(int argc, char *argv[])
{
    testing::InitGoogleTest(&argc, argv);
    const wayfare::test::Isolation isolation;
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    wayfare::installLanguage();
    return RUN_ALL_TESTS();
}
