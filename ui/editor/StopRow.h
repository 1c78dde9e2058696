#pragma once

#include "Request.h"

#include <QWidget>

class QSpinBox;
class QToolButton;

namespace wayfare {

class Note;

/// One city of the list, with its nights.
class StopRow : public QWidget
{
    Q_OBJECT

public:
    explicit StopRow(QWidget *parent = nullptr);

    /// Takes a resolved stop, and emits nothing.
    void setStop(const Stop &stop);
    void setMistake(const QString &text);
    /// Puts the row's fields after `previous` in the tab order, and returns the last of them.
    QWidget *chainFocus(QWidget *previous);

signals:
    void nightsEdited(wayfare::NightRange nights);
    void removeRequested();

private:
    Note *m_name;
    QSpinBox *m_leastNights;
    QSpinBox *m_mostNights;
    QToolButton *m_remove;
    Note *m_rules;
    Note *m_mistake;
};

} // namespace wayfare
