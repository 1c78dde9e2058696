#pragma once

#include "BackgroundWork.h"
#include "FareTableReader.h"
#include "TripFile.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;
class QTableWidget;

namespace wayfare {

class QuestionPanel;

/// Shows what was recognised in a fare table, and lets the user correct it. Each change reads the whole table
/// again on a worker thread; it can be accepted once that has succeeded.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(TableReference table, Currency tripCurrency, QWidget *parent = nullptr);

    const TableReference &table() const { return m_table; }

signals:
    /// By an answer.
    void settingsChanged();

private:
    QLayout *createSettings();
    void ask(const TableQuestion &question);
    void showSheets(const QStringList &names);
    void read();
    void showOutline(const TableOutline &outline);
    void assign(int column, int fieldChoice);
    void showResult(const QString &text, bool isUsable);
    static QString describe(const FareTable &fares);

    TableReference m_table;
    Currency m_tripCurrency;
    TableOutline m_outline;
    QTableWidget *m_preview;
    QBoxLayout *m_middle = nullptr;
    /// Null unless something is open.
    QuestionPanel *m_question = nullptr;
    QComboBox *m_sheets;
    QProgressBar *m_progress;
    QPlainTextEdit *m_result;
    QPushButton *m_import = nullptr;
    BackgroundWork m_reader;
};

} // namespace wayfare
