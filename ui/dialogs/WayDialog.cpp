#include "WayDialog.h"

#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"
#include "widgets/Labels.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace wayfare {

WayDialog::WayDialog(const QString &way, Money priceEach, Minutes duration, Minutes longest,
                     const Receiver &onAccepted, QWidget *parent)
    : QDialog(parent)
{
    setWindowTitle(tr("Your Own Price and Time"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *heading = new Note;
    heading->say(tr("%1, for one person and in either direction").arg(way));
    auto *price = new DecimalBox;
    price->setObjectName("wayPrice");
    showAmount(price, priceEach);
    auto *minutes = new QSpinBox;
    minutes->setObjectName("wayMinutes");
    minutes->setRange(0, std::max(duration, longest).count());
    minutes->setSuffix(u' ' + tr("min"));
    minutes->setValue(duration.count());
    auto *buttons = dialogButtons(this);
    auto *layout = new QFormLayout(this);
    layout->addRow(heading);
    layout->addRow(tr("&Price"), price);
    layout->addRow(tr("&Takes"), minutes);
    layout->addRow(buttons);
    price->setFocus();
    price->selectAll();

    connect(this, &QDialog::accepted, this, [=] {
        onAccepted(Money::fromMajor(price->value(), priceEach.currency()).value(), Minutes(minutes->value()));
    });
}

} // namespace wayfare
