#pragma once

#include "LegRule.h"

#include <QLineEdit>

#include <vector>

class QAbstractButton;

namespace wayfare {

// Fields for when a leg may leave or land. Setting a value emits nothing.

/// A button for each weekday. With none pressed, any day will do.
class WeekdaysField : public QWidget
{
    Q_OBJECT

public:
    /// The buttons are named `id` + Mon to Sun.
    WeekdaysField(const QString &id, const QString &name, QWidget *parent = nullptr);

    void setDays(std::optional<Weekdays> days);

signals:
    void edited(std::optional<wayfare::Weekdays> days);

private:
    std::vector<QAbstractButton *> m_days;
};

/// A time of day, typed as `17`, `17:30` or `5 pm`, or left empty.
class TimeField : public QLineEdit
{
    Q_OBJECT

public:
    TimeField(const QString &id, const QString &placeholder, QWidget *parent = nullptr);

    void setTime(std::optional<Minutes> time);

signals:
    void edited(std::optional<wayfare::Minutes> time);

private:
    void takeTime();

    std::optional<Minutes> m_shown;
};

/// Two times of day. Either may be left empty.
class HoursField : public QWidget
{
    Q_OBJECT

public:
    /// The fields are named `id` + Earliest and Latest. `usualEarliest` is filled in when the latest time is
    /// given alone.
    HoursField(const QString &id, const QString &name, Minutes usualEarliest, QWidget *parent = nullptr);

    void setHours(std::optional<Hours> hours);

signals:
    void edited(std::optional<wayfare::Hours> hours);

private:
    void takeTime(std::optional<Minutes> time, Minutes Hours::*end);

    TimeField *m_earliest;
    TimeField *m_latest;
    Minutes m_usualEarliest;
    Hours m_shown;
};

} // namespace wayfare
