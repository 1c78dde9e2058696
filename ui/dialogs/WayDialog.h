#pragma once

#include "Money.h"
#include "Timestamp.h"

#include <QDialog>

#include <functional>

namespace wayfare {

/// Asks what a way over the ground really costs and takes. It deletes itself on closing.
class WayDialog : public QDialog
{
    Q_OBJECT

public:
    using Receiver = std::function<void(Money priceEach, Minutes duration)>;

    /// `way` names it; the figures are those to start from.
    WayDialog(const QString &way, Money priceEach, Minutes duration, Minutes longest,
              const Receiver &onAccepted, QWidget *parent);
};

} // namespace wayfare
