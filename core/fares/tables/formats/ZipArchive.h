#pragma once

#include "Deadline.h"

#include <QByteArray>
#include <QCoreApplication>

#include <functional>
#include <memory>

class QXmlStreamReader;
struct zip;

namespace wayfare {

/// The XML parts of a workbook. All throw FileError.
class ZipArchive
{
    Q_DECLARE_TR_FUNCTIONS(ZipArchive)

public:
    /// Refuses at once an archive that says it unpacks to more than the limit, and one that lied as soon as
    /// it does.
    ZipArchive(QByteArray bytes, int largestMegabytes, Deadline deadline);

    bool has(const QString &part) const;
    /// `read` steps through the part as it is unpacked. Also throws Interrupted.
    void readXml(const QString &part, const std::function<void(QXmlStreamReader &)> &read);

private:
    class Part;

    void requireRoomFor(std::size_t bytes) const;

    QByteArray m_bytes;
    int m_largestMegabytes;
    Deadline m_deadline;
    std::shared_ptr<zip> m_archive;
    std::size_t m_unpacked = 0;
};

} // namespace wayfare
