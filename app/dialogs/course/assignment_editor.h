#pragma once

#include "core/problems/grading.h"

#include <QObject>

namespace gyradius {

/// Holds one window's assignment. Undo is snapshots.
class AssignmentEditor : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<void(Assignment&)>;

    const Assignment& assignment() const { return *present_; }
    /// It stays as it is, whatever is edited later.
    std::shared_ptr<const Assignment> snapshot() const { return present_; }

    /// Starts afresh, with no history.
    void reset(Assignment assignment, bool modified = false);
    /// One step, which may take long and must touch no widget. A refused edit throws, and changes nothing. Steps that
    /// follow each other with the same `field` are undone together.
    void apply(const Edit& edit, const QString& field = {});
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }
    bool canUndo() const { return !past_.empty(); }
    bool canRedo() const { return !future_.empty(); }
    bool isModified() const { return present_ != saved_; }
    void markSaved();

    /// Marks what is not marked yet. Throws if the user cancels.
    std::shared_ptr<const Grades> grades();

signals:
    void changed();
    /// Before `changed`, where no field of a page made the change: on opening, undo and redo.
    void replaced();

private:
    using Snapshots = std::vector<std::shared_ptr<const Assignment>>;

    void travel(Snapshots& from, Snapshots& to);
    void take(std::shared_ptr<const Assignment> next);

    std::shared_ptr<const Assignment> present_ = std::make_shared<Assignment>();
    std::shared_ptr<const Assignment> saved_ = present_;
    Snapshots past_;
    Snapshots future_;
    QString field_;
    Grader grader_;
    std::shared_ptr<const Grades> grades_;
};

}  // namespace gyradius
