#include "Draft.h"
#include "FieldRules.h"
#include "PriceText.h"

namespace wayfare {
namespace {

class Suggester
{
    Q_DECLARE_TR_FUNCTIONS(Suggester)

public:
    explicit Suggester(Draft &draft)
        : m_draft(draft)
        , m_table(draft.table)
    {
    }

    void run()
    {
        using enum FareField;
        const auto hasOwnName = [&](FareField field) {
            return std::ranges::any_of(m_table.columns, [&](const TableColumn &column) {
                return column.header.isCalled(nameOf(field)) && !column.looks(Look::TimeAlone) &&
                       column.successors.empty();
            });
        };
        if (std::ranges::all_of(std::array{From, To, Depart, Price}, hasOwnName))
            takeOwnNames(false);
        takeStampsOfSearches();
        std::set<FareField> done;
        for (const FieldRule &rule : fieldRules()) {
            if (done.insert(rule.field).second)
                choose(rule.field, rule.field);
        }
        takeOwnNames(false);
        for (const auto &[field, value] : m_draft.settings.values) {
            if (!m_draft.mapping.has(field))
                m_draft.takeValue(field, value);
        }
        takeOtherEnd(From, To);
        takeOtherEnd(To, From);
        if (pricesWayBack()) {
            for (const auto &[field, outward] : wayBackFields)
                choose(field, outward);
            takeOwnNames(true);
        }
        for (const FareField field : {From, To, Depart, Price})
            askIfMissing(field);
        for (const auto &[field, opposite] : {std::pair(Stops, Tag::Direct),
                                              {ReturnStops, Tag::Direct},
                                              {TripType, Tag::OneWay},
                                              {SoldOut, Tag::Available}}) {
            if (m_draft.says(field, opposite) && m_draft.holds(field, Look::YesOrNo))
                m_draft.mapping.negated.insert(field);
        }
        m_draft.mapping.isOwnForm =
            std::ranges::all_of(std::array{From, To, Depart, Price}, [&](FareField field) {
                return m_draft.mapping.has(field) && m_draft.columnOf(field).header.isCalled(nameOf(field));
            });
    }

private:
    struct Candidate
    {
        /// The lower is better.
        std::tuple<std::size_t, bool, int, bool> rank;
        ColumnIndex column;
    };

    /// A time with seconds is that of the search unless its header speaks of the flight, and so is a bare
    /// date beside it.
    void takeStampsOfSearches()
    {
        for (const ColumnIndex stamps :
             m_draft.find(Look::Stamp, {}, Tag::Date | Tag::Time | Tag::Utc | Tag::Search | Tag::Unknown)) {
            const TableColumn &column = m_table.columns[stamps];
            const FareField field = column.looks(Look::Date) ? FareField::Seen : FareField::SeenTime;
            if (!m_draft.isOpen(field) || column.isShared ||
                column.header.says(Tag::Flight | Tag::Journey | Tag::Outward))
                continue;
            m_draft.take(field, stamps);
            for (const ColumnIndex dates : m_draft.find(Look::Date, Tag::Date, Tag::Day | Tag::Search)) {
                if (m_draft.isOpen(FareField::Seen) && std::abs(dates.value() - stamps.value()) == 1 &&
                    !m_table.columns[dates].header.says(Tag::Flight | Tag::Journey | Tag::Outward))
                    m_draft.take(FareField::Seen, dates);
            }
        }
    }

    bool isNeeded(FareField field) const
    {
        using enum FareField;
        const std::map<FareField, FareField> datesOfTimes{{DepartTime, Depart},
                                                          {ArriveTime, Arrive},
                                                          {ReturnDepartTime, ReturnDepart},
                                                          {ReturnArriveTime, ReturnArrive}};
        if (field == Month || field == Year)
            return m_draft.holds(Depart, Look::Count) ||
                   (field == Year && m_draft.holds(Depart, Look::DateWithoutYear));
        // A price whose header names its currency has been converted from that of the row.
        if (field == Currency)
            return !m_draft.says(Price, Tag::MoneyUnit) ||
                   m_draft.columnOf(Price).header.moneyUnit.size() == 1;
        return !datesOfTimes.contains(field) || !m_draft.hasTimeIn(datesOfTimes.at(field));
    }

    /// The columns that a rule for `outward` fits, the best first.
    std::vector<Candidate> candidatesFor(FareField field, FareField outward) const
    {
        const bool hasReturnDates =
            field == FareField::Price && !m_draft.find(Look::Date, Tag::Back, dateTags()).empty();
        std::vector<Candidate> candidates;
        for (const ColumnIndex index : m_draft.freeColumns()) {
            const TableColumn &column = m_table.columns[index];
            const Header &header = column.header;
            if (field != outward && !header.says(Tag::Back))
                continue;
            const Tags tags = field == outward ? header.tags : header.tags.without(Tag::Back) | Tag::Outward;
            const auto rule = std::ranges::find_if(fieldRules(), [&](const FieldRule &own) {
                // Where a value is stored for a field, only a header overrules it.
                return own.field == outward &&
                       (!own.says.isEmpty() || !m_draft.settings.values.contains(field)) &&
                       own.fits(tags, column);
            });
            if (rule == fieldRules().end() || !isPlausible(field, *rule, column))
                continue;
            const bool isForBothWays = hasReturnDates && header.says(Tag::BothWays);
            candidates.push_back({{isForBothWays ? 0 : rule - fieldRules().begin(), column.isShared,
                                   demeritOf(outward, header), !header.isCalled(nameOf(field))},
                                  index});
        }
        std::ranges::stable_sort(candidates, {}, &Candidate::rank);
        return candidates;
    }

