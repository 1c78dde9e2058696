#pragma once

#include "document/Workspace.h"
#include "widgets/FoldedSection.h"

namespace wayfare {

class RequestForm;

/// What beds cost and the trip may cost, and what comfort is worth to the balanced trip.
class CostOptions : public FoldedSection
{
    Q_OBJECT

public:
    explicit CostOptions(Workspace &workspace, QWidget *parent = nullptr);

    void showRequest(const TripSpec &request);
    /// Unfolds for a mistake of its own.
    void showMistakes(const Diagnostics &mistakes);

private:
    void addBeds();
    void addComfort();

    RequestForm *m_form;
};

} // namespace wayfare
