#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QToolButton;

namespace wayfare {

class NightsField;
class Note;
class RequestForm;

/// The city at one position of the list: its nights and, folded away, all its other rules.
class StopRow : public QWidget
{
    Q_OBJECT

public:
    StopRow(Workspace &workspace, StopIndex stop, QWidget *parent = nullptr);

    void showRequest(const ResolvedTrip &resolved);
    void showMistakes(const Diagnostics &mistakes);

    bool isUnfolded() const;
    void setUnfolded(bool isUnfolded);

signals:
    /// By -1 or 1.
    void moveRequested(int step);
    void removeRequested();
    /// Fields have been added, so the order of tabbing needs settling.
    void fieldsChanged();
    void mistakeShown();

private:
    void updateDetails();
    void createDetails(std::size_t optionCount);
    void addBedRows();
    void addPlaceRow(std::size_t option);
    static QString summary(const StopSpec &stop);

    Workspace &m_workspace;
    StopIndex m_stop;
    QToolButton *m_unfold;
    Note *m_name;
    NightsField *m_nights;
    QToolButton *m_remove;
    Note *m_rules;
    Note *m_mistake;
    /// Null while folded.
    RequestForm *m_details = nullptr;
    std::size_t m_optionCount = 0;
    std::size_t m_appointmentCount = 0;
    bool m_hasPlaceRows = false;
};

} // namespace wayfare
