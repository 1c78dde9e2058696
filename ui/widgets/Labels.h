#pragma once

#include "Colours.h"

#include <QLabel>

namespace wayfare {

/// A wrapping label that never takes its text for markup, and is hidden while it has none.
class Note : public QLabel
{
    Q_OBJECT

public:
    /// Null for the ordinary text colour.
    using Tone = QColor Colours::*;

    explicit Note(Tone tone = nullptr, QWidget *parent = nullptr);

    void say(const QString &text);
    void setTone(Tone tone);
    /// Relative to the application's font.
    void setEmphasis(double scale, QFont::Weight weight);

protected:
    void changeEvent(QEvent *event) override;

private:
    Tone m_tone = nullptr;
};

/// Tooltips guess whether their text is markup, so users' text must be escaped for them.
QString plainToolTip(const QString &text);

/// In a menu, an ampersand would mark a mnemonic and a tab would start the column of shortcuts.
QString plainMenuText(QString text);

/// Opens a message box that shows its text as it is, and returns at once.
void showMessage(QWidget *parent, const QString &summary, const QString &details, bool isProblem = true);

} // namespace wayfare
