#include "CellValues.h"
#include "Draft.h"
#include "FareEnds.h"
#include "FieldRules.h"
#include "PriceText.h"

#include <QLocale>

namespace wayfare {
namespace {

class DoubtReview
{
    Q_DECLARE_TR_FUNCTIONS(DoubtReview)

public:
    explicit DoubtReview(Draft &draft)
        : m_draft(draft)
        , m_table(draft.table)
        , m_mapping(draft.mapping)
    {
    }

    void run()
    {
        joinPartsOfDate();
        addCountries(Field::From, Tag::Origin | Tag::Leaving);
        addCountries(Field::To, Tag::Destination | Tag::Landing);
        weighOtherDates();
        weighTimes();
        weighDirections();
        weighReturns();
        weighTaxes();
        weighParty();
        takeModeFromHeaders();
        noteUnused();
    }

private:
    using Field = FareField;

    const Cell &cell(Field field, RowIndex row) const { return m_draft.columnOf(field).cells.at(row); }

    /// The day, the month and the year may have a column each.
    void joinPartsOfDate()
    {
        if (!m_mapping.has(Field::Month) || !m_draft.holds(Field::Depart, Look::Count))
            return;
        m_draft.take(Field::Depart, m_table.derive(QStringLiteral("(date)"), [&](RowIndex row) {
            const QString month = cell(Field::Month, row).string();
            const QString name = QLocale::c().monthName(month.toInt());
            return QStringList{cell(Field::Depart, row).string(), name.isEmpty() ? month : name}
                .join(u' ')
                .toStdString();
        }));
    }

    /// A column of countries tells namesakes apart.
    void addCountries(Field end, Tags side)
    {
        std::vector<ColumnIndex> parts = m_draft.find(Look::Words, Tag::Country, side | Tag::Code);
        std::erase_if(parts, [&](ColumnIndex column) { return !m_table.columns[column].header.says(side); });
        if (parts.empty() || m_draft.holds(end, Look::PlaceCode))
            return;
        parts = {m_mapping.columns.at(end), parts.front()};
        const ColumnIndex both =
            m_table.derive(QStringLiteral("(%1, country)").arg(nameOf(end)),
                           [&](RowIndex row) { return m_table.joined(parts, row, ", "); });
        m_table.columns[both].cells = m_table.columns[both].cells.mapped([](const QString &text) {
            const QString place = text.section(QStringLiteral(", "), 0, -2);
            const LocationKey key = locate(text).key;
            return place.isEmpty() || (key.kind != LocationKey::Kind::Other && key != locate(place).key)
                       ? text
                       : place;
        });
        m_draft.take(end, both);
    }

    /// Before the flights, a date is that of the search. After them, it may be that of the way back.
    void weighOtherDates()
    {
        const auto daysAfter = [&](ColumnIndex column) {
            return m_table.usualDaysBetween(m_mapping.columns.at(Field::Depart), column);
        };
        constexpr int mostDaysOfLeg = 3;
        if (m_mapping.has(Field::Arrive) && !m_draft.settings.columns.contains(Field::Arrive) &&
            !m_mapping.isOwnForm && !m_draft.hasTimeIn(Field::Arrive) &&
            m_draft.isOpen(Field::ReturnDepart) &&
            daysAfter(m_mapping.columns.at(Field::Arrive)) >
                (m_draft.says(Field::Arrive, Tag::End) ? 1 : mostDaysOfLeg)) {
            m_draft.take(Field::ReturnDepart, m_mapping.columns.at(Field::Arrive));
            m_draft.leaveOut(Field::Arrive);
        }
        const Tags moment = Tag::Date | Tag::Day | Tag::Time | Tag::Utc | Tag::Unknown | Tag::Leaving |
                            Tag::Destination | Tag::Price;
        for (const ColumnIndex column : m_draft.find(Look::Date, {}, moment)) {
            const TableColumn &dates = m_table.columns[column];
            const bool isOfFlights =
                dates.header.says(Tag::Leaving | Tag::Flight | Tag::Journey | Tag::Outward);
            const bool givesYears = m_draft.holds(Field::Depart, Look::DateWithoutYear);
            if (m_draft.isOpen(Field::Seen) && ((daysAfter(column) < 0 && !isOfFlights) || givesYears)) {
                m_draft.take(Field::Seen, column);
            } else if (m_draft.isOpen(Field::ReturnDepart) && !dates.isShared && daysAfter(column) > 1) {
                m_draft.ask(
                    Field::ReturnDepart,
                    {tr("%1 holds later dates. What are they?").arg(m_draft.quoted(column)),
                     {m_draft.answerWith(tr("The way back of a return ticket"), Field::ReturnDepart, column),
                      m_draft.answerWith(tr("The dates of the journeys"), Field::Depart, column),
                      TableQuestion::column(tr("Something else"), Field::ReturnDepart, {})}});
            }
        }
    }

