#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace wayfare {

class Note;

/// A scrolling column of rows that are rebuilt as a whole, but only while it can be seen.
class RowList : public QScrollArea
{
    Q_OBJECT

public:
    explicit RowList(QWidget *parent);

protected:
    /// Calls addRow() for each row, and returns a remark to stand above them.
    virtual QString fill() = 0;
    void addRow(QWidget *row);
    void refill();
    void showEvent(QShowEvent *event) override;

private:
    Note *m_remark;
    QVBoxLayout *m_layout;
    QWidgetList m_rows;
};

} // namespace wayfare
