#pragma once

#include <QObject>

#include <memory>

namespace wayfare::test {

std::unique_ptr<QObject> newAdviceTest();
std::unique_ptr<QObject> newAfterPlanningTest();
std::unique_ptr<QObject> newEditingTest();
std::unique_ptr<QObject> newEstimatesTest();
std::unique_ptr<QObject> newFilesTest();
std::unique_ptr<QObject> newFixedLegsTest();
std::unique_ptr<QObject> newLivePricesTest();
std::unique_ptr<QObject> newMapTest();
std::unique_ptr<QObject> newPeopleTest();
std::unique_ptr<QObject> newPlacesTest();
std::unique_ptr<QObject> newResultsTest();
std::unique_ptr<QObject> newSavingTest();
std::unique_ptr<QObject> newSecondWindowTest();
std::unique_ptr<QObject> newWholePriceTest();
std::unique_ptr<QObject> newWholeTasksTest();
std::unique_ptr<QObject> newWorkspaceTest();

} // namespace wayfare::test
