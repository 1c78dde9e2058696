#pragma once

#include "FareTable.h"
#include "Planner.h"

#include <QString>
#include <QTemporaryDir>

#include <memory>
#include <ostream>

QT_BEGIN_NAMESPACE
inline void PrintTo(const QString &text, std::ostream *stream)
{
    *stream << '"' << text.toStdString() << '"';
}
QT_END_NAMESPACE

namespace wayfare::test {

/// A folder that is removed with its contents.
class Scratch
{
public:
    QString path(const QString &name) const { return m_folder.filePath(name); }
    /// Returns the path.
    QString write(const QString &name, const QByteArray &contents) const;
    /// The path of a file of the outside data, unpacked here if it is an `.xz`.
    QString unpacked(const QString &name) const;

    /// The path of a copy of a trip of the outside data that compares tickets alone, as its known answers do.
    QString ticketsAlone(const QString &trip) const;

private:
    QTemporaryDir m_folder;
};

QByteArray contentsOf(const QString &path);
/// Whatever its script, which qputenv() cannot do on Windows.
void setPathVariable(const char *name, const QString &path);

/// A file in tests/fixtures.
QString fixture(const QString &name);

/// Whether WAYFARE_TEST_DATA names a folder of outside data. Tests that need it skip without it.
bool hasOutsideData();
QString outsideData(const QString &name);

/// Whether Poppler's tools, which read PDFs, are to be had. Windows has none.
bool hasPoppler();
/// What a program prints, with each run of white space as one space.
std::string outputOf(const QString &program, const QStringList &arguments);

/// Whether a saved trip file holds all that the original did, beside any new keys.
bool keepsAllOf(const QByteArray &saved, const QByteArray &original);

/// A whole trip file around the members of its request.
QByteArray tripText(const QByteArray &requestMembers);
TripSpec parseRequest(const QByteArray &requestMembers);
/// Without fares or sources, on sample prices.
PlanJob jobFor(const TripSpec &request, const std::shared_ptr<const FareTable> &fares = {},
               Extras extras = {}, const LiveSetup &live = {});
ResolvedTrip resolvedOnSamples(const TripSpec &request);
/// The first and the last fare of a table, with a stay between them.
Itinerary flownWith(const FareTable &fares, const Stay &stay);
/// In euros unless the rows say otherwise.
std::shared_ptr<const FareTable> parseFares(std::string_view csv);

} // namespace wayfare::test
