#pragma once

#include "app/window/files/origin.h"

#include "app/editor/editor.h"
#include <QDateTime>
#include <QLockFile>
#include <QTimer>
#include <functional>
#include <memory>

namespace gyradius {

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

    /// A section or an assignment.
    struct Work {
        QString extension;  ///< With its dot.
        std::function<bool()> isModified;
        std::function<std::string()> bytes;
        std::function<void(const QString&)> warn;
    };

    Recovery(Work work, const Origin& origin);
    /// Of a section. It follows the editor's changes by itself.
    Recovery(Editor& editor, const Origin& origin);

    /// After each step of the work, and after it is saved.
    void noteChange();
    /// Returns whether the copy is now up to date.
    bool write();
    void discard();
    static std::vector<Orphan> orphans();

private:
    Work work_;
    const Origin& origin_;
    QString base_;
    QLockFile lock_;
    QTimer timer_;
    QTimer pulse_;
    bool warned_ = false;
};

}  // namespace gyradius