    /// Among columns that one rule fits, the plainer header wins.
    static int demeritOf(FareField field, const Header &header)
    {
        const Tags lesser =
            Tag::Unknown | Tag::Segment | Tag::Utc | (field == FareField::Price ? Tag::Outward : Tag::Search);
        const bool mayBeCity = field <= FareField::To && !header.says(Tag::Place);
        return (header.says(lesser) ? 2 : 0) +
               (mayBeCity || header.says(Tag::MoneyUnit | Tag::InMinutes) ? 1 : 0);
    }

    static Tags dateTags() { return Tag::Date | Tag::Day | Tag::Time | Tag::Leaving | Tag::Search; }

    /// What a rule cannot say by one look.
    bool isPlausible(FareField field, const FieldRule &rule, const TableColumn &column) const
    {
        using enum FareField;
        if (rule.field == Depart && rule.look == Look::Count)
            return field == Depart && !m_draft.find(Look::Anything, Tag::Month, Tag::Leaving).empty();
        // "Flight time" may as well be a duration.
        if (rule.field == DepartTime && rule.look == Look::TimeAlone)
            return !column.header.says(Tag::Flight | Tag::Journey);
        if (field == Duration && column.looks(Look::TimeAlone) && !column.looks(Look::SpelledDuration) &&
            !column.header.says(Tag::Duration))
            return m_draft.mapping.has(DepartTime) || m_draft.hasTimeIn(Depart);
        // "Total results" counts something else.
        if (field == Price && !column.header.says(Tag::Price | Tag::MoneyUnit) &&
            !column.looks(Look::Amount) &&
            (column.isShared || column.header.says(Tag::Plain | Tag::Flight | Tag::Segment | Tag::Journey)))
            return false;
        if (field == Price && rule.says.isEmpty() && rule.look == Look::Number)
            return column.header.text.isEmpty() && !column.looks(Look::Stops) &&
                   !column.looks(Look::CodedDate);
        if (rule.field == Flight)
            return !column.isShared || column.header.says(Tag::Flight);
        // Rows that are marked as outward or return are each one journey.
        if (field == TripType && rule.look == Look::TripType)
            return column.countOf(Look::Direction) < column.sample.size() ||
                   column.countOf(Look::TripType) == column.sample.size();
        return true;
    }

    bool agree(FareField field, ColumnIndex one, ColumnIndex other) const
    {
        for (const RowIndex row : m_table.firstRows()) {
            const Cell &first = m_table.columns[one].cells.at(row);
            const Cell &second = m_table.columns[other].cells.at(row);
            // A price that is formatted for people is often rounded.
            const auto amount = [](const Cell &cell) { return PriceText(cell).amount().value_or(0); };
            if (field == FareField::Price ? std::abs(amount(first) - amount(second)) >= 1
                                          : first.text != second.text)
                return false;
        }
        return true;
    }

    void choose(FareField field, FareField outward)
    {
        using enum FareField;
        const std::vector<Candidate> all = m_draft.isOpen(field) && isNeeded(field)
                                               ? candidatesFor(field, outward)
                                               : std::vector<Candidate>();
        if (all.empty())
            return;
        const Candidate &best = all.front();
        // Either of two labels is true, and either of two searches tells the order.
        const bool isDecisive = outward <= Stops || field == TripType;
        std::vector<ColumnIndex> rivals{best.column};
        for (const Candidate &other : all) {
            const bool isOwnAgainstShared =
                m_table.columns[best.column].isShared && !m_table.columns[other.column].isShared;
            if (isDecisive && (other.rank == best.rank || isOwnAgainstShared) &&
                !agree(field, best.column, other.column))
                rivals.push_back(other.column);
        }
        // The same prices may stand once more, with their currency.
        const auto named = std::ranges::find_if(all, [&](const Candidate &other) {
            const TableColumn &column = m_table.columns[other.column];
            return field == Price && column.header.says(Tag::MoneyUnit) &&
                   std::get<0>(other.rank) == std::get<0>(best.rank) &&
                   agree(field, best.column, other.column);
        });
        if (rivals.size() == 1 || isTieHarmless(outward, rivals))
            m_draft.take(field, named == all.end() ? best.column : named->column);
        else
            m_draft.ask(field,
                        {tr("Which column holds \"%1\"?").arg(titleOf(field)), answersAmong(rivals, field)});
    }

