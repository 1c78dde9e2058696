#pragma once

#include "Place.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace wayfare {

/// A field that completes the names and codes of cities and airports. `VIE + BTS` counts as one city.
class PlaceEdit : public QLineEdit
{
    Q_OBJECT

public:
    explicit PlaceEdit(QWidget *parent = nullptr);

    void setPlace(const Place &place);
    /// More names to complete, beside those of the directory.
    void setOtherNames(const QStringList &names) { m_otherNames = names; }
    /// Whether leaving the field counts as choosing what was typed. It does by default.
    void setChoosesOnLeaving(bool chooses) { m_choosesOnLeaving = chooses; }

signals:
    /// Not resolved, and without names if the field is empty.
    void placeChosen(const wayfare::Place &place);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    void complete(const QString &text);
    void choose(const QStringList &names);
    void chooseTypedText();

    QStandardItemModel *m_completions;
    QCompleter *m_completer;
    QStringList m_otherNames;
    bool m_choosesOnLeaving = true;
};

} // namespace wayfare
