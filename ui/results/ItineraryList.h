#pragma once

#include "Itinerary.h"

#include <QListView>

class QStandardItemModel;

namespace wayfare {

/// A trip's legs and stays, one row each.
class ItineraryList : public QListView
{
    Q_OBJECT

public:
    explicit ItineraryList(QWidget *parent = nullptr);

    void setItinerary(const Itinerary &itinerary);

private:
    QStandardItemModel *m_rows;
    Itinerary m_shown;
};

} // namespace wayfare
