#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace wayfare {

/// Starts or cancels the download. Above the button stand its sources or, while it runs, the time left.
class LivePricesButton : public QWidget
{
    Q_OBJECT

public:
    explicit LivePricesButton(Workspace &workspace, QWidget *parent = nullptr);

private:
    void draw(const WindowState &state);
    static QString caption(const LiveState &live);

    QLabel *m_caption;
    QPushButton *m_button;
};

} // namespace wayfare
