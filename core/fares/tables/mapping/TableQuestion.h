#pragma once

#include "FileError.h"
#include "TableSettings.h"

#include <QCoreApplication>

#include <vector>

namespace wayfare {

/// Something that a table leaves open.
struct TableQuestion
{
    Q_DECLARE_TR_FUNCTIONS(TableQuestion)

public:
    struct Answer
    {
        QString text;
        /// What it adds to the table's settings.
        TableSettings settings;
    };

    static Answer column(const QString &text, FareField field, const QString &header);
    static Answer value(const QString &text, FareField field, const QString &value);

    /// With the flag for each answer.
    QString withFlags() const;

    QString text;
    std::vector<Answer> answers = {};
    /// The field for which the user may give a value of their own instead.
    std::optional<FareField> takesValueFor = {};
    bool takesAnyCurrency = false;
};

/// A table has several readings.
class OpenQuestions : public FileError
{
public:
    OpenQuestions(const QString &message, std::vector<TableQuestion> all)
        : FileError(message)
        , questions(std::move(all))
    {
    }

    std::vector<TableQuestion> questions;
};

/// Throws OpenQuestions, if there are any.
void askAll(std::vector<TableQuestion> questions);

std::vector<TableQuestion::Answer> usualEncodings();

/// What the user calls it.
QString titleOf(FareField field);

} // namespace wayfare
