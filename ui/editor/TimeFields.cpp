#include "TimeFields.h"

#include "Colours.h"
#include "Formatting.h"
#include "widgets/Controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QRegularExpression>
#include <QToolButton>
#include <QToolTip>

namespace wayfare {
namespace {

/// A style's own pressed look is too faint to tell seven small buttons apart.
class DayButton : public QToolButton
{
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const Colours colours(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(palette().text(), 1, Qt::DotLine) : QPen(colours.border));
        painter.setBrush(isChecked() ? QBrush(colours.route) : palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        painter.setPen(isChecked() ? colours.onRoute : palette().color(QPalette::Text));
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

QString clockText(Minutes time)
{
    return Format::timeOfDay(Timestamp(WallClock(time)));
}

std::optional<Minutes> readTypedTime(const QString &text)
{
    static const QRegularExpression form(
        QStringLiteral("^(\\d{1,2})[:.h]?(\\d\\d)?\\s*(?:([ap])\\.?\\s*m?\\.?|h|uhr)?$"));
    const QRegularExpressionMatch match = form.match(text.simplified().toLower());
    int hour = match.captured(1).toInt();
    const int minute = match.captured(2).toInt();
    if (!match.hasMatch() || minute > 59 || hour > (match.hasCaptured(3) ? 12 : 24))
        return std::nullopt;
    if (match.hasCaptured(3))
        hour = hour % 12 + (match.captured(3) == u"p" ? 12 : 0);
    return std::min(Minutes(hour * 60 + minute), Hours().latest);
}

} // namespace

WeekdaysField::WeekdaysField(const QString &id, const QString &name, QWidget *parent)
    : QWidget(parent)
{
    auto *layout = flushLayout<QHBoxLayout>(this, 2);
    for (int day = Qt::Monday; const char *key : weekdayNames) {
        auto *button = new DayButton;
        button->setObjectName(id + QChar::fromLatin1(key[0]).toUpper() + QLatin1String(key + 1));
        button->setText(QLocale().standaloneDayName(day, QLocale::ShortFormat).remove(u'.'));
        button->setAccessibleName(name + QStringLiteral(": ") + QLocale().standaloneDayName(day++));
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(button, 1);
        m_days.push_back(button);
        connect(button, &QAbstractButton::clicked, this, [this] {
            Weekdays days;
            for (std::size_t index = 0; index < days.size(); ++index)
                days[index] = m_days[index]->isChecked();
            emit edited(days.any() ? std::optional(days) : std::nullopt);
        });
    }
}

void WeekdaysField::setDays(std::optional<Weekdays> days)
{
    for (std::size_t index = 0; index < m_days.size(); ++index)
        m_days[index]->setChecked(days && days->test(index));
}

TimeField::TimeField(const QString &id, const QString &placeholder, QWidget *parent)
    : QLineEdit(parent)
{
    makeCalm(this);
    setObjectName(id);
    setPlaceholderText(placeholder);
    connect(this, &QLineEdit::editingFinished, this, &TimeField::takeTime);
}

void TimeField::setTime(std::optional<Minutes> time)
{
    m_shown = time;
    setText(time ? clockText(*time) : QString());
}

void TimeField::takeTime()
{
    if (!isModified())
        return;
    const std::optional<Minutes> time = readTypedTime(text());
    if (time || text().trimmed().isEmpty()) {
        setTime(time);
        emit edited(time);
    } else {
        setTime(m_shown);
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           tr("Type a time such as %1.").arg(clockText(std::chrono::hours(17))), this);
    }
}

HoursField::HoursField(const QString &id, const QString &name, Minutes usualEarliest, QWidget *parent)
    : QWidget(parent)
    , m_earliest(new TimeField(id + QStringLiteral("Earliest"), tr("after")))
    , m_latest(new TimeField(id + QStringLiteral("Latest"), tr("before")))
    , m_usualEarliest(usualEarliest)
{
    m_earliest->setAccessibleName(tr("%1: not before").arg(name));
    m_latest->setAccessibleName(tr("%1: not after").arg(name));
    auto *layout = flushLayout<QHBoxLayout>(this, 3);
    layout->addWidget(m_earliest);
    layout->addWidget(new QLabel(QStringLiteral("–")));
    layout->addWidget(m_latest);
    connect(m_earliest, &TimeField::edited, this,
            [this](std::optional<Minutes> time) { takeTime(time, &Hours::earliest); });
    connect(m_latest, &TimeField::edited, this,
            [this](std::optional<Minutes> time) { takeTime(time, &Hours::latest); });
}

void HoursField::setHours(std::optional<Hours> hours)
{
    m_shown = hours.value_or(Hours());
    for (const auto &[field, end] : {std::pair(m_earliest, &Hours::earliest), {m_latest, &Hours::latest}})
        field->setTime(m_shown.*end == Hours().*end ? std::nullopt : std::optional(m_shown.*end));
}

void HoursField::takeTime(std::optional<Minutes> time, Minutes Hours::*end)
{
    Hours hours = m_shown;
    hours.*end = time.value_or(Hours().*end);
    if (m_shown == Hours() && end == &Hours::latest && hours != m_shown && hours.latest > m_usualEarliest)
        hours.earliest = m_usualEarliest;
    setHours(hours);
    emit edited(hours == Hours() ? std::nullopt : std::optional(hours));
}

} // namespace wayfare
