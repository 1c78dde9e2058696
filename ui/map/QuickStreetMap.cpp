#include "NetworkSettings.h"
#include "StreetMap.h"
#include "UserFiles.h"
#include "cache/PrivateFiles.h"

#include <QBoxLayout>
#include <QGeoCoordinate>
#include <QQmlComponent>
#include <QQuickItem>
#include <QQuickWidget>

#include <cmath>

namespace wayfare {
namespace {

class QuickStreetMap : public StreetMap
{
public:
    explicit QuickStreetMap(QString &problem)
        : m_view(new QQuickWidget)
    {
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_view);
        m_view->setResizeMode(QQuickWidget::SizeRootObjectToView);
        m_view->setFocusPolicy(Qt::NoFocus);

        makePrivateFolder(cacheFolder());
        const QUrl source(QStringLiteral("qrc:/map/StreetMap.qml"));
        auto *component = new QQmlComponent(m_view->engine(), source, m_view);
        QObject *map = component->createWithInitialProperties(
            {{"tileAddress",
              addressUnder(NetworkSettings::fromEnvironment().tiles, QStringLiteral("/")).toString()},
             {"userAgent", QString::fromLatin1(userAgent())},
             {"cacheFolder", cacheFolder() + QStringLiteral("/tiles")}});
        problem = map ? map->property("errorString").toString() : component->errorString();
        if (map)
            m_view->setContent(source, component, map);
    }

    void look(const Viewport &viewport) override
    {
        constexpr double tilePixels = 256;
        const QPointF centre = viewport.visibleArea().center();
        QQuickItem *map = m_view->rootObject();
        // The map limits its centre by its size and zoom, so those come first.
        map->setSize(viewport.size());
        map->setProperty("zoomLevel", std::log2(viewport.scale() * worldWidth / tilePixels));
        map->setProperty("center",
                         QVariant::fromValue(QGeoCoordinate(mercatorLatitude(centre.y()),
                                                            std::remainder(centre.x(), worldWidth))));
    }

private:
    QQuickWidget *m_view;
};

} // namespace

bool StreetMap::isAvailable()
{
    return true;
}

StreetMap *StreetMap::create(QString &problem)
{
    auto map = std::make_unique<QuickStreetMap>(problem);
    return problem.isEmpty() ? map.release() : nullptr;
}

} // namespace wayfare
