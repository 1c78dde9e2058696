#include "FakeServices.h"
#include "KnownCities.h"
#include "TestClasses.h"
#include "WindowDriver.h"
#include "map/MapView.h"
#include "map/StreetMap.h"
#include "results/ItineraryList.h"

#include <QApplication>
#include <QBuffer>
#include <QListWidget>
#include <QPushButton>
#include <QWheelEvent>

#include <numbers>

namespace wayfare::test {
namespace {

/// Of a city's pin or name, as now drawn.
QPoint positionOf(MapView *map, const QString &city)
{
    map->repaint();
    const auto mark =
        std::ranges::find(map->marks(), city, [](const CityMark &candidate) { return candidate.city->name; });
    if (mark == map->marks().end())
        qFatal("%s is not on the map", qPrintable(city));
    return mark->area.center().toPoint();
}

/// For shares of the world's width and height.
QColor colourOfWorld(double across, double down)
{
    const auto ripple = [](double share) {
        return 128 + static_cast<int>(100 * std::sin(share * 8 * std::numbers::pi));
    };
    return {ripple(across), ripple(down), 200};
}

/// For a path such as /3/1/2.png.
QByteArray tileAt(const QString &path)
{
    constexpr int size = 256;
    const double tilesAcross = 1 << path.section('/', 1, 1).toInt();
    const QPoint tile(path.section('/', 2, 2).toInt(), path.section('/', 3, 3).section('.', 0, 0).toInt());
    QImage image(size, size, QImage::Format_RGB32);
    for (int pixel = 0; pixel < size * size; ++pixel) {
        const QPoint own(pixel % size, pixel / size);
        const QPointF share = (tile + QPointF(own) / size) / tilesAcross;
        image.setPixelColor(own, colourOfWorld(share.x(), share.y()));
    }
    QBuffer png;
    image.save(&png, "PNG");
    return png.data();
}

} // namespace

class MapTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    void thePinsOfNearCitiesLeaveEachOtherReadable()
    {
        WindowDriver app(writeTrip(R"("from": "YYZ", "start": "2027-06-01", "currency": "EUR",
            "stops": [{"place": "Tokyo", "nights": 2}, {"place": "Kyoto", "nights": 2}, {"place": "Bangkok", "nights": 2}])"));
        QVERIFY(app.waitForPlan());
        auto *map = app.one<MapView>();
        const QLineF between(positionOf(map, "Tokyo"), positionOf(map, "Kyoto"));
        QVERIFY(between.length() > 0.8 * map->marks().front().area.width());
    }

    static void buildsATripByClicking()
    {
        WindowDriver app;
        app.press(QKeySequence::New);
        QVERIFY(app.waitForPlan());
        auto *map = app.one<MapView>();
        for (const char *city : {"Istanbul", "Shanghai", "Lagos"})
            QTest::mouseClick(map, Qt::LeftButton, {}, positionOf(map, city));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.request().from.names, std::vector<std::string>{"Istanbul"});
        QCOMPARE(map->shownTrip().arcs.size(), 3U);

        const auto choose = [&](const char *city, const char *entry) {
            QTest::mouseClick(map, Qt::LeftButton, {}, positionOf(map, city));
            return WindowDriver::chooseFromMenu(entry);
        };
        QVERIFY(choose("Lagos", "End in Lagos"));
        QVERIFY(choose("Shanghai", "Start in Shanghai"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.size(), 1U);
        QVERIFY(choose("Lagos", "Remove Lagos"));
        QVERIFY(!app.request().to);
    }

    static void labelsTheCitiesThatTravellersKnow()
    {
        const std::vector<const Locality *> &cities = knownCities();
        const auto rankOf = [&](const QString &name) {
            return std::ranges::find(cities, name, &Locality::name) - cities.begin();
        };
        QCOMPARE(rankOf("Jiangbei"), std::ssize(cities));
        for (const char *known : {"Chongqing", "Amsterdam", "Kyiv", "Lisbon"})
            QVERIFY2(rankOf(known) < std::min(rankOf("Nanchong"), rankOf("Shantou")), known);
        QVERIFY(rankOf("Istanbul") < rankOf("Ankara"));
        QVERIFY(rankOf("Sydney") < rankOf("Dhaka"));
    }

