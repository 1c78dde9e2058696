#include "RangeFields.h"

#include "DatePicker.h"
#include "Formatting.h"
#include "widgets/Controls.h"

#include <QCheckBox>

#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

namespace wayfare {
namespace {

DatePicker *newPicker(const QString &id, const QString &name)
{
    auto *picker = calm(new DatePicker);
    picker->setObjectName(id);
    picker->setAccessibleName(name);

    return picker;
}

} // namespace

DatesField::DatesField(const QString &id, const QString &name, bool isOptional, bool isOneDay,
                       Qt::Orientation orientation, QWidget *parent)
    : QWidget(parent)
    , m_isSet(new QCheckBox(this))
    , m_first(newPicker(id + QStringLiteral("First"), isOneDay ? name : tr("%1: first day").arg(name)))
    , m_last(newPicker(id + QStringLiteral("Last"), tr("%1: last day").arg(name)))
    , m_isOneDay(isOneDay)
{
    auto *layout = flushLayout<QGridLayout>(this, 4);
    layout->setColumnStretch(1, 1);
    layout->addWidget(m_isSet, 0, 0);
    layout->addWidget(m_first, 0, 1);
    if (orientation == Qt::Horizontal) {
        layout->addWidget(new QLabel(QStringLiteral("–")), 0, 2);
        layout->addWidget(m_last, 0, 3);
        layout->setColumnStretch(3, 1);
    } else {
        layout->addWidget(m_last, 1, 1);
    }
    m_isSet->setVisible(isOptional);
    m_isSet->setObjectName(id);
    m_isSet->setAccessibleName(name);
    m_isSet->setFocusPolicy(isOptional ? Qt::StrongFocus : Qt::NoFocus);

    connect(m_isSet, &QCheckBox::clicked, this,
            [this](bool isSet) { emit edited(isSet ? std::optional(m_shown) : std::nullopt); });
    connect(m_first, &QDateEdit::dateChanged, this, [this](QDate picked) {
        const Date first = toDate(picked);
        const Date latestAllowed = toDate(m_last->maximumDate());
        emit edited(DateRange{
            first, first <= m_shown.last && !m_isOneDay
                       ? m_shown.last
                       : std::min(latestAllowed, first + std::max(0, m_shown.last - m_shown.first))});
    });
    if (!isOneDay)
        connect(m_first, &DatePicker::monthTyped, this, &DatesField::edited);
    connect(m_last, &DatePicker::monthTyped, this,
            [this](DateRange month) { m_last->setDate(toQDate(month.last)); });
    connect(m_last, &QDateEdit::dateChanged, this, [this](QDate picked) {
        emit edited(DateRange{std::min(toDate(picked), m_shown.first), toDate(picked)});
    });
}

void DatesField::setDates(std::optional<DateRange> dates, DateRange offered)
{
    const QSignalBlocker quiet(this);
    m_shown = dates.value_or(offered);
    m_isSet->setChecked(dates.has_value());
    m_first->setDate(toQDate(m_shown.first));
    m_last->setDate(toQDate(m_shown.last));
    m_first->setEnabled(dates.has_value());
    m_last->setVisible(dates && !m_isOneDay);
}

NightsField::NightsField(const QString &id, bool isOptional, QWidget *parent)
    : QWidget(parent)
    , m_isSet(new QCheckBox(this))
    , m_least(calm(new QSpinBox))
    , m_most(calm(new QSpinBox))
    , m_isOptional(isOptional)
{
    auto *layout = flushLayout<QHBoxLayout>(this, 3);
    layout->addWidget(m_isSet);
    layout->addWidget(m_least, 1);
    layout->addWidget(new QLabel(QStringLiteral("–")));
    layout->addWidget(m_most, 1);
    m_isSet->setVisible(isOptional);
    m_isSet->setObjectName(id);
    m_least->setObjectName(id + QStringLiteral("Least"));
    m_most->setObjectName(id + QStringLiteral("Most"));
    for (QSpinBox *box : {m_least, m_most}) {
        box->setAlignment(Qt::AlignRight);
        box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }
    m_isSet->setFocusPolicy(isOptional ? Qt::StrongFocus : Qt::NoFocus);

    connect(m_isSet, &QCheckBox::clicked, this, [this](bool isSet) {
        emit edited(isSet ? std::optional(NightRange{m_least->value(), m_most->value()}) : std::nullopt);
    });
    connect(m_least, &QSpinBox::valueChanged, this,
            [this](int least) { emit edited(NightRange{least, std::max(least, m_most->value())}); });
    connect(m_most, &QSpinBox::valueChanged, this,
            [this](int most) { emit edited(NightRange{std::min(most, m_least->value()), most}); });
}

void NightsField::setNights(std::optional<NightRange> nights, NightRange offered)
{
    constexpr int usualMostNights = 99;
    const QSignalBlocker quiet(this);
    m_isSet->setChecked(nights.has_value());
    for (const auto &[box, value] :
         {std::pair(m_least, nights.value_or(offered).min), {m_most, nights.value_or(offered).max}}) {
        showNumber(box, value, 0, m_isOptional ? limits::days : usualMostNights);
        box->setEnabled(nights.has_value());
    }
}

void NightsField::describe(const QString &name)
{
    m_isSet->setAccessibleName(name);
    m_least->setAccessibleName(tr("%1: at least").arg(name));
    m_most->setAccessibleName(tr("%1: at most").arg(name));
}

} // namespace wayfare
