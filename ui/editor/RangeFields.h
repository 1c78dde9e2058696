#pragma once

#include "ResolvedTrip.h"

#include <QWidget>

class QCheckBox;

class QSpinBox;

// Fields for the two ends of a range. Moving one end past the other takes that along. An optional range has a
// check box. Setting a value emits nothing.

namespace wayfare {

class DatePicker;

class DatesField : public QWidget
{
    Q_OBJECT

public:
    /// The pickers are named `id` + First and Last. `isOneDay` shows the first alone.
    DatesField(const QString &id, const QString &name, bool isOptional, bool isOneDay,
               Qt::Orientation orientation, QWidget *parent = nullptr);

    /// `offered` is what checking the box gives.
    void setDates(std::optional<DateRange> dates, DateRange offered);

signals:
    void edited(std::optional<wayfare::DateRange> dates);

private:
    QCheckBox *m_isSet;
    DatePicker *m_first;
    DatePicker *m_last;
    bool m_isOneDay;
    DateRange m_shown;
};

class NightsField : public QWidget
{
    Q_OBJECT

public:
    /// The boxes are named `id` + Least and Most.
    NightsField(const QString &id, bool isOptional, QWidget *parent = nullptr);

    void setNights(std::optional<NightRange> nights, NightRange offered = {});
    /// Gives the boxes their accessible names.
    void describe(const QString &name);

signals:
    void edited(std::optional<wayfare::NightRange> nights);

private:
    QCheckBox *m_isSet;
    QSpinBox *m_least;
    QSpinBox *m_most;
    bool m_isOptional;
};

} // namespace wayfare
