#pragma once

#include "Money.h"

#include <QString>

#include <optional>

class QAction;
class QDialog;
class QDialogButtonBox;
class QDoubleSpinBox;
class QPushButton;
class QSpinBox;
class QToolButton;
class QWidget;

namespace wayfare {

/// Makes a spin box, date picker or combo box leave the wheel to the page until it has the focus, leave Undo
/// to the trip, take the width that it is given, and report a typed value only when it is complete.
void makeCalm(QWidget *control);

template <class Control>
Control *calm(Control *control)
{
    makeCalm(control);
    return control;
}

/// A layout without margins, for a widget that only groups others.
template <class Layout>
Layout *flushLayout(QWidget *owner, std::optional<int> spacing = {})
{
    auto *layout = new Layout(owner);
    layout->setContentsMargins({});
    if (spacing)
        layout->setSpacing(*spacing);
    return layout;
}

/// Widens the range where a file holds an unusual number, so that the box shows the truth.
void showNumber(QSpinBox *box, int value, int least, int most);
void showAmount(QDoubleSpinBox *box, Money amount);

QToolButton *symbolButton(const QString &symbol, const QString &name);
/// Checked when unfolded.
QToolButton *foldButton(const QString &text = {});
QToolButton *buttonFor(QAction *action);
/// Filled with the colour of the route, for the one thing to do next.
QPushButton *mainButton(const QString &text = {});
/// A long text does not widen it, and loses its middle.
QPushButton *elidingButton(const QString &text);
/// They accept and reject the dialog. Without OK, the caller adds a button that accepts.
QDialogButtonBox *dialogButtons(QDialog *dialog, bool hasOk = true);
/// Sets the accessible name and the tooltip.
void describeButton(QToolButton *button, const QString &name);

/// Removes a widget that may be the sender of the signal at hand. If it has the focus, `heir` gets that.
void retire(QWidget *widget, QWidget *heir);
/// The widget itself if it takes the focus, or else the first in it that does. A focus proxy would spoil the
/// order of tabbing.
QWidget *firstControlOf(QWidget *widget);
/// Makes Tab go through the controls in a widget in the order of its layouts.
void chainTabsInLayoutOrder(QWidget *widget);

} // namespace wayfare
