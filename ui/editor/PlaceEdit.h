#pragma once

#include "Meaning.h"
#include "document/Workspace.h"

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
    explicit PlaceEdit(const Workspace &workspace, QWidget *parent = nullptr);

    static QString textOf(const PlaceName &place);

    /// As last set or chosen, or else as typed.
    PlaceName place() const;
    void setPlace(const PlaceName &place);
    /// Whether it also completes `anywhere` and `anywhere in Italy`.
    void setOffersAnywhere(bool offers) { m_offersAnywhere = offers; }
    /// Whether leaving the field counts as choosing what was typed. It does by default.
    void setChoosesOnLeaving(bool chooses) { m_choosesOnLeaving = chooses; }

signals:
    /// Not resolved, and without names if the field is empty.
    void placeChosen(const wayfare::PlaceName &place);
    /// Without names for the world.
    void anywhereChosen(const wayfare::PlaceName &area);

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    void offer(const QString &description, std::function<PlaceName()> place);
    void offerArea(const QString &name, std::function<PlaceName()> area);
    bool offerAnywhere(const QString &text);
    void offerPlaces(const QString &text);
    std::vector<Meaning> offerTablePlaces(const QString &text, const std::vector<Meaning> &completions);
    void complete(const QString &text);
    void choose(const PlaceName &place);
    void chooseTypedText();

    const Workspace &m_workspace;
    QStandardItemModel *m_completions;
    /// For each row. Finding the plainest name of a place takes too long to do for all.
    std::vector<std::function<void()>> m_offers;
    QCompleter *m_completer;
    PlaceName m_place;
    bool m_choosesOnLeaving = true;
    bool m_offersAnywhere = false;
    /// Enter takes the first row, so that must not be a lookalike.
    bool m_hasMatch = false;
};

} // namespace wayfare
