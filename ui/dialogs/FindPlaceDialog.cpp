#include "FindPlaceDialog.h"

#include "Formatting.h"
#include "RequestEdits.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace wayfare {

FindPlaceDialog::FindPlaceDialog(Workspace &workspace, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_query(new QLineEdit)
    , m_status(new Note(&Colours::muted))
    , m_places(new QListWidget)
    , m_airports(new QListWidget)
{
    setWindowTitle(tr("Find Any Place"));
    setMinimumWidth(fontMetrics().horizontalAdvance(u'x') * 72);
    m_query->setObjectName("placeQuery");
    m_query->setAccessibleName(tr("Place to find"));
    m_query->setPlaceholderText(tr("A town, an island, a sight…"));
    auto *search = new QPushButton(tr("&Search Online"));
    auto *line = new QHBoxLayout;
    line->addWidget(m_query);
    line->addWidget(search);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(line);
    layout->addWidget(m_status);
    m_status->say(tr("Searching sends the text to OpenStreetMap's Nominatim service."));
    m_airports->setObjectName("nearestAirports");
    for (const auto &[list, title] : {std::pair(m_places, tr("&Places (© OpenStreetMap contributors)")),
                                      {m_airports, tr("Nearest &airports")}}) {
        auto *label = new QLabel(title);
        label->setBuddy(list);
        list->setAccessibleName(QString(title).remove(u'&'));
        list->setMaximumHeight(fontMetrics().height() * 8);
        layout->addWidget(label);
        layout->addWidget(list);
    }
    auto *buttons = dialogButtons(this, false);
    m_add = buttons->addButton(tr("Add to the &Trip"), QDialogButtonBox::AcceptRole);
    m_add->setObjectName("addFound");
    m_add->setEnabled(false);
    layout->addWidget(buttons);
    search->setDefault(true);

    connect(search, &QPushButton::clicked, this, &FindPlaceDialog::search);
    connect(&m_finder, &PlaceFinder::found, this, &FindPlaceDialog::showPlaces);
    connect(&m_finder, &PlaceFinder::failed, this,
            [this](const QString &cause) { m_status->say(tr("The search service failed: %1.").arg(cause)); });
    connect(m_places, &QListWidget::currentRowChanged, this, &FindPlaceDialog::showAirports);
    connect(m_airports, &QListWidget::itemChanged, this,
            [this] { m_add->setEnabled(!checkedAirports().names.empty()); });
}

void FindPlaceDialog::search()
{
    if (const QString text = m_query->text().simplified(); !text.isEmpty()) {
        m_status->say(tr("Searching…"));
        m_finder.find(text);
    }
}

void FindPlaceDialog::showPlaces(const std::vector<FoundPlace> &places)
{
    m_places->clear();
    m_found = places;
    m_status->say(tr("No such place was found."));
    for (const FoundPlace &place : places)
        m_places->addItem(place.name);
    m_places->setCurrentRow(0);
}

void FindPlaceDialog::showAirports(int row)
{
    constexpr double farthestKilometres = 500;
    constexpr std::size_t mostAirports = 6;
    m_airports->clear();
    if (row >= 0) {
        const QGeoCoordinate position = m_found.at(row).position;
        for (const Airport *airport :
             PlaceDirectory::bundled().airportsNear(position, farthestKilometres, mostAirports)) {
            auto *item =
                new QListWidgetItem(QStringLiteral("%1 – %2 (%3)")
                                        .arg(airport->code, airport->name,
                                             Format::distance(position.distanceTo(airport->position))));
            item->setData(Qt::UserRole, airport->code);
            item->setCheckState(m_airports->count() == 0 ? Qt::Checked : Qt::Unchecked);
            m_airports->addItem(item);
        }
        m_status->say(m_airports->count() > 0 ? tr("Tick the airports that you would use.")
                                              : tr("No airport is near this place."));
    }
    m_add->setEnabled(m_airports->count() > 0);
}

PlaceName FindPlaceDialog::checkedAirports() const
{
    PlaceName place;
    for (int row = 0; row < m_airports->count(); ++row) {
        if (m_airports->item(row)->checkState() == Qt::Checked)
            place.names.push_back(m_airports->item(row)->data(Qt::UserRole).toString().toStdString());
    }
    return place;
}

void FindPlaceDialog::accept()
{
    m_workspace.edit(tr("Add City"), [this](TripSpec &request) {
        if (request.from.names.empty())
            request.from = checkedAirports();
        else
            addStop(request, checkedAirports());
    });
    QDialog::accept();
}

} // namespace wayfare
