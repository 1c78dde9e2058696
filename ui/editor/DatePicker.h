#pragma once

#include "Date.h"

#include <QDateEdit>

namespace wayfare {

/// A date with a calendar, which F4 opens. The arrow keys step its parts, and typing gives a new date in any
/// usual form: `5 Feb 2027`, `5/2`, or just `5`, or `April`.
class DatePicker : public QDateEdit
{
    Q_OBJECT

public:
    explicit DatePicker(QWidget *parent = nullptr);

    QSize sizeHint() const override;

signals:
    /// The name of a month was typed. If nothing takes this up, its first day is set.
    void monthTyped(wayfare::DateRange month);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void openCalendar();
    /// Leaves the date as it is, and returns false, if the text is none.
    bool takeTypedDate();
    void endTyping();

    /// Lies over the date while one is typed.
    QLineEdit *m_typed;
};

} // namespace wayfare
