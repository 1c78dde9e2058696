#include "MailParts.h"

#include "FileError.h"
#include "FileKind.h"
#include "TextFile.h"

#include <vmime/message.hpp>
#include <vmime/utility/outputStreamStringAdapter.hpp>

namespace wayfare {
namespace {

void addTexts(const vmime::bodyPart &part, int depth, QStringList &texts);

void addMessage(const std::string &bytes, int depth, QStringList &texts)
{
    vmime::message message;
    message.parse(bytes);
    addTexts(message, depth, texts);
}

void addTexts(const vmime::bodyPart &part, int depth, QStringList &texts)
{
    constexpr int deepest = 12;
    const auto body = part.getBody();
    for (std::size_t index = 0; index < body->getPartCount() && depth < deepest; ++index)
        addTexts(*body->getPartAt(index), depth + 1, texts);
    if (body->getPartCount() > 0 || depth >= deepest)
        return;

    std::string bytes;
    vmime::utility::outputStreamStringAdapter stream(bytes);
    body->getContents()->extract(stream);
    const std::string type = body->getContentType().getType();
    const std::string charset = body->getCharset().getName();
    QStringList warnings;
    if (type == "message")
        addMessage(bytes, depth + 1, texts);
    else if (type == "text" || kindOfFile(bytes) == FileKind::Calendar)
        // ASCII is what a part has that declares nothing.
        texts.append(QString::fromUtf8(
            TextFile::decode(QByteArray::fromStdString(bytes), warnings,
                             charset == "us-ascii" ? QString() : QString::fromStdString(charset))));
}

} // namespace

QStringList textPartsOfMail(const QByteArray &message)
{
    QStringList texts;
    try {
        addMessage(message.mid(message.startsWith("\xEF\xBB\xBF") ? 3 : 0).trimmed().toStdString(), 0, texts);
    } catch (const vmime::exception &error) {
        throw FileError(QCoreApplication::translate("MailParts", "the e-mail is damaged: %1")
                            .arg(QString::fromUtf8(error.what())));
    }
    return texts;
}

} // namespace wayfare
