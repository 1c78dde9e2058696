#pragma once

#include "document/Workspace.h"
#include "widgets/FoldedSection.h"

namespace wayfare {

class RequestForm;

/// The rules on the days and hours of legs, on airlines, and on changing planes.
class FlightRules : public FoldedSection
{
    Q_OBJECT

public:
    explicit FlightRules(Workspace &workspace, QWidget *parent = nullptr);

    void showRequest(const ResolvedTrip &resolved);
    /// Unfolds for a mistake of its own.
    void showMistakes(const Diagnostics &mistakes);

private:
    void addLegRule(const QString &id, const QString &title, LegRule TripRules::*rule,
                    const FieldKey *weekdays);
    void addChanges();
    void addAirlines(const QString &id, const QString &label, const FieldKey *key,
                     std::vector<std::string> TripSpec::*airlines);
    void addAvoidedPlaces();
    static QStringList summary(const ResolvedTrip &resolved);

    Workspace &m_workspace;
    RequestForm *m_form;
};

} // namespace wayfare
