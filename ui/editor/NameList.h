#pragma once

#include <QWidget>

class QLineEdit;

namespace wayfare {

/// A field for adding names, and below it those that were added, each with a button that removes it.
class NameList : public QWidget
{
    Q_OBJECT

public:
    /// It takes the field over; acting on it is up to the caller.
    explicit NameList(QLineEdit *field, QWidget *parent = nullptr);

    void setNames(const QStringList &names);

signals:
    void removeRequested(int index);
    void fieldsChanged();

private:
    QLineEdit *m_field;
    QStringList m_names;
    QWidgetList m_rows;
};

} // namespace wayfare
