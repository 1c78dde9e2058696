#include "FareTableReader.h"

#include "CellMemo.h"
#include "CellValues.h"
#include "Conventions.h"
#include "FileError.h"
#include "LegTimes.h"
#include "Moment.h"
#include "PlaceDirectory.h"
#include "PlaceNames.h"
#include "PriceText.h"
#include "RowNotes.h"
#include "TextFile.h"
#include "TextScanner.h"

#include <algorithm>
#include <unordered_map>

namespace wayfare {
namespace {

constexpr int largestTableMegabytes = 1000;
constexpr std::size_t mostPlaceNames = 100'000;
constexpr std::size_t longestPlaceName = 200;

class FareRowReader
{
    Q_DECLARE_TR_FUNCTIONS(FareRowReader)

public:
    FareRowReader(const TableLayout &layout, const ReadOptions &options, FareTable &table,
                  QStringList &warnings)
        : m_layout(layout)
        , m_options(options)
        , m_conventions(layout, options, warnings)
        , m_row(layout.rows())
        , m_table(table)
    {
        m_conventions.checkColumns();
        const ColumnProfile *stops = layout.column(FareField::Stops);
        m_stopsSayDirect = stops && stops->says("nonstop direct") && stops->is(ColumnProfile::Kind::YesOrNo);
        m_hasSegments = std::ranges::any_of(layout.column(FareField::Depart)->values(),
                                            [](const std::string &value) { return segmentCount(value) > 1; });
    }

    /// Returns the notes on the rows.
    QStringList run()
    {
        constexpr int rowsBetweenReports = 8192;
        for (int count = 1; m_row.readRow(); ++count) {
            if (const std::optional<Fare> fare = readFare())
                m_table.add(*fare);
            m_options.deadline.checkNowAndThen(count);
            // Growing by doubling would need half as much again.
            if (count == rowsBetweenReports)
                m_table.reserve(m_table.fares().size() +
                                static_cast<std::size_t>(1.05 * count / m_row.progress()));
            if (count % rowsBetweenReports == 0 && m_options.onProgress)
                m_options.onProgress(m_row.progress());
        }
        return m_notes.describe();
    }

private:
    using Cause = RowNotes::Cause;

    struct End
    {
        LocationIndex location;
        TimeZone *zone = nullptr;
    };

    std::nullopt_t note(Cause cause, std::string_view value = {})
    {
        return m_notes.add(cause, m_row.line(), value);
    }

    std::string_view cell(FareField field) const { return m_cells[static_cast<std::size_t>(field)]; }

    void takeCells()
    {
        for (std::size_t field = 0; field < m_cells.size(); ++field) {
            const std::string_view text = m_layout.cell(m_row, static_cast<FareField>(field));
            m_cells[field] = text.empty() || isMissing(text) ? std::string_view() : text;
        }
    }

    /// The start of one field and the end of the other, which may share a column.
    std::pair<std::string_view, std::string_view> cells(FareField start, FareField end) const
    {
        if (m_layout.column(start) && m_layout.column(start) == m_layout.column(end))
            return splitPair(cell(start)).value_or(std::pair<std::string_view, std::string_view>());
        return {firstSegment(cell(start)), lastSegment(cell(end))};
    }

    std::optional<Fare> readFare()
    {
        if (m_row.hasOpenQuote())
            return note(Cause::OpenQuote);
        const auto &all = m_row.cells();
        const std::size_t width = m_layout.columns().size();
        if (all.size() > width && !std::all_of(all.begin() + static_cast<std::ptrdiff_t>(width), all.end(),
                                               std::mem_fn(&std::string_view::empty)))
            return note(Cause::ExtraCells);
        takeCells();
        const auto [fromName, toName] = cells(FareField::From, FareField::To);
        if (fromName.empty() || toName.empty())
            return note(Cause::NoPlace);
        const std::optional<Money> price = readPrice();
        if (!price)
            return std::nullopt;
        const End from = m_places.read(fromName);
        const End to = m_places.read(toName);
        const std::optional<LegTimes> times = readTimes(from, to);
        if (!times)
            return std::nullopt;
        if (m_table.locations()[from.location].key == m_table.locations()[to.location].key)
            return note(Cause::SamePlace, fromName);
        if (times->assumesSameZone)
            note(Cause::SameZone, from.zone ? toName : fromName);
        return Fare{from.location, to.location,
                    times->depart, times->arrive,
                    *price,        times->duration,
                    readChanges(), addNames(cell(FareField::Airline)),
                    readFlight(),  m_table.addText(cell(FareField::Url))};
    }

    End end(std::string_view text)
    {
        const auto [entry, isNew] = m_ends.try_emplace(std::string(text.substr(0, longestPlaceName)));
        if (m_ends.size() > mostPlaceNames)
            throw FileError(
                tr("line %1: more than %2 different places").arg(m_row.line()).arg(mostPlaceNames));
        if (isNew) {
            const Location location = locateLoosely(entry->first);
            const std::optional<DirectoryEntry> known = PlaceDirectory::bundled().find(location.key);
            entry->second = {m_table.addLocation(location),
                             known ? m_zones.find(known->mainAirport().zone) : nullptr};
        }
        return entry->second;
    }

