#pragma once

#include "app/dialogs/course/assignment_page.h"
#include "app/window/files/recovery.h"

#include <QMainWindow>

class QTabWidget;

namespace gyradius {

/// Leads one assignment through Problems, Class, Hand Out, Mark and Return, and keeps its file.
class AssignmentWindow : public QMainWindow {
public:
    AssignmentWindow();
    ~AssignmentWindow() override;

    /// Shown, and deleted when it is closed.
    static AssignmentWindow* openNew();
    /// Those that are open, the newest first.
    static std::vector<AssignmentWindow*> all();
    /// In the window that has it already, or else in one of its own. Null if it cannot be read.
    static AssignmentWindow* open(QWidget* parent, const QString& path);
    static void recover(QWidget* parent, const Recovery::Orphan& orphan);
    /// To the newest assignment that has not been handed out, or else to a new one.
    static void addAsProblem(const OpenDrawing& drawing);
    /// Asks for whom the sheets of this problem were written, and opens an assignment that has their variants.
    static void markLooseSheets(QWidget* parent, const OpenDrawing& drawing);

    AssignmentEditor& editor() { return host_.editor; }
    void bringForward();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void buildMenus();
    void buildSteps();
    void takeUp(Assignment assignment, const Origin& origin, bool modified);
    bool settle();
    bool save();
    bool saveAs();
    bool writeTo(const QString& path);
    QString name() const;
    /// Beside the assignment's file, and named after it.
    QString suggestedPath(const QString& ending) const;

    AssignmentHost host_;
    Origin origin_;
    Recovery recovery_;
    QTabWidget* steps_;
};

/// By its extension.
bool isAssignmentPath(const QString& path);

}  // namespace gyradius
