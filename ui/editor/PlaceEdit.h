#pragma once

#include "Meaning.h"
#include "document/FareTables.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace wayfare {

/// A field that completes the names of places and the codes of airports. `VIE + BTS` counts as one city.
class PlaceEdit : public QLineEdit
{
    Q_OBJECT

public:
    /// The places of the fare tables are completed first, and the Down key lists them.
    explicit PlaceEdit(const FareTables &tables, QWidget *parent = nullptr);

    void setPlace(const Place &place);
    /// Whether leaving the field counts as choosing what was typed. It does by default.
    void setChoosesOnLeaving(bool chooses) { m_choosesOnLeaving = chooses; }

signals:
    /// Not resolved, and without names if the field is empty.
    void placeChosen(const wayfare::Place &place);

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    void offer(const QString &description, std::function<Place()> place);
    std::vector<Meaning> offerTablePlaces(const QString &text, const std::vector<Meaning> &completions);
    void complete(const QString &text);
    void choose(const Place &place);
    void chooseTypedText();

    const FareTables &m_tables;
    QStandardItemModel *m_completions;
    /// For each row. Finding the plainest name of a place takes too long to do for all.
    std::vector<std::function<Place()>> m_offers;
    QCompleter *m_completer;
    bool m_choosesOnLeaving = true;
};

} // namespace wayfare
