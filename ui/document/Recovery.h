#pragma once

#include "Workspace.h"

#include <QLockFile>
#include <QTimer>

namespace wayfare {

/// Keeps a copy of unsaved changes, which outlasts the program only if that crashes.
class Recovery : public QObject
{
    Q_OBJECT

public:
    explicit Recovery(Workspace &workspace, QObject *parent = nullptr);
    ~Recovery() override;

    /// Opens the latest copy that a crashed run left, if there is one. With a path, only a copy of that file.
    bool restore(const QString &tripPath);

private:
    void update();

    Workspace &m_workspace;
    /// Without a suffix.
    QString m_stem;
    /// Tells other runs that this one is alive.
    QLockFile m_lock;
    QTimer m_delay;
};

} // namespace wayfare
