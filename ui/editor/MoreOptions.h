#pragma once

#include "document/Workspace.h"
#include "widgets/FoldedSection.h"

namespace wayfare {

class GroundOptions;
class RequestForm;

/// The rarer rules of the whole trip, and the user's own links and transfers.
class MoreOptions : public FoldedSection
{
    Q_OBJECT

public:
    explicit MoreOptions(Workspace &workspace, QWidget *parent = nullptr);

    void showRequest(const Request &resolved);
    /// Unfolds for a mistake of its own.
    void showMistakes(const std::vector<FieldMessage> &mistakes);

private:
    void createForm();
    void addOptionalCount();
    void addTicketChoices();
    static QStringList summary(const Request &resolved);

    Workspace &m_workspace;
    RequestForm *m_form;
    GroundOptions *m_ground;
};

} // namespace wayfare