    std::optional<Money> readPrice()
    {
        const std::string_view text = cell(FareField::Price);
        if (text.empty())
            return note(Cause::NoPrice);
        const PriceParts parts(text);
        const PriceReadings readings(parts.number);
        if (!readings.withPoint && !readings.withComma)
            return note(Cause::Price, text);
        const std::string_view stated = cell(FareField::Currency);
        const std::optional<Currency> currency = m_conventions.currency(stated.empty() ? parts.unit : stated);
        if (!currency)
            return stated.empty() ? note(Cause::Price, text) : note(Cause::Currency, stated);
        if (!stated.empty() && !parts.unit.empty() && !mayStandFor(parts.unit, *currency))
            return note(Cause::Price, text);
        const double amount =
            readings
                .with(readings.isAmbiguous() ? m_conventions.decimalMark(m_row, *currency)
                                             : readings.provenMark().value_or(DecimalMark::Point))
                .value();
        const std::optional<Money> price = Money::fromMajor(amount, *currency);
        return price && price->minorUnits() > 0 ? price : note(Cause::NoPrice);
    }

    bool mayStandFor(std::string_view unit, Currency currency)
    {
        if (m_lastAgreement.first != unit || m_lastAgreement.second != currency) {
            if (std::ranges::count(CurrencyMeanings(unit).all, currency) == 0)
                return false;
            m_lastAgreement = {std::string(unit), currency};
        }
        return true;
    }

    /// One moment from a cell with its date and a cell with its time, either of which may be empty.
    std::optional<Moment> readMoment(std::string_view dateText, std::string_view timeText, Cause cause)
    {
        std::optional<Moment> moment = dateText.empty() ? Moment() : m_dates.read(dateText);
        if (!moment && cause == Cause::Arrive)
            moment = Moment::readTime(dateText);
        if (!moment)
            return note(cause, dateText);
        if (timeText.empty())
            return moment;
        const std::optional<Moment> time = m_times.read(timeText);
        if (!time || !time->time)
            return note(cause, timeText);
        if (time->hasDate() && (!moment->hasDate() || time->year != 0))
            return time;
        moment->time = time->time;
        moment->utcOffset = time->utcOffset;
        moment->dayShift = time->dayShift;
        return moment;
    }

    std::optional<Date> dateOf(const Moment &moment, std::optional<Date> near = std::nullopt)
    {
        return moment.date(moment.isOrderOpen ? m_conventions.dateOrder() : DateOrder::DayFirst, near);
    }

    std::optional<LegTimes> readTimes(const End &from, const End &to)
    {
        const std::string_view departText = firstSegment(cell(FareField::Depart));
        const std::string_view arriveText = lastSegment(cell(FareField::Arrive));
        const auto [departTime, arriveTime] = cells(FareField::DepartTime, FareField::ArriveTime);
        const std::optional<Moment> depart = readMoment(departText, departTime, Cause::Depart);
        const std::optional<Moment> arrive =
            depart ? readMoment(arriveText, arriveTime, Cause::Arrive) : std::nullopt;
        if (!arrive)
            return std::nullopt;
        const std::optional<Date> leaves = dateOf(*depart);
        if (!leaves)
            return note(depart->hasDate() && depart->year == 0 ? Cause::NoYear : Cause::Depart, departText);

        StatedTimes stated{.depart = depart->on(*leaves), .departureZone = from.zone, .arrivalZone = to.zone};
        const std::optional<int> shift = arrive->dayShift ? arrive->dayShift : readDayShift();
        if (arrive->hasDate() || arrive->time || shift) {
            const std::optional<Date> lands =
                arrive->hasDate() ? dateOf(*arrive, leaves) : *leaves + shift.value_or(0);
            if (!lands)
                return note(Cause::Arrive, arriveText.empty() ? arriveTime : arriveText);
            stated.arrive = arrive->on(*lands);
            stated.arrivalLacksDate = !arrive->hasDate() && !shift;
        }
        return settle(stated);
    }

    /// A mere "yes" may stand for two days, and a "no" is often left on an overnight leg, so a duration is
    /// trusted above either.
    std::optional<int> readDayShift() const
    {
        std::string_view text = cell(FareField::NextDay);
        if (const std::optional<bool> isLater = readYesOrNo(text))
            return *isLater && cell(FareField::Duration).empty() ? std::optional(1) : std::nullopt;
        const int sign = text.starts_with('-') ? -1 : 1;
        text.remove_prefix(text.starts_with('+') || sign < 0 ? 1 : 0);
        const std::optional<TextScanner::Number> days = TextScanner(text).takeNumber();
        return days && days->digits <= 2 && days->value > 0 ? std::optional(sign * days->value)
                                                            : std::nullopt;
    }

