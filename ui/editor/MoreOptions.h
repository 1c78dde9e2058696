#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QToolButton;

namespace wayfare {

class GroundOptions;
class Note;
class RequestForm;

/// The rarer rules of the whole trip, and the user's own links and transfers. While it is folded, it lists
/// those that are set.
class MoreOptions : public QWidget
{
    Q_OBJECT

public:
    explicit MoreOptions(Workspace &workspace, QWidget *parent = nullptr);

    void showRequest(const Request &resolved);
    /// Unfolds for a mistake of its own.
    void showMistakes(const std::vector<FieldMessage> &mistakes);

signals:
    void fieldsChanged();
    void editing(QWidget *form);

private:
    void createForm();

    void addOptionalCount();
    void addTicketChoices();
    static QStringList summary(const Request &resolved);

    Workspace &m_workspace;
    QToolButton *m_unfold;
    Note *m_summary;
    QWidget *m_page;
    RequestForm *m_form;
    GroundOptions *m_ground;
};

} // namespace wayfare
