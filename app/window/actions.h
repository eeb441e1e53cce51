#pragma once

#include <QAction>
#include <functional>

class QMenu;

namespace gyradius {

/// Every command of a window. Each has a menu entry, a tooltip and a name, by which toolbars and tests find it.
class Actions {
public:
    /// Sets up the action just added.
    class Entry {
    public:
        Entry(Actions& owner, QAction* action) : owner_(owner), action_(action) {}

        Entry& keys(const QList<QKeySequence>& sequences);
        Entry& key(const QKeySequence& sequence) { return keys({sequence}); }
        Entry& icon(const QIcon& picture);
        Entry& tip(const QString& text);
        Entry& enabledWhen(const std::function<bool()>& test);
        Entry& checkedWhen(const std::function<bool()>& test);

    private:
        Actions& owner_;
        QAction* action_;
    };

    explicit Actions(QWidget& window) : window_(window) {}

    Entry add(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& run);
    QAction* operator[](const QString& name) const;
    /// An empty name stands for a separator.
    QList<QAction*> list(const QStringList& names) const;
    /// Brings every tick and every enabled state up to date.
    void refresh() const;
    void onRefresh(const std::function<void()>& rule) { rules_.push_back(rule); }

private:
    QWidget& window_;
    std::vector<std::function<void()>> rules_;
};

}  // namespace gyradius
