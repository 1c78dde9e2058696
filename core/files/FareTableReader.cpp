#include "FareTableReader.h"

#include "CsvReader.h"
#include "FileError.h"
#include "LegTimes.h"
#include "PlaceDirectory.h"
#include "PriceText.h"
#include "TextFile.h"
#include "TextFolding.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <unordered_map>

namespace wayfare {
namespace {

constexpr int largestTableMegabytes = 1000;
/// How far down a title and notes may push the header.
constexpr int rowsSearchedForHeader = 30;

/// The required columns come first.
enum class Column { From, To, Depart, Price, Arrive, Minutes, Currency, Stops, Airline, Flight, Url };
constexpr std::array columnNames{"from",     "to",    "depart",  "price",  "arrive", "minutes",
                                 "currency", "stops", "airline", "flight", "url"};
constexpr std::size_t requiredColumnCount = 4;

QString toQString(std::string_view text)
{
    return QString::fromUtf8(QByteArrayView(text));
}

/// Where each column is, and a reader that stands at the header.
struct Layout
{
    explicit Layout(const CsvReader &header)
        : reader(header)
        , width(header.cells().size())
    {
        for (std::size_t cell = 0; cell < width; ++cell) {
            const QString name = folded(toQString(header.cells()[cell].substr(0, 100)));
            for (std::size_t column = 0; column < columnNames.size(); ++column) {
                if (name != QLatin1String(columnNames[column]))
                    continue;
                if (cells[column])
                    repeatedName = name;
                cells[column] = cell;
            }
        }
        for (std::size_t column = 0; column < requiredColumnCount; ++column) {
            if (!cells[column])
                missingNames.append(QLatin1String(columnNames[column]));
        }
    }

    std::string_view cell(const CsvReader &row, Column column) const
    {
        const std::optional<std::size_t> index = cells[static_cast<std::size_t>(column)];
        return index && *index < row.cells().size() ? row.cells()[*index] : std::string_view();
    }

    CsvReader reader;
    std::size_t width;
    std::array<std::optional<std::size_t>, columnNames.size()> cells;
    QStringList missingNames;
    QString repeatedName;
};

std::optional<int> wholeNumber(std::string_view text, int largest)
{
    const PriceReadings readings(text);
    std::optional<int> result;
    for (const std::optional<double> number : {readings.withPoint, readings.withComma}) {
        if (!result && number && *number >= 0 && *number <= largest && *number == std::floor(*number))
            result = static_cast<int>(*number);
    }
    return result;
}

class FareTableParser
{
    Q_DECLARE_TR_FUNCTIONS(FareTableParser)

public:
    FareTableParser(std::string_view text, QString name, Currency defaultCurrency, FareTable &table)
        : m_name(std::move(name))
        , m_layout(findLayout(text))
        , m_row(m_layout.reader)
        , m_defaultCurrency(defaultCurrency)
        , m_table(table)
    {
    }

    QStringList run()
    {
        const std::size_t faresBefore = m_table.fares().size();
        while (m_row.readRow()) {
            if (const std::optional<Fare> fare = readFare())
                m_table.add(*fare);
        }
        QStringList warnings = describeNotes();
        if (m_table.fares().size() == faresBefore)
            throw FileError(
                (QStringList(tr("%1: the table holds no usable fare").arg(m_name)) + warnings).join(u'\n'));
        return warnings;
    }

private:
    enum class Note {
        OpenQuote,
        ExtraCells,
        NoPlace,
        SamePlace,
        Currency,
        NoPrice,
        Price,
        Depart,
        Arrive,
        Minutes,
        Impossible,
        Stops,
        SameZone
    };

    struct Occurrences
    {
        int count = 0;
        QStringList firstLines;
        QString firstValue;
    };

    struct End
    {
        LocationIndex location;
        TimeZone *zone = nullptr;
    };

    Layout findLayout(std::string_view text) const
    {
        std::optional<Layout> closest;
        for (const char delimiter : {',', ';', '\t', '|'}) {
            CsvReader reader(text, delimiter);
            for (int row = 0; row < rowsSearchedForHeader && reader.readRow(); ++row) {
                Layout layout(reader);
                if (!closest || layout.missingNames.size() < closest->missingNames.size())
                    closest = std::move(layout);
            }
        }
        if (!closest)
            throw FileError(tr("%1: the file is empty").arg(m_name));
        const QString line = QString::number(closest->reader.line());
        if (!closest->missingNames.isEmpty()) {
            throw FileError(tr("%1: line %2: the header has no column named %3; a fare table needs from, to, "
                               "depart and price")
                                .arg(m_name, line, closest->missingNames.join(QStringLiteral(", "))));
        }
        if (!closest->repeatedName.isEmpty())
            throw FileError(
                tr("%1: line %2: two columns are named %3").arg(m_name, line, closest->repeatedName));
        return *closest;
    }

