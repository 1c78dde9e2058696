#include "FakeServices.h"
#include "Language.h"
#include "TestClasses.h"

#include <QApplication>
#include <QTest>

/// usage: ui-tests CLASS [QT TEST OPTIONS]
int main(int argc, char *argv[])
{
    using namespace wayfare::test;
    const Isolation isolation;
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::Ireland));
    wayfare::installLanguage();
    const QStringList arguments = QApplication::arguments().mid(1);
    for (const auto create :
         {newAdviceTest, newAfterPlanningTest, newEditingTest, newEstimatesTest, newFilesTest,
          newFixedLegsTest, newLivePricesTest, newMapTest, newPeopleTest, newPlacesTest, newResultsTest,
          newSavingTest, newSecondWindowTest, newWholePriceTest, newWholeTasksTest, newWorkspaceTest}) {
        if (const std::unique_ptr<QObject> test = create();
            test->metaObject()->className() == "wayfare::test::" + arguments.value(0) + "Test")
            return QTest::qExec(test.get(), arguments);
    }
    qCritical("There is no such class of tests.");
    return 2;
}
