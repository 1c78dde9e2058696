#pragma once

#include "Exchange.h"
#include "document/Workspace.h"
#include "widgets/FoldedSection.h"

namespace wayfare {

class GroundOptions;
class Note;
class RequestForm;

/// The rarer rules of the whole trip, and the user's own links and transfers.
class MoreOptions : public FoldedSection
{
    Q_OBJECT

public:
    explicit MoreOptions(Workspace &workspace, QWidget *parent = nullptr);

    void showRequest(const ResolvedTrip &resolved);
    /// Unfolds for a mistake of its own.
    void showMistakes(const Diagnostics &mistakes);

private:
    void createForm();
    void addCurrency();
    void convert(TripSpec &request, Currency currency);
    static QString describe(const Exchange &exchange);
    void addChoices();
    void addGroundRules();
    static QStringList summary(const ResolvedTrip &resolved);

    Workspace &m_workspace;
    RequestForm *m_form;
    GroundOptions *m_ground;
    Note *m_rate;
    /// The request before and after the last change of currency.
    TripSpec m_typed;
    TripSpec m_converted;
};

} // namespace wayfare
