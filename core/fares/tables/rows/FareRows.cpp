#include "FareRows.h"

#include "CellValues.h"
#include "RowJourney.h"
#include "RowPrices.h"
#include "UsualModes.h"

namespace wayfare {
namespace {

class TicketReader
{
public:
    TicketReader(const Table &table, const Mapping &mapping, ReadRows &result)
        : m_row(table, mapping)
        , m_fares(result.fares)
        , m_sightings(result.sightings)
    {
        for (const auto &[lines, cause] : {std::pair(&table.brokenLines, Cause::OpenQuote),
                                           {&table.overlongLines, Cause::ExtraCells},
                                           {&table.hiddenLines, Cause::Hidden}}) {
            for (const int line : *lines)
                m_row.notes.add(cause, line);
        }
        for (const TableColumn &column : table.columns)
            findMarks(column);
    }

    void read(RowIndex row)
    {
        m_row.index = row;
        for (const auto &[marks, cause] : m_marks) {
            if (!marks.at(row).isEmpty()) {
                m_row.note(cause);
                return;
            }
        }
        readTicket();
    }

    QStringList warnings() const { return m_places.warnings() + m_row.notes.describe(); }

private:
    using Cause = RowNotes::Cause;
    using Field = FareField;

    /// Wayfare's own output marks a price that is not real, so that it never returns as a fare.
    void findMarks(const TableColumn &column)
    {
        const auto isCalled = [&](const char *name) { return column.header.isCalled(QLatin1String(name)); };
        const bool isNote = isCalled("note") || isCalled("notice");
        if (isNote || isCalled("estimate") || isCalled("samplePrices"))
            m_marks.emplace_back(column.cells.mapped([&](const QString &text) {
                const bool isMarked =
                    isNote ? text.contains(QLatin1String(sampleNotice)) : readYesOrNo(text).value_or(false);
                return isMarked ? text : QString();
            }),
                                 isCalled("estimate") ? Cause::EstimatedPrice : Cause::SamplePrice);
    }

    void readTicket()
    {
        const bool isSoldOut = m_prices.isSoldOut();
        const std::optional<Money> price = isSoldOut ? m_row.note(Cause::SoldOut) : m_prices.read();
        const bool isHistory = m_row.mapping.has(Field::Seen) || m_row.mapping.has(Field::DaysBefore);
        const std::optional<bool> isReturn =
            price || (isSoldOut && isHistory) ? readIsReturnTicket() : std::nullopt;
        std::optional<Fare> out = isReturn ? m_out.read() : std::nullopt;
        std::optional<Fare> back = out && *isReturn ? readWayBack(*out) : std::nullopt;
        if (!out || (*isReturn && !back))
            return;
        addTerms(*out, back);
        const std::optional<WallClock> seen = isHistory ? readSearchTime(out->depart.date()) : std::nullopt;
        if (isSoldOut) {
            if (seen)
                m_sightings.soldOut.push_back(SoldOut::of(m_fares, *out, back, *seen));
            return;
        }
        out->price = price.value();
        out->url = *m_url;
        if (back)
            m_fares.add(*out, *back);
        else
            m_fares.add(*out);
        if (isHistory)
            (back ? m_sightings.returns : m_sightings.fares).push_back(seen);
    }

    /// Empty, with a note, if it is neither, or if it lacks its way back.
    std::optional<bool> readIsReturnTicket()
    {
        using Returns = Mapping::Returns;
        if (m_row.has(Field::TripType) && !*m_tripType)
            return m_row.note(Cause::TripType, Field::TripType);
        const bool isDated = *m_hasReturnDate || m_row.has(Field::Nights);
        const Returns returns = m_row.mapping.returns;
        const bool isReturn = (*m_tripType ? *m_tripType : m_prices.text().isReturn)
                                  .value_or(isDated || returns == Returns::All ||
                                            (returns == Returns::ByWayBack && describesWayBack()));
        return isReturn && !isDated ? m_row.note(Cause::NoWayBack) : std::optional(isReturn);
    }

    /// Rows of one-way fares are often filled up with zeros, or with words such as "none".
    bool describesWayBack()
    {
        using enum FareField;
        const auto hasNumber = [&](Field field) {
            return m_row.cell(field).text.find_first_of("123456789") != std::string_view::npos;
        };
        return *m_hasReturnAirline || m_row.has(ReturnFrom) ||
               std::ranges::any_of(
                   std::array{ReturnDepartTime, ReturnArrive, ReturnArriveTime, ReturnDuration, ReturnFlight},
                   hasNumber);
    }

    std::optional<Fare> readWayBack(const Fare &out)
    {
        const std::optional<Fare> back = m_back.read(&out);
        if (!back)
            return std::nullopt;
        const std::optional<Minutes> stay =
            back->from == out.to ? timeBetween(out.arrive, back->depart) : std::nullopt;
        if (stay ? *stay < Minutes(0) : back->depart.date() < out.arrive.date())
            return m_row.note(Cause::EarlyWayBack, back->depart.toIso());
        return back;
    }

    template <class Value>
    std::optional<Value> readTerm(FieldValues<std::optional<Value>> &values, Cause fault)
    {
        return *values || !m_row.has(values.field) ? *values : m_row.note(fault, values.field);
    }

