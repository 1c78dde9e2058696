#include "FileKind.h"

#include <QRegularExpression>

#include <array>

namespace wayfare {

FileKind kindOfFile(QByteArrayView bytes)
{
    const auto starting = [](const char *pattern) {
        return QRegularExpression(
            QLatin1String(R"(\A(?:\xEF\xBB\xBF)?\s*(?:%1))").arg(QLatin1String(pattern)),
            QRegularExpression::CaseInsensitiveOption);
    };
    static const std::array signatures{
        std::pair(FileKind::Zip, starting(R"(PK\x03\x04)")),
        std::pair(FileKind::OldOffice, starting(R"(\xD0\xCF\x11\xE0)")),
        std::pair(FileKind::Pdf, starting("%PDF-")),
        std::pair(FileKind::Picture, starting(R"(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|RIFF....WEBP)")),
        std::pair(FileKind::Calendar, starting("BEGIN:VCALENDAR")),
        // A block of header lines, one of which has the sender's address.
        std::pair(FileKind::Email,
                  starting(R"((?:From \S+ .*\n)?(?:[\w-]++:.*+\n(?:[ \t].*+\n)*+)*?From:.*(?:\n[ \t].*)?@)")),
        std::pair(FileKind::WebPage,
                  starting(R"(<(?:!doctype html|html|head|body|table|div|script|meta)\b)"))};
    constexpr qsizetype longestStart = 30'000;
    const QString start = QString::fromLatin1(bytes.first(std::min(bytes.size(), longestStart)));
    for (const auto &[kind, signature] : signatures) {
        if (start.contains(signature))
            return kind;
    }
    return FileKind::Other;
}

} // namespace wayfare
