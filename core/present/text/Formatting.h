#pragma once

#include "Date.h"
#include "Money.h"
#include "Source.h"
#include "Strings.h"
#include "Timestamp.h"

#include <QCoreApplication>
#include <QDate>
#include <QStringList>

#include <string>

namespace wayfare {

QDate toQDate(Date date);
Date toDate(QDate date);
/// In the user's time zone.
Timestamp onOwnClock(Instant instant);

/// Values as the user's locale writes them.
class Format
{
    Q_DECLARE_TR_FUNCTIONS(Format)

public:
    /// With `≈` in front if any of it is estimated.
    static QString marked(const QString &value, bool isEstimated);
    /// `€64.99`, and `€65` for a whole amount.
    static QString money(Money amount);
    static QString money(Money amount, bool isEstimated) { return marked(money(amount), isEstimated); }
    static QString currencyCode(Currency currency);
    /// In the order of Currency::all().
    static QStringList currencyCodes();
    static QString currencySymbol(Currency currency);
    /// `2 h 05 min`
    static QString duration(Minutes duration);
    static QString duration(Minutes time, bool isEstimated) { return marked(duration(time), isEstimated); }
    static QString nights(int count);
    /// `48 km`, or miles where those are usual.
    static QString distance(double metres);
    /// `just now`, `3 h ago` or `2 days ago`
    static QString age(Minutes age);
    /// Its brand; for a key that this release does not know, the key.
    static QString source(std::string_view key);
    static QString source(Source known) { return source(namesOf(known).key); }
    static QString sourceKey(Source source);
    /// `A, B, C and 4 more`
    static QString someOf(const QStringList &names);
    /// `A, B or C`
    static QString oneOf(QStringList names);

    /// `about 40 s`, or `about 2 min`
    static QString roughly(std::chrono::duration<double> time);

    /// `Tue 1 Jun`
    static QString shortDate(Date date);
    /// `1 June 2027`
    static QString longDate(Date date);
    /// For QDateEdit: `Tue 1 Jun 2027`
    static QString pickerFormat();
    /// `on 3 June 2027`, or `between 3 and 9 June 2027`
    static QString during(DateRange dates);
    /// On the user's own clock, and rounded up to the minute: `Tue 1 Jun, 06:20`
    static QString moment(std::chrono::sys_time<std::chrono::milliseconds> time);
    /// On the user's own clock: `1 June 2027, 06:20`
    static QString longMoment(Instant instant);
    /// `06:20`; empty without a time.
    static QString timeOfDay(const Timestamp &time);

    /// One line for each row, with its cells aligned in columns. The rows must be equally long.
    static QStringList columns(const QList<QStringList> &rows, const QList<int> &rightAligned);
};

} // namespace wayfare
