#pragma once

#include "CellValues.h"
#include "LatestPrices.h"
#include "PriceMarks.h"
#include "RowTerms.h"
#include "RowTimes.h"
#include "TablePlaces.h"
#include "Via.h"

namespace wayfare {

/// Turns a run of a table's rows into fares.
class FareRowReader
{
public:
    /// Reads on from where `rows` stands. The layout and the table must outlive it.
    FareRowReader(const TableLayout &layout, Conventions conventions, const CsvReader &rows,
                  FareTable &table);

    /// Adds the next row's fare, or notes why it has none. False at the end. Throws FileError.
    bool readRow();
    const CsvReader &csv() const { return m_row.csv(); }
    const Conventions &conventions() const { return m_conventions; }

    const RowNotes &notes() const { return m_row.notes(); }
    const Sightings &sightings() const { return m_sightings; }
    /// Takes over the warnings and the sightings of a reader of later rows.
    void adopt(const FareRowReader &later);
    /// What was assumed, and then the notes on the rows.
    QStringList warnings() const;

private:
    using Cause = RowNotes::Cause;

    /// The columns of one of a row's journeys.
    struct Journey
    {
        Journey(const TableLayout &layout, Conventions &conventions, FareRow &row);

        RowTimes times;
        /// The column of stops holds whether the flight is direct.
        bool stopsSayDirect = false;
        /// Cells hold one value for each flight of the journey.
        bool hasSegments = false;
    };
    using Names = std::pair<std::string_view, std::string_view>;

    void readTicket();
    /// Empty if the row does not say.
    std::optional<bool> saysReturn();
    bool describesWayBack() const;
    bool readSelfTransfer();
    std::optional<Fare> readJourney(Journey &journey, Names ends, std::optional<Date> earliest = {});
    std::optional<Fare> readWayBack(const Fare &out, Names outEnds);
    std::optional<Money> readPrice();
    Sighting readSighting(Date leaves);
    std::optional<WallClock> readSearchTime(Date leaves);
    bool mayStandFor(std::string_view unit, Currency currency);
    std::optional<std::uint8_t> readChanges(const Journey &journey);
    /// Each of the segments' names once.
    TextIndex addNames(std::string_view text);
    TextIndex readFlight();

    const TableLayout &m_layout;
    /// One column holds both places.
    bool m_hasRoutes = m_layout.column(FareField::From) == m_layout.column(FareField::To);
    PriceMarks m_marks{m_layout};
    Conventions m_conventions;
    FareRow m_row;
    FareTable &m_table;
    TablePlaces m_places;
    Journey m_out;
    std::optional<Journey> m_back;
    ViaReader m_via{m_row, m_table};
    RowTerms m_terms{m_layout, m_row, m_table};
    CellMemo<std::optional<bool>> m_tripTypes;
    CellMemo<std::optional<Moment>> m_searches{Moment::readDate};
    CellMemo<std::optional<Cabin>> m_cabins{readCabin};
    Sightings m_sightings;
    /// Said of the whole ticket in the present row.
    bool m_isSelfTransfer = false;
    std::optional<bool> m_priceSaysReturn;
    CellMemo<std::optional<int>> m_stops{readStops};
    CellMemo<bool> m_stopsSaySelfTransfer{saysSelfTransfer};
    std::pair<std::string, Currency> m_lastAgreement;
    /// Of the latest row's currency.
    std::optional<std::pair<Currency, double>> m_priceUnit;
};

} // namespace wayfare
