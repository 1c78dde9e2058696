#include "ContestText.h"

#include "FileError.h"
#include "Strings.h"

#include <charconv>
#include <cmath>

namespace wayfare {
namespace {

bool isBlank(char byte)
{
    return static_cast<unsigned char>(byte) <= ' ';
}

} // namespace

ContestText::ContestText(const QString &path)
    : m_file(path)
{
    if (!m_file.open(QIODevice::ReadOnly))
        throw FileError(tr("%1: cannot be opened: %2").arg(path, m_file.errorString()));
    refill();
    if (m_unread.find('\0') != std::string_view::npos)
        throw FileError(tr("%1: not a UTF-8 text file; unpack it, or save it as text, first").arg(path));
    if (m_unread.starts_with("\xEF\xBB\xBF"))
        m_unread.remove_prefix(3);
}

bool ContestText::refill()
{
    constexpr qint64 piece = 1 << 20;
    if (std::ssize(m_unread) > 16 * piece)
        fail(tr("the next line is longer than 16 MB"));
    const QByteArray more = m_file.read(piece);
    if (m_file.error() != QFileDevice::NoError)
        fail(m_file.errorString());
    m_buffer = QByteArrayView(m_unread).toByteArray() + more;
    m_unread = {m_buffer.constData(), static_cast<std::size_t>(m_buffer.size())};
    return !more.isEmpty();
}

bool ContestText::nextLine()
{
    std::size_t end = m_unread.find('\n');
    while (end == std::string_view::npos && refill())
        end = m_unread.find('\n');
    m_rest = m_unread.substr(0, end);
    if (m_unread.empty())
        return false;
    m_unread.remove_prefix(std::min(m_rest.size() + 1, m_unread.size()));
    ++m_line;
    while (!m_rest.empty() && isBlank(m_rest.back()))
        m_rest.remove_suffix(1);
    while (!m_rest.empty() && isBlank(m_rest.front()))
        m_rest.remove_prefix(1);
    return true;
}

bool ContestText::nextFilledLine()
{
    while (nextLine()) {
        if (!m_rest.empty())
            return true;
    }
    return false;
}

std::string_view ContestText::word()
{
    std::size_t length = 0;
    while (length < m_rest.size() && !isBlank(m_rest[length]))
        ++length;
    const std::string_view taken = m_rest.substr(0, length);
    while (length < m_rest.size() && isBlank(m_rest[length]))
        ++length;
    m_rest.remove_prefix(length);
    return taken;
}

int ContestText::number(int largest, const char *what)
{
    const std::string_view text = word();
    const char *const end = std::to_address(text.end());
    int value = -1;
    if (std::from_chars(std::to_address(text.begin()), end, value).ptr != end || value < 0 || value > largest)
        failExpecting(what, text);
    return value;
}

double ContestText::anyNumber(const char *what)
{
    if (m_rest.empty())
        nextFilledLine();
    const std::string_view text = word();
    bool isNumber = false;
    const double value = QByteArrayView(text).toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value))
        failExpecting(what, text);
    return value;
}

void ContestText::fail(const QString &cause) const
{
    throw FileError(tr("%1: line %2: %3").arg(m_file.fileName(), QString::number(m_line), cause));
}

void ContestText::failExpecting(const char *what, std::string_view found) const
{
    fail(tr("expected %1, but found %2")
             .arg(tr(what), found.empty() ? tr("nothing")
                                          : u'"' + excerpt(QString::fromUtf8(QByteArrayView(found))) + u'"'));
}

} // namespace wayfare
