#pragma once

#include "TableQuestion.h"

#include <QFrame>

namespace wayfare {

/// Asks one question about a fare table, with a control for each way to answer it.
class QuestionPanel : public QFrame
{
    Q_OBJECT

public:
    QuestionPanel(const TableQuestion &question, QWidget *parent = nullptr);

signals:
    /// With what the answer adds to the table's settings.
    void answered(const wayfare::TableSettings &settings);

private:
    QLayout *createValueField(FareField field);
    QWidget *createCurrencyList();
};

} // namespace wayfare
