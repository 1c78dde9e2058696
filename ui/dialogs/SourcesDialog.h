#pragma once

#include "document/Workspace.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace wayfare {

/// Which services to get live prices from. Accepting it stores the choice, and a new token in the keychain.
class SourcesDialog : public QDialog
{
    Q_OBJECT

public:
    explicit SourcesDialog(Workspace &workspace, QWidget *parent = nullptr);

    void accept() override;

private:
    SourceChoice choice() const;
    QLayout *createTokenLine(Source source);
    void keepToken(Source source, const QByteArray &token);

    Workspace &m_workspace;
    std::map<Source, QCheckBox *> m_boxes;
    std::map<Source, QLineEdit *> m_tokens;
    QSpinBox *m_mostRequests;
};

} // namespace wayfare
