#pragma once

#include "CellMemo.h"
#include "Formatting.h"
#include "Moment.h"

#include <QCoreApplication>

#include <set>

namespace wayfare {

/// The dates that only one order fits, and those that both fit differently.
struct DateEvidence
{
    struct Cases
    {
        qint64 count = 0;
        QString first;
    };

    void weigh(std::string_view text, int line)
    {
        const std::optional<Moment> moment = text.empty() ? std::nullopt : moments.read(text);
        if (!moment || !moment->isOrderOpen)
            return;
        leadingNumbers.insert(moment->hasShortYear ? moment->first : 0);
        years.insert(moment->year);
        count(*moment, text, line);
    }

    /// Here "day first" stands for the usual year, month and day.
    void weighYearFirst(std::string_view text, int line)
    {
        if (const std::optional<Moment> moment = moments.read(text); moment && moment->startsWithYear)
            count(*moment, text, line);
    }

    void count(const Moment &moment, std::string_view text, int line)
    {
        if (moment.first == moment.second)
            return;
        isDotted = isDotted && moment.isDotted;
        Cases &proven = moment.first > 12 ? dayFirst : monthFirst;
        Cases &cases = std::max(moment.first, moment.second) > 12 ? proven : open;
        if (cases.count++ == 0)
            cases.first = QCoreApplication::translate("Conventions", "\"%1\" in line %2")
                              .arg(excerpt(QString::fromUtf8(QByteArrayView(text))), QString::number(line));
    }

    /// Fares span more days than years.
    bool hasYearFirst() const
    {
        return leadingNumbers.size() < years.size() && *leadingNumbers.begin() >= 20;
    }

    CellMemo<std::optional<Moment>> moments{Moment::read};
    std::set<int> leadingNumbers;
    std::set<int> years;
    Cases dayFirst;
    Cases monthFirst;
    Cases open;
    bool isDotted = true;
};

} // namespace wayfare