    std::string_view cell(Column column) const { return m_layout.cell(m_row, column); }

    std::nullopt_t note(Note note, std::string_view value = {})
    {
        constexpr int linesListed = 3;
        Occurrences &seen = m_notes[note];
        if (++seen.count == 1)
            seen.firstValue = excerpt(toQString(value));
        if (seen.count <= linesListed + 1)
            seen.firstLines.append(seen.count <= linesListed ? QString::number(m_row.line())
                                                             : QStringLiteral("…"));
        return std::nullopt;
    }

    std::optional<Fare> readFare()
    {
        if (m_row.hasOpenQuote())
            return note(Note::OpenQuote);
        const auto &cells = m_row.cells();
        if (cells.size() > m_layout.width &&
            !std::all_of(cells.begin() + static_cast<std::ptrdiff_t>(m_layout.width), cells.end(),
                         std::mem_fn(&std::string_view::empty)))
            return note(Note::ExtraCells);
        if (cell(Column::From).empty() || cell(Column::To).empty())
            return note(Note::NoPlace);
        const End from = end(cell(Column::From));
        const End to = end(cell(Column::To));
        const std::optional<Money> price = readPrice();
        const std::optional<LegTimes> times = price ? readTimes(from, to) : std::nullopt;
        if (!times)
            return std::nullopt;
        if (from.location == to.location)
            return note(Note::SamePlace, cell(Column::From));
        return Fare{from.location,
                    to.location,
                    times->depart,
                    times->arrive,
                    *price,
                    times->duration,
                    readChanges(),
                    m_table.addText(cell(Column::Airline)),
                    m_table.addText(cell(Column::Flight)),
                    m_table.addText(cell(Column::Url))};
    }

    End end(std::string_view text)
    {
        const auto [entry, isNew] = m_ends.try_emplace(std::string(text));
        if (isNew) {
            const PlaceDirectory &directory = PlaceDirectory::bundled();
            const Location location = directory.locate(toQString(text));
            const std::optional<DirectoryEntry> known = directory.find(location.key);
            entry->second = {m_table.addLocation(location),
                             known ? m_zones.find(known->mainAirport().zone) : nullptr};
        }
        return entry->second;
    }

    std::optional<Money> readPrice()
    {
        const std::string_view code = cell(Column::Currency);
        const std::optional<Currency> currency = code.empty() ? m_defaultCurrency : Currency::fromCode(code);
        const std::string_view text = cell(Column::Price);
        if (text.empty())
            return note(Note::NoPrice);
        if (!currency)
            return note(Note::Currency, code);
        const PriceReadings readings(text);
        const auto amount =
            readings.with(readings.isAmbiguous() ? decimalMark(*currency)
                                                 : readings.provenMark().value_or(DecimalMark::Point));
        if (!amount)
            return note(Note::Price, text);
        const std::optional<Money> price = Money::fromMajor(*amount, *currency);
        return price && price->minorUnits() > 0 ? price : note(Note::NoPrice);
    }

    /// For a price such as 1.234: the other prices decide. If none does, a comma-separated table has the
    /// documented point.
    DecimalMark decimalMark(Currency currency)
    {
        for (CsvReader row = m_layout.reader; !m_decimalMark && row.readRow();)
            m_decimalMark = PriceReadings(m_layout.cell(row, Column::Price)).provenMark();
        const bool hasComma = cell(Column::Price).find(',') != std::string_view::npos;
        if (!m_decimalMark && currency.decimals() == 3)
            m_decimalMark = hasComma && m_row.delimiter() != ',' ? DecimalMark::Comma : DecimalMark::Point;
        if (!m_decimalMark && (hasComma || m_row.delimiter() == ','))
            m_decimalMark = DecimalMark::Point;
        if (!m_decimalMark) {
            throw FileError(
                tr("%1: line %2: the price %3 may have decimals or thousands; write prices without grouping")
                    .arg(m_name, QString::number(m_row.line()), excerpt(toQString(cell(Column::Price)))));
        }
        return *m_decimalMark;
    }

