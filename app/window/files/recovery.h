#pragma once

#include "app/editor/editor.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace gyradius {

/// Where a document came from, and what the file held then.
struct Origin {
    QString path{};
    QByteArray fingerprint{};
};

/// Keeps a copy of one window's unsaved work. Each copy has a name of its own, and a lock for as long as its window
/// lives.
class Recovery : public QObject {
public:
    /// A copy whose window has died. Holding it keeps another starting program from offering it too.
    struct Orphan {
        QString file;
        Origin origin;
        QDateTime time;
        std::shared_ptr<QLockFile> lock;

        void discard() const;
    };

    Recovery(Editor& editor, const Origin& origin);

    /// Returns whether the copy is now up to date.
    bool write();
    void discard();
    static std::vector<Orphan> orphans();

private:
    Editor& editor_;
    const Origin& origin_;
    QString base_;
    QLockFile lock_;
    QTimer timer_;
    QTimer pulse_;
    bool warned_ = false;
};

}  // namespace gyradius
