#include "MapPanel.h"

#include "StreetMap.h"
#include "widgets/Controls.h"

#include <QGridLayout>
#include <QLabel>

namespace wayfare {

MapPanel::MapPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_view(new MapView(workspace))
    , m_attribution(new QLabel(QStringLiteral("<a href='https://www.openstreetmap.org/copyright'>%1</a>")
                                   .arg(tr("© OpenStreetMap contributors"))))
{
    m_attribution->setOpenExternalLinks(true);
    m_attribution->setAutoFillBackground(true);
    m_attribution->setContentsMargins(4, 1, 4, 1);
    auto *layout = flushLayout<QGridLayout>(this);
    layout->addWidget(m_view, 0, 0);
    layout->addWidget(m_attribution, 0, 0, Qt::AlignRight | Qt::AlignBottom);
    m_attribution->hide();
}

QString MapPanel::showStreets(bool areShown)
{
    QString problem;
    const std::unique_ptr<StreetMap> earlier(
        std::exchange(m_streets, areShown ? StreetMap::create(problem) : nullptr));
    if (m_streets) {
        static_cast<QGridLayout *>(layout())->addWidget(m_streets, 0, 0);
        m_streets->lower();
        m_streets->show();
    }
    m_view->setStreetMap(m_streets);
    m_attribution->setVisible(m_streets);
    return problem;
}

} // namespace wayfare
