#pragma once

#include "document/LivePrices.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace wayfare {

/// Starts or cancels the download. Above the button stand its sources or, while it runs, the time left.
class LivePricesButton : public QWidget
{
    Q_OBJECT

public:
    explicit LivePricesButton(LivePrices &live, QWidget *parent = nullptr);

private:
    void follow();
    QString caption() const;

    LivePrices &m_live;
    QLabel *m_caption;
    QPushButton *m_button;
};

} // namespace wayfare