    /// Two ways to write one duration, or one number of changes, have as many different values.
    bool isTieHarmless(FareField field, const std::vector<ColumnIndex> &rivals) const
    {
        const auto count = [&](ColumnIndex column) { return m_table.columns[column].cells.values().size(); };
        return (field == FareField::Duration || field == FareField::Stops) &&
               std::ranges::all_of(
                   rivals, [&](ColumnIndex column) { return count(column) == count(rivals.front()); });
    }

    std::vector<TableQuestion::Answer> answersAmong(const std::vector<ColumnIndex> &columns,
                                                    FareField field) const
    {
        std::vector<TableQuestion::Answer> answers;
        answers.reserve(columns.size());
        for (const ColumnIndex column : columns)
            answers.push_back(m_draft.answerWith(m_draft.quoted(column), field, column));
        return answers;
    }

    /// Whatever their values, so that each row gets its own message.
    void takeOwnNames(bool ofWayBack)
    {
        using enum FareField;
        const std::vector<ColumnIndex> free = m_draft.freeColumns();
        for (const ColumnIndex index : m_table.columns.indices()) {
            const TableColumn &column = m_table.columns[index];
            if (m_table.nameOf(index) != column.header.text ||
                (!column.sample.isEmpty() && std::ranges::count(free, index) == 0))
                continue;
            const std::optional<FareField> field =
                valueNamed<FareField>(column.header.letters, fareFieldNames);
            // These are common words, which need not mean what the fields do.
            if (!field || !m_draft.isOpen(*field) || (*field >= ReturnFrom) != ofWayBack || *field == Tax ||
                *field == Direction || *field == Nights || *field == Month || *field == Year ||
                (*field == Currency && !isNeeded(Currency)))
                continue;
            if (column.sample.isEmpty() && m_draft.settings.values.contains(*field))
                continue;
            if (*field != Depart || !column.looks(Look::TimeAlone))
                m_draft.take(*field, index);
        }
    }

    /// With one end known, the only other column of places is the other, unless its header says anything
    /// else.
    void takeOtherEnd(FareField field, FareField known)
    {
        if (!m_draft.isOpen(field) || !m_draft.mapping.has(known))
            return;
        std::vector<ColumnIndex> places =
            m_draft.find(Look::Place, Tag::Place, Tag::City | Tag::Code | Tag::Unknown);
        if (places.empty())
            places = m_draft.find(Look::Place, {}, Tag::Code);
        if (places.size() == 1)
            m_draft.take(field, places.front());
    }

    /// Not if the way out and the way back each have a price, and that of the way out is taken.
    bool pricesWayBack() const
    {
        using enum Tag;
        const Tags price = Price | MoneyUnit | Cents | Total | Unknown;
        const auto hasPriceFor = [&](Tag way) {
            return std::ranges::any_of(m_draft.find(Look::Number, way, price), [&](ColumnIndex column) {
                return m_table.columns[column].header.says(Price | MoneyUnit);
            });
        };
        if (!m_draft.isOpen(FareField::ReturnDepart))
            return m_draft.mapping.has(FareField::ReturnDepart);
        return !m_draft.says(FareField::Price, Outward | OneWay | Leaving) &&
               (m_draft.says(FareField::Price, Total | BothWays) || !hasPriceFor(Back) ||
                hasPriceFor(Outward));
    }

    void askIfMissing(FareField field)
    {
        const auto asksAlready = [&](const TableQuestion &question) {
            return !question.answers.empty() && question.answers.front().settings.columns.contains(field);
        };
        if (m_draft.mapping.has(field) || std::ranges::any_of(m_draft.questions, asksAlready))
            return;
        const std::map<FareField, QString> texts{
            {FareField::From, tr("Where do the journeys start?")},
            {FareField::To, tr("Where do the journeys go?")},
            {FareField::Depart, tr("On which date do the journeys leave?")},
            {FareField::Price, tr("Which column holds the price?")}};
        std::vector<ColumnIndex> columns;
        const auto offer = [&](Look look, Tags maySay) {
            std::ranges::copy(m_draft.find(look, {}, maySay | Tag::Unknown), std::back_inserter(columns));
        };
        if (field == FareField::Price) {
            offer(Look::Number, Tag::Price | Tag::Total | Tag::MoneyUnit | Tag::Foreign);
        } else if (field == FareField::Depart) {
            offer(Look::Date, dateTags());
            offer(Look::DateWithoutYear, dateTags());
        } else {
            offer(Look::Place, Tag::Place | Tag::City | Tag::Code);
        }
        if (field == FareField::Depart && m_draft.mapping.has(FareField::Seen))
            columns.push_back(m_draft.mapping.columns.at(FareField::Seen));
        m_draft.ask(field, {texts.at(field), answersAmong(columns, field), field});
    }

    Draft &m_draft;
    const Table &m_table;
};

} // namespace

void suggestColumns(Draft &draft)
{
    Suggester(draft).run();
}

} // namespace wayfare
