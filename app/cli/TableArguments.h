#pragma once

#include "TableSettings.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace wayfare::cli {

/// The options that settle what a fare table leaves open.
class TableArguments
{
    Q_DECLARE_TR_FUNCTIONS(TableArguments)

public:
    static void addTo(QCommandLineParser &parser);

    /// Throws UsageError.
    explicit TableArguments(const QCommandLineParser &parser);

    /// Other settings, with those that were given in their place.
    TableSettings over(const TableSettings &settings) const { return settings.with(m_given); }

private:
    static std::map<FareField, QString> assignments(const QCommandLineParser &parser, const char *option,
                                                    const QString &form);

    TableSettings m_given;
};

} // namespace wayfare::cli
