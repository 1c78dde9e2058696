#include "NewWayDialog.h"

#include "PlaceNames.h"
#include "editor/PlaceEdit.h"
#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"
#include "widgets/Labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

#include <cmath>

namespace wayfare {

NewWayDialog::NewWayDialog(Workspace &workspace, Kind kind, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_kind(kind)
    , m_from(new PlaceEdit(workspace))
    , m_to(new PlaceEdit(workspace))
    , m_price(new DecimalBox)
    , m_hours(new DecimalBox)
    , m_mistake(new Note(&Colours::error))
{
    const bool isLink = kind == Kind::Link;
    setWindowTitle(isLink ? tr("A Train, Coach or Ferry") : tr("A Way to an Airport"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_from->setObjectName("newWayFrom");
    m_to->setObjectName("newWayTo");
    m_price->setObjectName("newWayPrice");
    m_hours->setObjectName("newWayHours");
    showAmount(m_price, Money(0, m_workspace.state().request().currency));
    m_hours->setRange(0, (isLink ? limits::legDuration : limits::transferDuration).count() / 60.0);
    m_hours->setSuffix(u' ' + tr("hours"));
    m_hours->setSpecialValueText(isLink ? tr("Not known") : tr("As estimated"));
    auto *heading = new Note;
    auto *buttons = dialogButtons(this);
    auto *layout = new QFormLayout(this);
    layout->addRow(heading);
    layout->addRow(isLink ? tr("&From") : tr("&Place"), m_from);
    layout->addRow(isLink ? tr("&To") : tr("&Airport"), m_to);
    layout->addRow(tr("Price &each"), m_price);
    layout->addRow(tr("Ta&kes"), m_hours);
    if (isLink) {
        m_mode = new QComboBox;
        m_mode->addItems(modeChoices());
        m_mode->setCurrentIndex(static_cast<int>(LinkSpec().mode));
        m_bothWays = new QCheckBox(tr("In both &directions"));
        layout->addRow(tr("&By"), m_mode);
        layout->addRow(m_bothWays);
    }
    layout->addRow(m_mistake);
    layout->addRow(buttons);
    chainTabsInLayoutOrder(this);
    heading->say(isLink
                     ? tr("On any day. Wayfare takes it where it beats flying.")
                     : tr("In either direction. That airport then serves the place, at this extra price."));
    if (!isLink)
        m_from->setPlace(m_workspace.state().request().from);
    (isLink ? m_from : m_to)->setFocus();
}

NewWayDialog::NewWayDialog(Workspace &workspace, const PlaceName &place, const Airport &airport,
                           QWidget *parent)
    : NewWayDialog(workspace, Kind::Transfer, parent)
{
    m_from->setPlace(place);
    m_to->setPlace(placeFor(Meaning::of({airport.city, &airport})));
    m_price->setFocus();
    m_price->selectAll();
}

QStringList NewWayDialog::modeChoices()
{
    return {tr("Plane"), tr("Train"), tr("Coach"), tr("Ferry")};
}

void NewWayDialog::accept()
{
    for (PlaceEdit *field : {m_from, m_to}) {
        if (field->place().names.empty()) {
            m_mistake->say(tr("Name both ends."));
            field->setFocus();
            return;
        }
    }
    m_price->interpretText();
    m_hours->interpretText();
    const Minutes minutes(std::lround(m_hours->value() * 60));
    const std::optional<Minutes> duration = minutes > Minutes(0) ? std::optional(minutes) : std::nullopt;
    m_workspace.edit(m_kind == Kind::Link ? tr("Add Journey") : tr("Add Way to an Airport"),
                     [&](TripSpec &request) {
                         const Money price = Money::fromMajor(m_price->value(), request.currency).value();
                         if (m_kind == Kind::Link)
                             request.links.add({.from = m_from->place(),
                                                .to = m_to->place(),
                                                .price = price,
                                                .duration = duration,
                                                .mode = static_cast<Mode>(m_mode->currentIndex()),
                                                .isBothWays = m_bothWays->isChecked()});
                         else
                             request.transfers.add({m_from->place(), m_to->place(), price, duration});
                     });
    QDialog::accept();
}

} // namespace wayfare
