#include "ZipArchive.h"

#include "FileError.h"

#include <QIODevice>
#include <QXmlStreamReader>

#include <zip.h>

namespace wayfare {

/// Ends early on a fault, since exceptions must not pass through Qt's reader.
class ZipArchive::Part : public QIODevice
{
public:
    Part(ZipArchive &archive, const QString &name)
        : m_archive(archive)
        , m_file(zip_fopen(archive.m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose)
    {
        if (!m_file)
            throw FileError(ZipArchive::tr("the workbook is damaged: %1: %2")
                                .arg(name, QString::fromUtf8(zip_strerror(archive.m_archive.get()))));
        QIODevice::open(ReadOnly);
    }

    bool isSequential() const override { return true; }

    std::exception_ptr fault;

protected:
    qint64 readData(char *data, qint64 room) override
    {
        try {
            m_archive.m_deadline.check();
            const zip_int64_t count = zip_fread(m_file.get(), data, static_cast<zip_uint64_t>(room));
            if (count < 0)
                throw FileError(ZipArchive::tr("the workbook is damaged or cut off: it cannot be unpacked"));
            m_archive.requireRoomFor(m_archive.m_unpacked += static_cast<std::size_t>(count));
            return count > 0 ? count : -1;
        } catch (...) {
            fault = std::current_exception();
            return -1;
        }
    }

    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

private:
    ZipArchive &m_archive;
    std::unique_ptr<zip_file_t, decltype(&zip_fclose)> m_file;
};

ZipArchive::ZipArchive(QByteArray bytes, int largestMegabytes, Deadline deadline)
    : m_bytes(std::move(bytes))
    , m_largestMegabytes(largestMegabytes)
    , m_deadline(std::move(deadline))
{
    zip_source_t *source =
        zip_source_buffer_create(m_bytes.constData(), static_cast<zip_uint64_t>(m_bytes.size()), 0, nullptr);
    zip_t *opened = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!opened) {
        zip_source_free(source);
        throw FileError(tr("the workbook is damaged or cut off: it cannot be unpacked"));
    }
    m_archive.reset(opened, zip_discard);
    std::size_t declared = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(opened, 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(opened, static_cast<zip_uint64_t>(index), 0, &entry) == 0) {
            requireRoomFor(entry.size);
            requireRoomFor(declared += entry.size);
        }
    }
}

bool ZipArchive::has(const QString &part) const
{
    return zip_name_locate(m_archive.get(), part.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

void ZipArchive::requireRoomFor(std::size_t bytes) const
{
    if (bytes > static_cast<std::size_t>(m_largestMegabytes) * 1'000'000)
        throw FileError(tr("unpacked, it is larger than the limit of %1 MB").arg(m_largestMegabytes));
}

void ZipArchive::readXml(const QString &part, const std::function<void(QXmlStreamReader &)> &read)
{
    Part device(*this, part);
    QXmlStreamReader xml(&device);
    // No workbook declares entities, and they could expand far beyond the limit.
    while (!xml.atEnd() && !xml.isStartElement()) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError(tr("it has a document type"));
    }
    if (!xml.hasError())
        read(xml);
    if (device.fault)
        std::rethrow_exception(device.fault);
    if (xml.hasError())
        throw FileError(tr("the workbook is damaged: %1: %2").arg(part, xml.errorString()));
}

} // namespace wayfare