    void weighTimes()
    {
        // A bare "Time" beside the date of a search belongs to it.
        if (m_mapping.has(Field::Seen) && m_mapping.has(Field::DepartTime) &&
            m_draft.isOpen(Field::SeenTime) && !m_draft.settings.columns.contains(Field::DepartTime) &&
            !m_draft.says(Field::DepartTime, Tag::Leaving | Tag::Outward | Tag::Origin) &&
            m_mapping.columns.at(Field::DepartTime).value() == m_mapping.columns.at(Field::Seen).value() + 1)
            m_draft.take(Field::SeenTime, m_mapping.columns.extract(Field::DepartTime).mapped());
        const std::vector<ColumnIndex> times = m_draft.find(Look::TimeAlone, Tag::Time, {});
        if (!times.empty() && m_draft.isOpen(Field::DepartTime) && m_draft.isOpen(Field::Duration) &&
            !m_draft.hasTimeIn(Field::Depart))
            m_draft.ask(Field::DepartTime,
                        {tr("What does %1 hold?").arg(m_draft.quoted(times.front())),
                         {m_draft.answerWith(titleOf(Field::DepartTime), Field::DepartTime, times.front()),
                          m_draft.answerWith(titleOf(Field::Duration), Field::Duration, times.front())}});
    }

    /// Rows that are marked as outward or return are each one journey, with its own price.
    void weighDirections()
    {
        std::vector<ColumnIndex> marks =
            m_draft.find(Look::Direction, {}, Tag::Direction | Tag::Type | Tag::Route | Tag::Unknown);
        if (m_mapping.has(Field::Direction))
            marks = {m_mapping.columns.at(Field::Direction)};
        if (marks.empty())
            return;
        const Column ways = m_table.columns[marks.front()].cells.mapped(
            [](const QString &text) { return readIsWayBack(text) == true ? "back" : ""; });
        const auto isBack = [&](RowIndex row) { return !ways.at(row).isEmpty(); };
        std::set<std::string_view> destinations;
        std::set<std::string_view> startsOfWaysBack;
        for (const RowIndex row : m_table.lines.indices())
            (isBack(row) ? startsOfWaysBack : destinations)
                .insert(cell(isBack(row) ? Field::From : Field::To, row).text);
        const bool isTurned = std::ranges::any_of(
            startsOfWaysBack, [&](std::string_view start) { return destinations.contains(start); });
        const bool isOpen = !ways.isEmpty() && !isTurned && m_draft.isOpen(Field::Direction);
        // A route that stands once for the lists of both ways is that of the way out.
        if (isOpen && m_draft.columnOf(Field::From).isShared)
            m_draft.take(Field::Direction, marks.front());
        else if (isOpen)
            m_draft.ask(Field::Direction,
                        {tr("%1 marks some rows as the way back. Which way do they go?")
                             .arg(m_draft.quoted(marks.front())),
                         {m_draft.answerWith(tr("From their destination to their origin"), Field::Direction,
                                             marks.front()),
                          TableQuestion::column(tr("As they are written"), Field::Direction, {})}});
        const auto forWayBack = [&](Field field, Field other) {
            return m_table.derive(QStringLiteral("(%1, by direction)").arg(nameOf(field)), [&](RowIndex row) {
                return std::string(
                    cell(isBack(row) && !cell(other, row).isEmpty() ? other : field, row).text);
            });
        };
        if (m_mapping.has(Field::Direction))
            std::tie(m_mapping.columns[Field::From], m_mapping.columns[Field::To]) =
                std::pair{forWayBack(Field::From, Field::To), forWayBack(Field::To, Field::From)};
        if (m_mapping.has(Field::ReturnDepart) && !ways.isEmpty() && !m_draft.hasTimeIn(Field::Depart))
            m_draft.take(Field::Depart, forWayBack(Field::Depart, Field::ReturnDepart));
        if (!ways.isEmpty() && m_draft.isOpen(Field::TripType))
            m_draft.takeValue(Field::TripType, QStringLiteral("one-way"));
    }