    /// What the row says of its whole ticket.
    void addTerms(Fare &out, std::optional<Fare> &back)
    {
        const std::optional<Mode> mode = readTerm(m_mode, Cause::Mode);
        const bool isSelfTransfer = readTerm(m_selfTransfer, Cause::SelfTransfer).value_or(false);
        const KnownBags bags{readTerm(m_cabinBags, Cause::Bags), readTerm(m_checkedBags, Cause::Bags)};
        const std::optional<Cabin> cabin = readTerm(m_cabin, Cause::Cabin);
        const bool isApproximate = m_prices.text().isApproximate || m_approximate->value_or(false);
        const auto [terms, isNew] = m_terms.try_emplace({bags, cabin, isApproximate});
        if (isNew)
            terms->second = m_fares.addTerms({.bags = bags, .cabin = cabin, .isApproximate = isApproximate});
        for (Fare *fare : {&out, back ? &*back : &out}) {
            fare->mode = mode ? *mode : m_usualModes.of(*fare);
            fare->terms = terms->second;
            fare->isSelfTransfer = fare->changes != 0 && (isSelfTransfer || fare->isSelfTransfer);
        }
    }

    std::optional<WallClock> readSearchTime(Date leaves)
    {
        const Field field = m_row.mapping.has(Field::Seen) ? Field::Seen : Field::DaysBefore;
        const Minutes time = m_seenTime->moment.time.value_or(m_seen->moment.time.value_or(Minutes(0)));
        if (field == Field::DaysBefore && *m_daysBefore)
            return WallClock(leaves.midnight()) + time -
                   Minutes(std::lround(**m_daysBefore * wholeDay.count()));
        if (const std::optional<Date> date = m_seen->date())
            return WallClock(date->midnight()) + time - m_seen->moment.utcOffset.value_or(Minutes(0));
        return m_row.has(field) ? m_row.note(Cause::Seen, field) : std::nullopt;
    }

    static bool tellsOfWayBack(const QString &text)
    {
        return !readYesOrNo(text) && readIsReturn(text).value_or(true);
    }
    static std::optional<bool> readIsSelfTransfer(const QString &text)
    {
        return saysSelfTransfer(text) ? true : readYesOrNo(text);
    }

    FareRow m_row;
    FareTable &m_fares;
    Sightings &m_sightings;
    /// Blank where a row is not marked.
    std::vector<std::pair<Column, Cause>> m_marks;
    TablePlaces m_places{m_row, m_fares};
    RowPrices m_prices{m_row};
    RowJourney m_out{m_row, Half::Out, m_places, m_fares};
    RowJourney m_back{m_row, Half::Back, m_places, m_fares};
    FieldValues<std::optional<bool>> m_tripType{
        m_row, Field::TripType, [this](const Cell &cell) {
            const std::optional<bool> isYes = readYesOrNo(cell.string());
            return isYes ? *isYes != m_row.mapping.negated.contains(Field::TripType)
                         : readIsReturn(cell.string());
        }};
    FieldValues<bool> m_hasReturnDate{m_row, Field::ReturnDepart, tellsOfWayBack};
    FieldValues<bool> m_hasReturnAirline{m_row, Field::ReturnAirline, tellsOfWayBack};
    FieldValues<TextIndex> m_url{m_row, Field::Url,
                                 [this](const Cell &cell) { return m_fares.addText(cell.text); }};
    FieldValues<std::optional<Mode>> m_mode{m_row, Field::Mode, readTravelMode};
    FieldValues<std::optional<Cabin>> m_cabin{m_row, Field::Cabin, readCabin};
    FieldValues<std::optional<int>> m_cabinBags{m_row, Field::CabinBags, readBagCount};
    FieldValues<std::optional<int>> m_checkedBags{m_row, Field::CheckedBags, readBagCount};
    FieldValues<std::optional<bool>> m_selfTransfer{m_row, Field::SelfTransfer, readIsSelfTransfer};
    FieldValues<std::optional<bool>> m_approximate{m_row, Field::Approximate, readYesOrNo};
    FieldValues<CellMoment> m_seen = momentsIn(m_row, Field::Seen);
    FieldValues<CellMoment> m_seenTime = momentsIn(m_row, Field::SeenTime);
    FieldValues<std::optional<double>> m_daysBefore{m_row, Field::DaysBefore, readCount};
    UsualModes m_usualModes{m_fares};
    std::map<std::tuple<KnownBags, std::optional<Cabin>, bool>, TermsIndex> m_terms;
};

} // namespace

ReadRows readRows(const Table &table, const Mapping &mapping, const Deadline &deadline,
                  const std::function<void(double)> &onProgress)
{
    constexpr int rowsBetweenReports = 8192;
    ReadRows result;
    result.fares.reserve(mapping.has(FareField::ReturnDepart) ? 0 : table.lines.size());
    TicketReader reader(table, mapping, result);
    for (const RowIndex row : table.lines.indices()) {
        deadline.checkNowAndThen(row.value());
        if (onProgress && (row.value() + 1) % rowsBetweenReports == 0)
            onProgress(row.value() / static_cast<double>(table.lines.count()));
        reader.read(row);
    }
    result.warnings = reader.warnings();
    return result;
}

} // namespace wayfare
