#pragma once

#include "app/editor/editor.h"
#include "app/report/report.h"
#include "core/files/outlines/import.h"

class QPrinter;
class QWidget;

namespace gyradius {

struct Example;

struct NumberField {
    QString label;
    double value = 0;
    QString unit{};
};

/// Asks for numbers, shows their effect on the canvas as they are typed, and applies them as one step.
void askNumbers(QWidget* parent, Editor& editor, const QString& title, const std::vector<NumberField>& fields,
                const std::function<void(Document&, const Layout&, const std::vector<double>&)>& edit);

struct Opened {
    State state{};
    std::vector<Diagnostic> warnings{};
};

/// Shows a drawing or a table, and lets the user choose its pieces, layers, unit and scale. `readLayers` reads it again
/// with those layers alone. The state is empty if the user cancels.
Opened previewImport(QWidget* parent, const QString& name, Import import,
                     const std::function<Import(const std::set<std::string>&)>& readLayers);

/// On the paper that the printer is set to. Returns whether it took the report.
bool printReport(QPrinter& printer, const Editor& editor, const ReportOptions& options);
/// `savePdf` returns whether it wrote the file.
void previewReport(QWidget* parent, Editor& editor, const ReportOptions& options,
                   const std::function<bool(QWidget*, const ReportOptions&)>& savePdf);
/// Null if the user cancels.
const Example* chooseExample(QWidget* parent);
/// `pathFor` asks where to write a file, whose name ends as its first argument says. It gets the format's name too.
using AskPath = std::function<QString(QWidget*, const QString&, const QString&)>;
/// Who gets the variants. A window remembers it, and the section file does not hold it.
struct Class {
    std::vector<std::string> roster{};  ///< It may be empty.
    QString file{};
    int count = 30;
};
void showProblemSet(QWidget* parent, Editor& editor, const ReportOptions& options, Class& students,
                    const AskPath& pathFor);
void showMarking(QWidget* parent, Editor& editor, Class& students, const AskPath& pathFor);
void showPractice(QWidget* parent, const Editor& editor);
/// Starts at the size of that name, if one is given. Empty if the user cancels.
std::optional<RolledSize> chooseRolledSize(QWidget* parent, const std::string& present);
void showSizing(QWidget* parent, Editor& editor);
void showManual(QWidget* parent);
void showReferenceSheet(QWidget* parent, const Display& display);
/// Of one theorem, or of all if the word is empty. In a lecture's large type, a clicker reveals it line by line.
void showDerivation(QWidget* parent, const Viewing& viewing, TopicWord theorem);
void showAbout(QWidget* parent);

}  // namespace gyradius
