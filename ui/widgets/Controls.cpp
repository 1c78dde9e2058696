#include "Controls.h"

#include "Formatting.h"
#include "Labels.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLayout>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>
#include <QStyleOptionButton>
#include <QStylePainter>
#include <QToolButton>

namespace wayfare {
namespace {

class InputGuard : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        const bool isIdleWheel =
            event->type() == QEvent::Wheel && !static_cast<QWidget *>(watched)->hasFocus();
        const auto *keys =
            event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent *>(event) : nullptr;
        if (!isIdleWheel &&
            !(keys && (keys->matches(QKeySequence::Undo) || keys->matches(QKeySequence::Redo))))
            return false;
        event->ignore();
        return true;
    }
};

class MainButton : public QPushButton
{
public:
    using QPushButton::QPushButton;

protected:
    void paintEvent(QPaintEvent *event) override
    {
        if (!isEnabled()) {
            QPushButton::paintEvent(event);
            return;
        }
        const Colours colours(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(colours.route, isDown() || underMouse() ? 0.85 : 1));
        painter.drawRoundedRect(rect(), 4, 4);
        painter.setPen(QPen(colours.onRoute, 1, Qt::DotLine));
        if (hasFocus())
            painter.drawRoundedRect(QRectF(rect()).adjusted(2.5, 2.5, -2.5, -2.5), 2, 2);
        painter.drawText(rect(), static_cast<int>(Qt::AlignCenter) | Qt::TextShowMnemonic, text());
    }
};

class ElidingButton : public QPushButton
{
public:
    using QPushButton::QPushButton;

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QStyleOptionButton option;
        initStyleOption(&option);
        const int room = width() - 2 * style()->pixelMetric(QStyle::PM_ButtonMargin, &option, this);
        option.text = fontMetrics().elidedText(option.text, Qt::ElideMiddle, room, Qt::TextShowMnemonic);
        QStylePainter(this).drawControl(QStyle::CE_PushButton, option);
    }
};

void collectControls(const QLayout *layout, QWidgetList &controls)
{
    for (int index = 0; layout && index < layout->count(); ++index) {
        QLayoutItem *item = layout->itemAt(index);
        QWidget *widget = item->widget();
        if (widget && (widget->focusPolicy() & Qt::TabFocus) != 0)
            controls.append(widget);
        else
            collectControls(widget ? widget->layout() : item->layout(), controls);
    }
}

} // namespace

void makeCalm(QWidget *control)
{
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new InputGuard(control));
    control->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    if (auto *box = qobject_cast<QAbstractSpinBox *>(control))
        box->setKeyboardTracking(false);
    // Its own least width would fit its largest value.
    if (qobject_cast<QDoubleSpinBox *>(control))
        control->setMinimumWidth(control->fontMetrics().horizontalAdvance(u'0') * 12);
}

void showNumber(QSpinBox *box, int value, int least, int most)
{
    box->setRange(std::min(least, value), std::max(most, value));
    if (box->value() != value)
        box->setValue(value);
}

void showAmount(QDoubleSpinBox *box, Money amount)
{
    const QSignalBlocker quiet(box);
    box->setDecimals(amount.currency().decimals());
    box->setRange(std::min(0.0, amount.toMajor()), Money::largestMajorAmount);
    const QString symbol = Format::currencySymbol(amount.currency());
    const bool leads = Format::money(Money(0, amount.currency())).startsWith(symbol);
    box->setPrefix(leads ? symbol : QString());
    box->setSuffix(leads ? QString() : u' ' + symbol);
    box->setValue(amount.toMajor());
}

QToolButton *symbolButton(const QString &symbol, const QString &name)
{
    auto *button = new QToolButton;
    button->setText(symbol);
    button->setAutoRaise(true);
    describeButton(button, name);
    return button;
}

QToolButton *foldButton(const QString &text)
{
    auto *button = new QToolButton;
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setAccessibleName(QString(text).remove(u'&'));
    const auto showState = [button, text](bool isUnfolded) {
        button->setText(((isUnfolded ? QStringLiteral("▾ ") : QStringLiteral("▸ ")) + text).trimmed());
    };
    showState(false);
    QObject::connect(button, &QToolButton::toggled, button, showState);
    return button;
}

QToolButton *buttonFor(QAction *action)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    return button;
}

QPushButton *mainButton(const QString &text)
{
    auto *button = new MainButton(text);
    button->setAttribute(Qt::WA_Hover);
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);
    return button;
}

QPushButton *elidingButton(const QString &text)
{
    auto *button = new ElidingButton(plainMenuText(text));
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setToolTip(plainToolTip(text));
    return button;
}

QDialogButtonBox *dialogButtons(QDialog *dialog, bool hasOk)
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel |
                                         (hasOk ? QDialogButtonBox::Ok : QDialogButtonBox::NoButton));
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void describeButton(QToolButton *button, const QString &name)
{
    button->setAccessibleName(name);
    button->setToolTip(plainToolTip(name));
}

void retire(QWidget *widget, QWidget *heir)
{
    // The window's own, since a dialog may be in front of it.
    const bool hasFocus = widget->isAncestorOf(widget->window()->focusWidget());
    widget->setEnabled(false);
    widget->hide();
    widget->deleteLater();
    if (hasFocus)
        heir->setFocus();
}

QWidget *firstControlOf(QWidget *widget)
{
    QWidgetList controls;
    collectControls(widget->layout(), controls);
    return controls.value(0, widget);
}

void chainTabsInLayoutOrder(QWidget *widget)
{
    QWidgetList controls;
    collectControls(widget->layout(), controls);
    for (qsizetype index = 1; index < controls.size(); ++index)
        QWidget::setTabOrder(controls[index - 1], controls[index]);
}

} // namespace wayfare
