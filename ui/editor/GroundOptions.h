#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QVBoxLayout;

namespace wayfare {

class RequestForm;

/// The user's own links and transfers, each as a small form.
class GroundOptions : public QWidget
{
    Q_OBJECT

public:
    explicit GroundOptions(Workspace &workspace, QWidget *parent = nullptr);

    /// While it is folded away, it builds no forms. `fallback` gets the focus of a form that goes.
    void showRequest(bool isFolded, QWidget *fallback);
    void showMistakes(const Diagnostics &mistakes);

    /// A line for each kind that a resolved request has.
    static QStringList summary(const ResolvedTrip &resolved);

signals:
    void fieldsChanged();

private:
    void addLinkForm();
    void addTransferForm();

    Workspace &m_workspace;
    QVBoxLayout *m_linkLayout;
    QVBoxLayout *m_transferLayout;
    IndexedVector<LinkIndex, RequestForm *> m_links;
    IndexedVector<TransferIndex, RequestForm *> m_transfers;
};

} // namespace wayfare
