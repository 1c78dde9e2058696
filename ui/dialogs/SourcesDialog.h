#pragma once

#include "document/LivePrices.h"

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
    explicit SourcesDialog(LivePrices &live, QWidget *parent = nullptr);

    void accept() override;

private:
    SourceChoice choice() const;
    void keepToken(const QByteArray &token);

    LivePrices &m_live;
    std::map<Source, QCheckBox *> m_boxes;
    QLineEdit *m_token;
    QSpinBox *m_mostRequests;
};

} // namespace wayfare