    static void pansAndZoomsAtThePointerWithoutOverlappingNames()
    {
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        auto *map = app.one<MapView>();
        const TripSpec before = app.request();
        const QPoint rome = positionOf(map, "Rome");
        const std::vector<CityMark> distant = map->marks();
        QWheelEvent wheel(rome, map->mapToGlobal(rome), {}, {0, 720}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(map, &wheel);
        QVERIFY((positionOf(map, "Rome") - rome).manhattanLength() < 6);
        QVERIFY(std::ranges::any_of(map->marks(), [&](const CityMark &mark) {
            return std::ranges::count(distant, mark.city, &CityMark::city) == 0;
        }));
        const auto isName = [](const CityMark &mark) {
            return std::abs(mark.area.width() - mark.area.height()) > 1;
        };
        for (const CityMark &one : map->marks())
            QVERIFY(std::ranges::none_of(map->marks(), [&](const CityMark &other) {
                return &one != &other && isName(one) && isName(other) && one.area.intersects(other.area);
            }));

        QTest::mousePress(map, Qt::LeftButton, {}, rome);
        QTest::mouseMove(map, rome - QPoint(50, 20));
        QTest::mouseRelease(map, Qt::LeftButton, {}, rome - QPoint(50, 20));
        QVERIFY((positionOf(map, "Rome") - rome + QPoint(50, 20)).manhattanLength() < 6);
        QCOMPARE(app.request(), before);
        QVERIFY(!QApplication::activePopupWidget());
        app.press(QKeySequence("Ctrl+0"));
        QCOMPARE(positionOf(map, "Rome"), rome);
    }

    void pointsAtALegInBothViews()
    {
        WindowDriver app(
            writeTrip(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "keepOrder": true,
            "stops": [{"place": "RIX", "nights": 3}, {"place": "ATH", "nights": 2}])"));
        QVERIFY(app.waitForPlan());
        auto *map = app.one<MapView>();
        auto *list = app.one<ItineraryList>();
        const QImage plainList = list->grab().toImage();
        const QImage plainMap = map->grab().toImage();
        const QPolygonF arc = map->viewport().toPixels().map(map->shownTrip().arcs.at(1).points);
        for (qsizetype index = 5; !app.window().workspace().pointedLeg() && index < arc.size(); ++index)
            hoverAt(map, arc[index].toPoint());
        QCOMPARE(app.window().workspace().pointedLeg(), 1U);
        QVERIFY(list->grab().toImage() != plainList);
        hoverAt(list->viewport(), list->visualRect(list->model()->index(4, 0)).center());
        QCOMPARE(app.window().workspace().pointedLeg(), 2U);
        QVERIFY(map->grab().toImage() != plainMap);
    }

    void drawsOneArcOverThePacific()
    {
        for (const QByteArray ends : {R"("from": "SFO", "to": "HKG")", R"("from": "ICN", "to": "YVR")"}) {
            WindowDriver app(scratch().write(
                "pacific.wayfare", tripText(ends + R"(, "start": "2027-06-01", "currency": "USD")")));
            QVERIFY(app.waitForPlan());
            const auto *map = app.one<MapView>();
            const QPolygonF arc = map->shownTrip().arcs.at(0).points;
            QVERIFY(arc.boundingRect().width() < 130);
            QVERIFY(map->viewport().visibleArea().contains(arc.boundingRect()));
            QCOMPARE(map->shownTrip().pins.at(1).position, arc.last());
        }
    }

    void drawsEachPlaceOnceAndNoRouteOverThePole()
    {
        using Codes = QByteArrayList;
        for (const auto &[codes, arcs] : {std::pair(Codes{"YYZ", "HND", "ICN", "BKK"}, 4U),
                                          {Codes{"DXB", "SFO"}, 2U},
                                          {Codes{"LHR", "DEL", "HND", "LAX", "JFK"}, 6U}}) {
            const QByteArray stops = codes.mid(1).join(R"("}, {"nights": 3, "place": ")");
            const WindowDriver app(writeTrip(
                R"("start": {"earliest": "2027-06-01", "latest": "2027-06-09"}, "currency": "USD", "keepOrder": true, "from": ")" +
                codes.front() + R"(", "stops": [{"nights": 3, "place": ")" + stops + R"("}])"));
            QVERIFY(app.waitForPlan());
            const MapTrip &drawn = app.one<MapView>()->shownTrip();
            QCOMPARE(std::ssize(drawn.pins), codes.size());
            QCOMPARE(drawn.arcs.size(), arcs);
            QVERIFY(drawn.bounds().top() > project(Projection::Miller, 79, 0).y());
            QVERIFY(drawn.bounds().width() <= worldWidth + 0.01);
        }
    }

    static void findsAnyPlaceAndOffersItsAirports()
    {
        const LoopbackServer geocoder([](const Received &) {
            return Response{R"([{"lat": "47.56", "lon": "13.65", "display_name": "Hallstatt, Austria"}])"};
        });
        qputenv("WAYFARE_GEOCODER_URL", geocoder.url().toEncoded());
        WindowDriver app;
        app.whenDialogOpens([&](QWidget *dialog) {
            const auto closing = qScopeGuard([&] { dialog->close(); });
            app.type("placeQuery", "Hallstatt & a+b", false);
            QTest::qWait(50);
            QCOMPARE(geocoder.count(), 0);
            QTest::keyClick(app.one("placeQuery"), Qt::Key_Return);
            QTRY_VERIFY(app.one<QListWidget>("nearestAirports")->count() > 1);
            app.click("addFound");
        });
        app.press(QKeySequence::Find);
        QCOMPARE(app.request().stops.back().options.front().names, std::vector<std::string>{"SZG"});
        QCOMPARE(geocoder.received().at(0).parameter("q"), "Hallstatt & a+b");
        QVERIFY(geocoder.received().at(0).headers["user-agent"].startsWith("Wayfare/"));
    }

    void drawsTheTripOnAStreetMap()
    {
        if (!StreetMap::isAvailable()) {
            QVERIFY(!qEnvironmentVariableIsSet("WAYFARE_REQUIRE_STREET_MAP"));
            QSKIP("This Qt has no Location module");
        }
        const LoopbackServer tiles(
            [](const Received &request) { return Response{tileAt(request.url.path())}; });
        qputenv("WAYFARE_TILES_URL", tiles.url().toEncoded());
        WindowDriver app(writeTrip(
            R"("from": "SFO", "start": "2027-06-01", "currency": "USD", "stops": [{"place": "HKG", "nights": 3}])"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(tiles.count(), 0);
        app.press(QKeySequence("Ctrl+M"));
        auto *map = app.one<MapView>();

        // Each tile's colour says where it is, so the colours under the view show that the two agree.
        const auto isAligned = [&] {
            const QImage picture = app.window().grab().toImage();
            int agreeing = 0;
            constexpr int samples = 20;
            for (int sample = 0; sample < samples; ++sample) {
                const QPoint pixel(map->width() * (sample + 1) / (samples + 1),
                                   map->height() * (sample % 5 + 1) / 6);
                const QPointF there = map->viewport().toPixels().inverted().map(QPointF(pixel));
                const QColor colour = picture.pixelColor(map->mapTo(&app.window(), pixel));
                const QColor expected = colourOfWorld(
                    std::remainder(there.x(), worldWidth) / worldWidth + 0.5, there.y() / worldWidth + 0.5);
                agreeing +=
                    std::abs(colour.red() - expected.red()) + std::abs(colour.green() - expected.green()) <=
                                6 &&
                            colour.blue() == expected.blue()
                        ? 1
                        : 0;
            }
            // Names and arcs cover a few.
            return agreeing >= samples * 3 / 4;
        };
        QTRY_VERIFY_WITH_TIMEOUT(isAligned(), 30'000);
        for (const Qt::Key key : {Qt::Key_Plus, Qt::Key_Plus, Qt::Key_Up, Qt::Key_Left})
            QTest::keyClick(map, key);
        QTRY_VERIFY_WITH_TIMEOUT(isAligned(), 30'000);
        QVERIFY(tiles.received().at(0).headers["user-agent"].startsWith("Wayfare/"));
        QVERIFY(app.shownText().contains("© OpenStreetMap contributors"));

        app.press(QKeySequence("Ctrl+0"));
        QTest::mouseClick(map, Qt::LeftButton, {}, positionOf(map, "Tokyo"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(map->shownTrip().arcs.size(), 3U);
        QTRY_VERIFY_WITH_TIMEOUT(isAligned(), 30'000);
        app.press(QKeySequence("Ctrl+M"));
        QVERIFY(!app.shownText().contains("OpenStreetMap"));
    }
};

std::unique_ptr<QObject> newMapTest()
{
    return std::make_unique<MapTest>();
}

} // namespace wayfare::test

#include "MapTest.moc"