    std::optional<LegTimes> settle(StatedTimes stated)
    {
        const std::string_view text = cell(FareField::Duration);
        stated.duration = text.empty() ? std::nullopt : m_durations.read(text);
        if (!text.empty() && !stated.duration) {
            if (!stated.arrive || stated.arrivalLacksDate)
                return note(Cause::Duration, text);
            note(Cause::IgnoredDuration, text);
        }
        const LegTimes times = settleTimes(stated);
        if (!times.isPossible())
            return note(Cause::Impossible);
        constexpr Minutes rounding{5};
        if (stated.duration && std::chrono::abs(*stated.duration - *times.duration) > rounding)
            note(Cause::OtherDuration, text);
        return times;
    }

    std::optional<std::uint8_t> readChanges()
    {
        const std::string_view text = cell(FareField::Stops);
        std::optional<int> changes;
        if (m_hasSegments && (text.empty() || m_stopsSayDirect))
            changes = std::min(segmentCount(cell(FareField::Depart)) - 1, UINT8_MAX);
        else if (m_stopsSayDirect && readYesOrNo(text).value_or(false))
            changes = 0;
        else if (!m_stopsSayDirect)
            changes = readStops(text);
        if (!changes && !m_stopsSayDirect && !text.empty())
            note(Cause::Stops, text);
        return changes ? std::optional(static_cast<std::uint8_t>(*changes)) : std::nullopt;
    }

    /// Each of the segments' names once.
    TextIndex addNames(std::string_view text)
    {
        if (text.find("||") == std::string_view::npos)
            return m_table.addText(text);
        QByteArrayList names;
        for (const QByteArray &name : QByteArrayView(text.substr(0, 1000)).toByteArray().split('|')) {
            if (!name.isEmpty() && !names.contains(name))
                names.append(name);
        }
        return m_table.addText(names.join(", ").toStdString());
    }

    TextIndex readFlight()
    {
        const std::string_view flight = cell(FareField::Flight);
        const std::string_view code = cell(FareField::AirlineCode);
        if (code.empty() || flight.empty() || !std::ranges::all_of(flight, TextScanner::isDigit))
            return addNames(flight);
        return m_table.addText(std::string(code).append(flight));
    }

    const TableLayout &m_layout;
    const ReadOptions &m_options;
    Conventions m_conventions;
    CsvReader m_row;
    /// Of that row, by field.
    std::array<std::string_view, fareFieldNames.size()> m_cells;
    FareTable &m_table;
    /// The column of stops holds whether the flight is direct.
    bool m_stopsSayDirect = false;
    /// Cells hold one value for each flight of the journey.
    bool m_hasSegments = false;
    TimeZones m_zones;
    std::unordered_map<std::string, End> m_ends;
    std::pair<std::string, Currency> m_lastAgreement;
    RowNotes m_notes;
    CellMemo<std::optional<Moment>> m_dates{Moment::readDate};
    CellMemo<std::optional<Moment>> m_times{Moment::readTime};
    CellMemo<std::optional<Minutes>> m_durations{
        [this](std::string_view text) { return readDuration(text, m_conventions.minutesPerUnit()); }};
    CellMemo<End> m_places{[this](std::string_view text) { return end(text); }};
};

TableOutline outlineOf(const TableLayout &layout)
{
    constexpr std::size_t rowsShown = 20;
    TableOutline outline{.fields = layout.recognition().fields};
    for (std::size_t column = 0; column < layout.columns().size(); ++column) {
        const std::vector<std::string> &values = layout.columns()[column].values();
        outline.columnNames.append(layout.nameOfColumn(column));
        outline.firstRows.resize(static_cast<qsizetype>(std::min(rowsShown, values.size())));
        for (qsizetype row = 0; row < outline.firstRows.size(); ++row)
            outline.firstRows[row].append(QString::fromStdString(values[row]).simplified());
    }
    return outline;
}

} // namespace

QStringList parseFareTable(std::string_view text, const QString &name, const ReadOptions &options,
                           FareTable &table)
{
    const QString prefix = name + QStringLiteral(": ");
    const std::size_t faresBefore = table.fares().size();
    QStringList warnings;
    try {
        const TableLayout layout(text, options.settings);
        if (options.onOutline)
            options.onOutline(outlineOf(layout));
        const QStringList notes = FareRowReader(layout, options, table, warnings).run();
        warnings += notes;
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
    for (QString &warning : warnings)
        warning.prepend(prefix);
    if (table.fares().size() == faresBefore)
        throw FileError((QStringList(prefix + FareRowReader::tr("the table holds no usable fare")) + warnings)
                            .join(u'\n'));
    return warnings;
}

QStringList readFareTable(const QString &path, const ReadOptions &options, FareTable &table)
{
    QStringList warnings;
    const QByteArray text = TextFile::read(path, largestTableMegabytes, warnings, options.settings.encoding);
    return warnings +
           parseFareTable({text.data(), static_cast<std::size_t>(text.size())}, path, options, table);
}

} // namespace wayfare