    void weighReturns()
    {
        using Returns = Mapping::Returns;
        const bool isTurnedOff = !m_draft.isOpen(Field::TripType) && !m_mapping.has(Field::TripType);
        if (!isTurnedOff)
            m_mapping.returns =
                m_draft.says(Field::Price, Tag::BothWays | Tag::Back) ? Returns::All : Returns::ByWayBack;
        if (m_mapping.has(Field::ReturnDepart) || m_mapping.has(Field::Nights))
            return;
        // Wayfare's own export gives the nights after each leg.
        const std::vector<ColumnIndex> stays = m_draft.find(Look::Count, Tag::Stay,
                                                            Tag::Number | Tag::Days | Tag::Duration |
                                                                Tag::Total | Tag::Destination | Tag::Unknown);
        const auto allSayReturn = [&] {
            return m_draft.holds(Field::TripType, Look::TripType) &&
                   std::ranges::all_of(m_draft.columnOf(Field::TripType).sample,
                                       [](const QString &text) { return readIsReturn(text) == true; });
        };
        const bool areReturns =
            m_mapping.has(Field::TripType) ? allSayReturn() : m_mapping.returns == Returns::All;
        if (!stays.empty() && !m_mapping.isOwnForm && m_draft.isOpen(Field::Nights) &&
            (areReturns || m_draft.isOpen(Field::TripType)))
            m_draft.ask(Field::Nights,
                        {tr("%1 gives a length of stay. Do the prices include the way back?")
                             .arg(m_draft.quoted(stays.front())),
                         {m_draft.answerWith(tr("Yes, after those nights"), Field::Nights, stays.front()),
                          TableQuestion::column(tr("No"), Field::Nights, {})}});
        else if (areReturns && m_draft.isOpen(Field::ReturnDepart))
            m_draft.ask(Field::ReturnDepart,
                        {tr("The prices are for return tickets. On which date is the way back?"),
                         {TableQuestion::column(tr("They are one-way after all"), Field::TripType, {})},
                         Field::ReturnDepart});
    }

    /// One column with the values of several, which the reader adds up.
    ColumnIndex sumOf(const std::vector<ColumnIndex> &parts, const QString &header)
    {
        return parts.size() == 1
                   ? parts.front()
                   : m_table.derive(header, [&](RowIndex row) { return m_table.joined(parts, row); });
    }

    bool exceeds(ColumnIndex column, double least) const
    {
        return std::ranges::any_of(m_table.columns[column].sample,
                                   [&](const QString &text) { return PriceText(text).amount() > least; });
    }

    void weighTaxes()
    {
        std::vector<ColumnIndex> taxes =
            m_draft.find(Look::Number, Tag::Tax,
                         Tag::Price | Tag::Total | Tag::MoneyUnit | Tag::Cents | Tag::Place | Tag::Search |
                             Tag::Adults | Tag::Each | Tag::Travellers | Tag::Unknown);
        std::erase_if(taxes, [&](ColumnIndex column) { return !exceeds(column, 0); });
        if (taxes.empty() || !m_draft.isOpen(Field::Tax) ||
            m_draft.says(Field::Price, Tag::Total | Tag::Including))
            return;
        const ColumnIndex all = sumOf(taxes, QStringLiteral("(taxes)"));
        if (m_draft.says(Field::Price, Tag::Base))
            m_draft.take(Field::Tax, all);
        else
            m_draft.ask(Field::Tax, {tr("Does %1 come on top of %2?")
                                         .arg(m_draft.quoted(taxes.front()),
                                              m_draft.quoted(m_mapping.columns.at(Field::Price))),
                                     {m_draft.answerWith(tr("Yes"), Field::Tax, all),
                                      TableQuestion::column(tr("No, it is included"), Field::Tax, {})}});
    }

