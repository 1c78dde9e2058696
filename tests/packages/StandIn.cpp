#include "FakeServices.h"
#include "TestFiles.h"
#include "TripStorage.h"

#include <QCoreApplication>

#include <iostream>

/// usage: stand-in TRIP TILE
///
/// Serves invented fares for that trip, and that picture for every tile of the street map, until it is
/// stopped. Prints the two loopback addresses.
int main(int argc, char *argv[])
try {
    using namespace wayfare::test;
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    QStringList warnings;
    const LoopbackServer kiwi(
        fakeKiwi(inventedFares(wayfare::loadTripFile(arguments.value(1), warnings).request)));
    const LoopbackServer tiles(
        [tile = contentsOf(arguments.value(2))](const Received &) { return Response{.body = tile}; });
    std::cout << kiwi.url().toEncoded().toStdString() << ' ' << tiles.url().toEncoded().toStdString() << " \n"
              << std::flush;
    return QCoreApplication::exec();
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 2;
}
