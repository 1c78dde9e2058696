#pragma once

#include "document/Workspace.h"

#include <QWidget>

namespace wayfare {

class RequestForm;

/// What is always in view: the home, the dates, the length, who travels with which bags, and the way to live
/// prices.
class TripBar : public QWidget
{
    Q_OBJECT

public:
    explicit TripBar(Workspace &workspace, QWidget *parent = nullptr);

    void focusHome();

signals:
    /// The home of a trip that has no places yet was entered.
    void begun();

private:
    void addLength();
    void addParty();

    Workspace &m_workspace;
    RequestForm *m_form;
    QWidget *m_home = nullptr;
};

} // namespace wayfare