    void weighParty()
    {
        if (!m_draft.isOpen(Field::PriceFor) || m_draft.says(Field::Price, Tag::Each))
            return;
        if (const int seats = m_draft.columnOf(Field::Price).header.seats; seats > 0) {
            m_draft.takeValue(Field::PriceFor, QString::number(seats));
            return;
        }
        const auto counts = [&](Tag who) {
            std::vector<ColumnIndex> found = m_draft.find(
                Look::Stops, who, Tag::Number | Tag::Total | Tag::Search | Tag::Travellers | Tag::Foreign);
            found.resize(std::min<std::size_t>(1, found.size()));
            return found;
        };
        std::vector<ColumnIndex> parts = counts(Tag::Adults);
        if (parts.empty())
            parts = counts(Tag::Travellers);
        else
            std::ranges::copy(counts(Tag::Children), std::back_inserter(parts));
        if (parts.empty() || (!exceeds(parts.front(), 1) && (parts.size() == 1 || !exceeds(parts.back(), 0))))
            return;
        const ColumnIndex seats = sumOf(parts, QStringLiteral("(seats)"));
        if (m_draft.says(Field::Price, Tag::Total))
            m_draft.take(Field::PriceFor, seats);
        else
            m_draft.ask(Field::PriceFor,
                        {tr("%1 gives several travellers. Whom is each price for?")
                             .arg(m_draft.quoted(parts.front())),
                         {m_draft.answerWith(tr("All of them"), Field::PriceFor, seats),
                          TableQuestion::value(tr("One of them"), Field::PriceFor, QStringLiteral("1"))}});
    }

    /// As in "Train number".
    void takeModeFromHeaders()
    {
        const auto isSaid = [&](Tags any) {
            return std::ranges::any_of(m_table.columns,
                                       [&](const TableColumn &column) { return column.header.says(any); });
        };
        if (m_draft.isOpen(Field::Mode) && !m_mapping.isOwnForm && !isSaid(Tag::Flight) &&
            isSaid(Tag::Bus) != isSaid(Tag::Train))
            m_draft.takeValue(Field::Mode,
                              isSaid(Tag::Bus) ? QStringLiteral("coach") : QStringLiteral("train"));
    }

    void noteUnused()
    {
        QStringList unused;
        for (const ColumnIndex index : m_draft.freeColumns()) {
            const TableColumn &column = m_table.columns[index];
            const bool isTime = column.looks(Look::TimeAlone) ||
                                (column.header.says(Tag::Leaving) && column.header.says(Tag::Time));
            const bool isOfWayBack = column.header.says(Tag::Back) && column.looks(Look::Date) &&
                                     !m_mapping.has(Field::ReturnDepart);
            const bool isOfSearch =
                column.header.says(Tag::Search) &&
                !column.header.says(Tag::Price | Tag::Url | Tag::Unknown) && !column.isShared &&
                column.header.says(Tag::Date | Tag::Time | Tag::Plain) && m_draft.isOpen(Field::Seen);
            if (isOfWayBack || isOfSearch ||
                (isTime && m_draft.isOpen(Field::DepartTime) && !m_draft.hasTimeIn(Field::Depart)))
                unused.append(m_draft.quoted(index));
        }
        if (!unused.isEmpty())
            m_draft.warnings.append(tr("not used, though they look like dates or times: %1")
                                        .arg(unused.join(QStringLiteral(", "))));
    }

    Draft &m_draft;
    Table &m_table;
    Mapping &m_mapping;
};

} // namespace

void doubtEncoding(Draft &draft)
{
    static const QRegularExpression beyondAscii(QStringLiteral("[^ -~]"));
    static const QRegularExpression debris(QStringLiteral(R"([^ -~\p{L}’–])"));
    QStringList odd;
    for (const TableColumn &column : draft.table.columns) {
        if (!draft.questions.empty() && column.header.says(Tag::Unknown))
            odd.append(column.header.text);
    }
    for (const FareField end : {FareField::From, FareField::To}) {
        for (const QString &name : draft.mapping.has(end) ? draft.columnOf(end).sample : QStringList()) {
            if (name.contains(debris) || !hasLook(name, Look::Place))
                odd.append(name);
        }
    }
    if (const QStringList garbled = odd.filter(beyondAscii); !garbled.isEmpty())
        draft.questions = {
            {DoubtReview::tr("The file does not say its encoding, and \"%1\" may be garbled. Which is it?")
                 .arg(excerpt(garbled.front())),
             usualEncodings()}};
}

void weighDoubts(Draft &draft)
{
    DoubtReview(draft).run();
}

} // namespace wayfare
