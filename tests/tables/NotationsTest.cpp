#include "Imported.h"
#include "Random.h"

#include <QDateTime>
#include <QLocale>

namespace wayfare::test {
namespace {

/// Some fares, in Wayfare's own form and in a notation and an order of columns that are drawn at random.
struct DrawnTable
{
    explicit DrawnTable(Random &random)
    {
        const auto oneOf = [&](const QStringList &all) {
            return all[random.between(0, static_cast<int>(all.size()) - 1)];
        };
        const QLocale locale(oneOf({"en_US", "en_IN", "de_DE", "fr_FR", "pt_BR", "de_CH", "es_ES"}));
        const QString dates = oneOf({"dd/MM/yyyy", "M/d/yyyy", "d.M.yy", "yyyy/MM/dd", "d MMMM yyyy",
                                     "ddd, MMM d, yyyy", "yyyyMMdd"});
        const QString times = oneOf({"HH:mm", "h:mm AP", "H'h'mm", "HH:mm:ss"});
        const QString prices = oneOf({"€%1", "%1 €", "EUR %1"});
        const int decimals = 2 * random.between(0, 1);
        QList<QStringList> rows{{oneOf({"From", "origin_iata", "Von", "Dep airport"}),
                                 oneOf({"To", "Destination", "destino", "arrCity"}),
                                 oneOf({"Date", "Travel date", "Fecha de salida", "flightDate"}),
                                 oneOf({"Departs", "dep_time", "Abflugzeit"}),
                                 oneOf({"Price", "Total fare", "Preço"}), "Layover", "Average price",
                                 "Valid until"}};
        const QStringList places{"OPO", "RIX", "FCO", "ATH"};
        for (int count = random.between(1, 6); count > 0; --count) {
            const int from = random.between(0, 3);
            const QString &to = places[(from + random.between(1, 3)) % 4];
            const QDate date = QDate(2027, 4, 1).addDays(random.between(0, 150));
            const QTime time(random.between(0, 23), random.between(0, 59));
            const double price =
                random.between(20, 2500) + (decimals > 0 ? random.between(0, 99) / 100.0 : 0);
            rows.append({places[from], to, locale.toString(date, dates), QLocale::c().toString(time, times),
                         prices.arg(locale.toString(price, 'f', decimals)), "", "€77", "2027-12-24"});
            own += QStringList{places[from], to, QDateTime(date, time, Qt::UTC).toString("yyyy-MM-ddTHH:mm"),
                               QString::number(price, 'f', 2), "EUR\n"}
                       .join(',')
                       .toUtf8();
        }
        std::vector<qsizetype> order(rows.front().size());
        std::iota(order.begin(), order.end(), 0);
        for (int last = static_cast<int>(order.size()) - 1; last > 0; --last)
            std::swap(order[last], order[random.between(0, last)]);
        const QString delimiter = oneOf({",", ";", "\t"});
        for (const QStringList &row : std::as_const(rows)) {
            QStringList cells;
            for (const qsizetype column : order)
                cells.append('"' + row[column] + '"');
            text += (cells.join(delimiter) + "\r\n").toUtf8();
        }
    }

    QByteArray own = "from,to,depart,price,currency\n";
    QByteArray text;
};

/// Whether it is read rightly at once, or after the right answer to each question.
bool leadsTo(const std::string &rows, const QByteArray &text, const TableSettings &settings = {})
{
    const Imported table(text, settings);
    return table.questions.empty()
               ? table.rows == rows
               : std::ranges::any_of(table.questions.front().answers,
                                     [&](const TableQuestion::Answer &answer) {
                                         return leadsTo(rows, text, settings.with(answer.settings));
                                     });
}

TEST(Notations, AreReadRightlyOrAskedAbout)
{
    constexpr int tables = 300;
    int asked = 0;
    for (std::uint64_t seed = 1; seed <= tables; ++seed) {
        Random random(seed);
        const DrawnTable table(random);
        EXPECT_TRUE(leadsTo(Imported(table.own).rows, table.text))
            << table.text.toStdString() << Imported(table.text);
        asked += Imported(table.text).questions.empty() ? 0 : 1;
    }
    EXPECT_GT(asked, 0);
    EXPECT_LT(asked, tables / 5);
}

} // namespace
} // namespace wayfare::test