    std::optional<LegTimes> readTimes(const End &from, const End &to)
    {
        const std::optional<Timestamp> depart = Timestamp::parse(cell(Column::Depart));
        if (!depart)
            return note(Note::Depart, cell(Column::Depart));
        StatedTimes stated{.depart = *depart, .departureZone = from.zone, .arrivalZone = to.zone};
        if (const std::string_view text = cell(Column::Arrive); !text.empty()) {
            stated.arrive = Timestamp::parse(text);
            stated.arrivalLacksDate = !stated.arrive;
            if (!stated.arrive)
                stated.arrive = Timestamp::parseOn(depart->date(), text);
            if (!stated.arrive)
                return note(Note::Arrive, text);
        }
        if (const std::string_view text = cell(Column::Minutes); !text.empty()) {
            const std::optional<int> minutes = wholeNumber(text, limits::legDuration.count());
            if (!minutes)
                return note(Note::Minutes, text);
            stated.duration = Minutes(*minutes);
        }
        const LegTimes times = settleTimes(stated);
        if (!times.isPossible())
            return note(Note::Impossible);
        if (times.assumesSameZone)
            note(Note::SameZone, cell(from.zone ? Column::To : Column::From));
        return times;
    }

    std::optional<std::uint8_t> readChanges()
    {
        const std::string_view text = cell(Column::Stops);
        if (text.empty())
            return std::nullopt;
        const std::optional<int> changes = wholeNumber(text, UINT8_MAX);
        return changes ? std::optional(static_cast<std::uint8_t>(*changes)) : note(Note::Stops, text);
    }

    static QString cause(Note note, const QString &value)
    {
        switch (note) {
        case Note::OpenQuote:
            return tr("a quote is not closed");
        case Note::ExtraCells:
            return tr("more cells than the header has; put quotes around a cell that holds the delimiter");
        case Note::NoPlace:
            return tr("from or to is empty");
        case Note::SamePlace:
            return tr("from and to are both \"%1\"").arg(value);
        case Note::Currency:
            return tr("currency \"%1\" is not an ISO 4217 code").arg(value);
        case Note::NoPrice:
            return tr("no fare: the price is empty, zero, negative or a placeholder");
        case Note::Price:
            return tr("price \"%1\" is not a number").arg(value);
        case Note::Depart:
            return tr("depart \"%1\" is not a date like 2027-06-01 or 2027-06-01T06:20").arg(value);
        case Note::Arrive:
            return tr("arrive \"%1\" is not a date like 2027-06-01 or 2027-06-01T10:15").arg(value);
        case Note::Minutes:
            return tr("minutes \"%1\" is not a whole number up to %2")
                .arg(value, QString::number(limits::legDuration.count()));
        case Note::Impossible:
            return tr("it lands no later than it leaves, or more than %1 days after")
                .arg(limits::legDuration / wholeDay);
        case Note::Stops:
            return tr("stops \"%1\" is not a whole number, so the changes count as unknown").arg(value);
        case Note::SameZone:
            return tr("\"%1\" has no time zone, so both ends are taken to share one; add offsets or minutes "
                      "if they do not")
                .arg(value);
        }
        return {};
    }

    QStringList describeNotes() const
    {
        QStringList warnings;
        for (const auto &[note, seen] : m_notes) {
            const QString lines = seen.firstLines.join(QStringLiteral(", "));
            const QString where = seen.count == 1
                                      ? tr("line %1").arg(lines)
                                      : tr("%1 rows (line %2)").arg(QString::number(seen.count), lines);
            const bool isKept = note == Note::Stops || note == Note::SameZone;
            warnings.append((isKept ? tr("%1: %2: %3") : tr("%1: skipped %2: %3"))
                                .arg(m_name, where, cause(note, seen.firstValue)));
        }
        return warnings;
    }

    QString m_name;
    Layout m_layout;
    CsvReader m_row;
    Currency m_defaultCurrency;
    FareTable &m_table;
    TimeZones m_zones;
    std::unordered_map<std::string, End> m_ends;
    std::optional<DecimalMark> m_decimalMark;
    std::map<Note, Occurrences> m_notes;
};

} // namespace

QStringList parseFareTable(std::string_view text, const QString &name, Currency defaultCurrency,
                           FareTable &table)
{
    return FareTableParser(text, name, defaultCurrency, table).run();
}

QStringList readFareTable(const QString &path, Currency defaultCurrency, FareTable &table)
{
    QStringList warnings;
    const QByteArray text = TextFile::read(path, largestTableMegabytes, warnings);
    return warnings +
           parseFareTable({text.data(), static_cast<std::size_t>(text.size())}, path, defaultCurrency, table);
}

} // namespace wayfare
