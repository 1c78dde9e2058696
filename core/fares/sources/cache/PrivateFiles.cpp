#include "PrivateFiles.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <mutex>

namespace wayfare {

void makePrivateFolder(const QString &path)
{
    constexpr QFile::Permissions ownerOnly = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
    QDir().mkpath(QFileInfo(path).path());
    QDir().mkdir(path, ownerOnly);
    if (QFileInfo(path).isDir())
        QFile::setPermissions(path, ownerOnly);
}

void makePrivateFile(const QString &path)
{
    // Closing a file drops the process's locks on it, so no other thread may use a new one until then.
    static std::mutex creating;
    const std::scoped_lock lock(creating);
    constexpr QFile::Permissions ownerOnly = QFile::ReadOwner | QFile::WriteOwner;
    makePrivateFolder(QFileInfo(path).path());
    QFile file(path);
    if (file.open(QFile::NewOnly, ownerOnly) || QFileInfo(path).isFile())
        file.setPermissions(ownerOnly);
}

} // namespace wayfare
