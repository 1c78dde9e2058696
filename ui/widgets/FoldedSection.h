#pragma once

#include <QWidget>

class QToolButton;

namespace wayfare {

class Note;

/// A heading that unfolds a page. While it is folded, it shows a summary instead.
class FoldedSection : public QWidget
{
    Q_OBJECT

public:
    /// `id` names the heading's button, and the setting that remembers its state.
    FoldedSection(const QString &id, const QString &title, QWidget *parent);

signals:
    /// Fields have been added, so the order of tabbing needs settling.
    void fieldsChanged();
    void unfolded(QWidget *section);

protected:
    void addToPage(QWidget *widget);
    void setSummary(const QStringList &lines);
    QToolButton *heading() const { return m_heading; }

private:
    QToolButton *m_heading;
    Note *m_summary;
    QWidget *m_page;
    QStringList m_lines;
};

} // namespace wayfare
