#pragma once

#include "app/dialogs/course/assignment_editor.h"
#include "app/problems/problem_set.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;

namespace gyradius {

/// A section that is open in a window, with that window's settings.
struct OpenDrawing {
    QString name{};
    Document document{};
    Display display{};
};

/// What the pages of an assignment's window share.
struct AssignmentHost {
    AssignmentEditor editor{};
    std::function<bool()> save{};  ///< Returns whether the file is now up to date.
    std::function<QString(const QString& ending)> suggestedPath{};
    std::function<std::vector<OpenDrawing>()> drawings{};
    std::function<void(const QString&)> say{};  ///< In the status line.
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::size_t firstNewcomer = 0;  ///< The variant of the first who was added after the hand-out, if any was.
};

/// One step of the week. It is brought up to date only while it is shown.
class AssignmentPage : public QWidget {
public:
    explicit AssignmentPage(AssignmentHost& host);

    /// Takes what is still being typed. False if that cannot be used, and then the page says why.
    virtual bool settle() { return true; }

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

    const Assignment& assignment() const { return host_.editor.assignment(); }
    /// Shows a refusal. Returns whether there was none.
    bool attempt(const std::function<void()>& work);
    bool edit(const AssignmentEditor::Edit& change) {
        return attempt([&] { host_.editor.apply(change); });
    }
    /// Asks for a table, as text or as a workbook. `use` gets it with its file's name.
    bool openTable(const QString& title, const std::function<void(const Spreadsheet&, const QString&)>& use);
    /// Shows the progress of `write` and lets the user cancel. Nothing happens for an empty path.
    void writeTo(const QString& path, const std::function<void(ProblemSet&)>& write);
    QString askFile(const QString& ending, const QString& format);
    /// Asks where to put a folder that is named after the assignment.
    QString askFolder(const QString& ending);

    QPushButton* addButton(QBoxLayout* layout, const char* name, const QString& text,
                           const std::function<void()>& click);
    /// A button with a line under it on what it does.
    QPushButton* addChoice(QBoxLayout* layout, const char* name, const QString& text, const QString& note,
                           const std::function<void()>& click);
    /// Lays the page out as a column of choices beside a preview, with `chooser` above that. Returns the column.
    QBoxLayout* layOutBesidePreview(QWidget* choices, QWidget* chooser, QWidget* preview);

    AssignmentHost& host_;

private:
    void refreshSoon();

    bool stale_ = true;
    bool queued_ = false;
};

AssignmentPage* problemsPage(AssignmentHost& host);
AssignmentPage* classPage(AssignmentHost& host);
AssignmentPage* handOutPage(AssignmentHost& host);
AssignmentPage* markPage(AssignmentHost& host);
AssignmentPage* returnPage(AssignmentHost& host);

/// The problem asks in the drawing's shown unit and sign, unless it states its own. Refuses one too many.
void addProblem(AssignmentEditor& editor, const OpenDrawing& drawing);
/// Nothing if the user cancels.
std::optional<std::size_t> askSheetCount(QWidget* parent, std::size_t present, std::size_t least);
/// With the problem that it is about, if it names one.
QString describeInAssignment(const Diagnostic& diagnostic);
/// How many have a mark, of those who are in the class or have answered.
QString markedCountText(const Assignment& assignment, const Grades& grades);
/// The first few, with semicolons between them.
QString studentsText(const Assignment& assignment, const std::vector<std::size_t>& variants);
/// The name and the ID, or the variant of a sheet that has neither.
QString studentText(const Assignment& assignment, std::size_t variant);

}  // namespace gyradius
