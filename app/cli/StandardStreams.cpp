#include "StandardStreams.h"

#include <QString>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#endif

namespace wayfare::cli {

bool writeTo(std::FILE *stream, std::string_view bytes)
{
#ifdef Q_OS_WIN
    // A console would read bytes in its own code page, and changing that would outlast this program.
    const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    if (DWORD mode = 0; GetConsoleMode(handle, &mode)) {
        const QString text = QString::fromUtf8(bytes.data(), std::ssize(bytes));
        return WriteConsoleW(handle, text.utf16(), static_cast<DWORD>(text.size()), nullptr, nullptr);
    }
    _setmode(_fileno(stream), _O_BINARY);
#endif
    return std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size() && std::fflush(stream) == 0;
}

} // namespace wayfare::cli
