#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QDoubleSpinBox;
class QSlider;

namespace wayfare {

class Note;
class ObjectiveCard;

/// The cheapest, the balanced and the fastest trip side by side, and what an hour is worth for the balanced
/// one. Choosing a card makes it the trip's objective. The card of the trip shown is marked.
class ObjectiveCards : public QWidget
{
    Q_OBJECT

public:
    explicit ObjectiveCards(Workspace &workspace, QWidget *parent = nullptr);

private:
    void choose(Objective objective);
    void setHourValue(double amount);
    static QString noteFor(const WindowState &state, Objective objective);
    void showTrips(const WindowState &state);
    void showHourValue(const WindowState &state);
    void markShownTrip(const WindowState &state);

    Workspace &m_workspace;
    std::vector<ObjectiveCard *> m_cards;
    /// Shown for the balanced objective.
    QWidget *m_worth;
    QSlider *m_slider;
    QDoubleSpinBox *m_hourValue;
    Note *m_mistake;
};

} // namespace wayfare
