#include "DatePicker.h"

#include "Formatting.h"
#include "Moment.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMetaMethod>
#include <QRegularExpression>
#include <QStyleOptionComboBox>
#include <QToolTip>

namespace wayfare {
namespace {

/// What is left out is as near to `shown` as it can be.
std::optional<Date> readTypedDate(const QString &text, QDate shown)
{
    bool isDayAlone = false;
    if (const int day = text.toInt(&isDayAlone); isDayAlone)
        return Date::fromParts(shown.year(), shown.month(), day);
    const QString pattern = QLocale().dateFormat(QLocale::ShortFormat);
    const DateOrder order =
        pattern.indexOf(u'M') < pattern.indexOf(u'd') ? DateOrder::MonthFirst : DateOrder::DayFirst;
    std::optional<WrittenDay> day = WrittenDay::read(text);
    if (!day) {
        day = WrittenDay::read(text + QStringLiteral("/2000"));
        if (day)
            day->hasYear = false;
    }
    return day ? day->date(order, toDate(shown)) : std::nullopt;
}

/// `April`, `apr` or `April 2028`. Without a year, the next such month, and of this one what is left.
std::optional<DateRange> readTypedMonth(const QString &text, QDate today)
{
    static const QRegularExpression form(QStringLiteral("^(\\p{L}{3,})\\.?(?: (\\d{4}))?$"));
    const QRegularExpressionMatch match = form.match(text.simplified());
    for (int month = 1; match.hasMatch() && month <= 12; ++month) {
        if (!QLocale().standaloneMonthName(month).startsWith(match.captured(1), Qt::CaseInsensitive) &&
            !QLocale::c().monthName(month).startsWith(match.captured(1), Qt::CaseInsensitive))
            continue;
        const int next = today.year() + (month < today.month() ? 1 : 0);
        const std::optional<Date> first =
            Date::fromParts(match.hasCaptured(2) ? match.captured(2).toInt() : next, month, 1);
        if (!first)
            break;
        const DateRange whole = monthOf(*first);
        return whole.contains(toDate(today)) ? DateRange{toDate(today), whole.last} : whole;
    }
    return std::nullopt;
}

/// Qt leaves room for the first and the last date alone, whose names may be narrow.
int extraWidth(const QDateEdit &edit)
{
    const auto widthOf = [&](QDate date) {
        return edit.fontMetrics().horizontalAdvance(edit.locale().toString(date, edit.displayFormat()));
    };
    int widest = 0;
    for (QDate date = edit.maximumDate(); date.year() == Date::lastYear; date = date.addDays(-1))
        widest = std::max(widest, widthOf(date));
    return std::max(0, widest - std::max(widthOf(edit.minimumDate()), widthOf(edit.maximumDate())));
}

} // namespace

DatePicker::DatePicker(QWidget *parent)
    : QDateEdit(parent)
    , m_typed(new QLineEdit(this))
{
    setCalendarPopup(true);
    setDateRange({Date::firstYear, 1, 1}, {Date::lastYear, 12, 31});
    setDisplayFormat(Format::pickerFormat());
    m_typed->hide();
    m_typed->setFocusPolicy(Qt::ClickFocus);
    m_typed->installEventFilter(this);
}

QSize DatePicker::sizeHint() const
{
    static const int extra = extraWidth(*this);
    return QDateEdit::sizeHint() + QSize(extra, 0);
}

void DatePicker::keyPressEvent(QKeyEvent *event)
{
    const bool isAltDown = event->key() == Qt::Key_Down && event->modifiers().testFlag(Qt::AltModifier);
    if (event->key() == Qt::Key_F4 || isAltDown) {
        openCalendar();
    } else if (event->text().size() == 1 && event->text().at(0).isLetterOrNumber()) {
        m_typed->setText(m_typed->isVisible() ? m_typed->text() + event->text() : event->text());
        m_typed->setAccessibleName(accessibleName());
        m_typed->setGeometry(rect());
        m_typed->show();
        m_typed->setFocus();
    } else {
        QDateEdit::keyPressEvent(event);
    }
}

bool DatePicker::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != m_typed || m_typed->isHidden())
        return QDateEdit::eventFilter(watched, event);
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent *>(event)->reason() != Qt::PopupFocusReason) {
        takeTypedDate();
        m_typed->hide();
    }
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Tab && key != Qt::Key_Escape)
        return false;
    if (key == Qt::Key_Escape || takeTypedDate())
        endTyping();
    if (key == Qt::Key_Tab && m_typed->isHidden())
        QWidget::focusNextPrevChild(true); // NOLINT(bugprone-parent-virtual-call): past the date's parts
    return true;
}

bool DatePicker::takeTypedDate()
{
    if (const std::optional<DateRange> month = readTypedMonth(m_typed->text(), QDate::currentDate())) {
        if (isSignalConnected(QMetaMethod::fromSignal(&DatePicker::monthTyped)))
            emit monthTyped(*month);
        else
            setDate(toQDate(month->first));
        return true;
    }
    const std::optional<Date> typed = readTypedDate(m_typed->text(), date());
    if (typed)
        setDate(toQDate(*typed));
    else
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           tr("Type a date such as %1.").arg(Format::longDate(toDate(date()))), this);
    return typed.has_value();
}

void DatePicker::endTyping()
{
    // Hiding it with the focus would pass that on to the next field.
    m_typed->removeEventFilter(this);
    setFocus();
    m_typed->hide();
    m_typed->installEventFilter(this);
}

// Qt offers no other way than a click on the arrow.
void DatePicker::openCalendar()
{
    QStyleOptionComboBox option;
    option.initFrom(this);
    option.editable = true;
    const QPoint arrow =
        style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxArrow, this).center();
    QMouseEvent click(QEvent::MouseButtonPress, arrow, mapToGlobal(arrow), Qt::LeftButton, Qt::LeftButton,
                      {});
    QApplication::sendEvent(this, &click);
}

} // namespace wayfare
